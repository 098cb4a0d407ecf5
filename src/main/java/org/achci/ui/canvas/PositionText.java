package org.achci.ui.canvas;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;
import org.achci.format.text.Numbers;
import org.achci.problem.Coordinates;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Point;

/** A position as it is read and typed: x and y, or on the globe the latitude and the longitude in decimal degrees. */
final class PositionText {
    private static final Pattern SEPARATOR = Pattern.compile("\\s*[,;]\\s*|\\s+");
    private static final Pattern IN_BRACKETS = Pattern.compile("^\\((.*)\\)$");

    /** Degrees that were converted from GEO's minutes have endless decimals. */
    private static final MathContext DIGITS_OF_DEGREES = new MathContext(9);

    private PositionText() {}

    static String caption(Instance instance, int node) {
        return geographic(instance)
                ? "Latitude, longitude of " + instance.label(node) + ", in decimal degrees"
                : "Coordinates x, y of " + instance.label(node);
    }

    static String of(Instance instance, int node) {
        Point at = instance.position(node);
        return geographic(instance)
                ? degrees(at.y()) + ", " + degrees(at.x())
                : Numbers.exact(at.x()) + ", " + Numbers.exact(at.y());
    }

    /**
     * Reads two numbers with a comma, a semicolon or blanks between them, and perhaps brackets around them.
     *
     * @throws InputException if the text is anything else, or no place on the globe of a geographic instance
     */
    static Point parse(Instance instance, String text) {
        String bare = IN_BRACKETS.matcher(text.strip()).replaceFirst("$1").strip();
        List<String> parts = SEPARATOR.splitAsStream(bare).toList();
        if (parts.size() != 2) {
            throw new InputException("a position is two numbers, such as 30, 42.5"
                    + (parts.size() > 2 && bare.contains(",") ? "; decimals take a point, not a comma" : ""));
        }
        if (!geographic(instance)) {
            return new Point(Numbers.parse(parts.get(0), "x coordinate"), Numbers.parse(parts.get(1), "y coordinate"));
        }
        double latitude = angle(parts.get(0), "latitude", 90);
        return new Point(angle(parts.get(1), "longitude", 360), latitude);
    }

    private static double angle(String text, String what, int limit) {
        double degrees = Numbers.parse(text, what);
        if (Math.abs(degrees) > limit) {
            throw new InputException("the " + what + " " + text + " is not between −" + limit + " and " + limit);
        }
        return degrees;
    }

    private static String degrees(double value) {
        return Numbers.exact(BigDecimal.valueOf(value).round(DIGITS_OF_DEGREES).doubleValue());
    }

    static boolean geographic(Instance instance) {
        return instance.geometry() instanceof Coordinates places
                && places.metric().geographic();
    }
}
