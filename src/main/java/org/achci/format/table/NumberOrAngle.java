package org.achci.format.table;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.text.Numbers;

/**
 * A plain number, or an angle with a degree sign or a compass letter, such as "1.25° W" or "N 47°25'18\"".
 *
 * @param digits the last numeric part, which is the only one that may have a decimal mark
 * @param compass N, S, E or W, or empty
 * @param whole the sum of the earlier parts, in degrees
 * @param unit 1, 60 or 3600, as the last part is degrees, minutes or seconds
 */
record NumberOrAngle(String digits, String compass, boolean angle, double whole, int unit, boolean negative) {
    /** Every shape asks about every cell, so this rules out words and empty cells before the slower patterns are tried. */
    private static final Pattern SIGNS = Pattern.compile("[\\d.,+−'’′\"″”°ºNSEWnsew -]++");

    private static final String PART = "(\\d++(?:[.,]\\d++)?)";
    private static final Pattern ANGLE = Pattern.compile("(?i)([NSEW]?) ?([+−-]?)" + PART + " ?([°º]?)(?: ?" + PART
            + " ?['′’](?: ?" + PART + " ?(?:[\"″”]|''))?)? ?([NSEW]?)");

    static NumberOrAngle of(String cell) {
        Matcher angle = ANGLE.matcher(cell);
        NumberOrAngle plain = new NumberOrAngle(cell, "", false, 0, 1, false);
        if (Numbers.isDigits(cell) || !angle.matches()) {
            return plain;
        }
        String compass = (angle.group(1) + angle.group(7)).toUpperCase(Locale.ROOT);
        List<String> parts = Stream.of(angle.group(3), angle.group(5), angle.group(6))
                .filter(Objects::nonNull)
                .toList();
        boolean signed = !angle.group(2).isEmpty();
        // A compass letter beside a whole number, as in "N1" or "12E", is more likely a label than an angle.
        boolean marked = !angle.group(4).isEmpty()
                || (!compass.isEmpty() && parts.size() == 1 && !Numbers.isDigits(parts.get(0)));
        if (!marked
                || compass.length() > 1
                || (signed && !compass.isEmpty())
                || !parts.stream().limit(parts.size() - 1L).allMatch(Numbers::isDigits)) {
            return plain;
        }
        double whole = IntStream.range(0, parts.size() - 1)
                .mapToDouble(at -> Double.parseDouble(parts.get(at)) / Math.pow(60, at))
                .sum();
        return new NumberOrAngle(
                parts.get(parts.size() - 1),
                compass,
                true,
                whole,
                (int) Math.pow(60, parts.size() - 1),
                compass.matches("[SW]") || angle.group(2).matches("[−-]"));
    }

    static boolean isNumber(String cell) {
        return Numbers.isNumber(cell) || (SIGNS.matcher(cell).matches() && DecimalMark.anyReads(of(cell).digits));
    }

    double value(DecimalMark mark) {
        double size = whole + mark.parse(digits) / unit;
        return negative ? -size + 0.0 : size;
    }
}
