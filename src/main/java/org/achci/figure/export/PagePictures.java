package org.achci.figure.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.LightDarkColour;

/**
 * The pictures of a web page, as SVG. Consecutive pictures share most of their elements, so each distinct element (a
 * piece) is stored once, and a picture is a list of piece numbers. A piece takes its colour from a CSS class, which is
 * defined for both the light and the dark theme.
 */
final class PagePictures {
    private static final String GUESS = "</svg><svg><g id='guess' data-places='";

    /** A web page holds hundreds of pictures, so its coordinates are rounded to tenths. */
    private static final int PARTS = 10;

    private final Svg svg = new Svg(PARTS, this::classOf);
    private final Map<String, Integer> pieces = new LinkedHashMap<>();
    private final List<List<int[]>> bySection = new ArrayList<>();

    private final Map<Style, String> classes = new ConcurrentHashMap<>();

    /** How a piece is painted in either theme: with a pen, or filled if there is none. */
    private record Style(Color light, Color dark, Optional<BasicStroke> pen) {
        String inLight() {
            return Svg.colour(light, pen) + Svg.pen(PARTS, pen);
        }

        String inDark() {
            return Svg.colour(dark, pen);
        }

        /** The name is a digest of the rules, so it is the same whichever thread draws first. */
        String className() {
            UUID digest = UUID.nameUUIDFromBytes((inLight() + inDark()).getBytes(UTF_8));
            return "c" + Long.toString(digest.getMostSignificantBits() >>> 16, Character.MAX_RADIX);
        }
    }

    /** Returns the pieces of a drawing that is in the colours of {@link Palette#LIGHT_AND_DARK}. Any thread may call it. */
    List<String> piecesOf(Drawable drawing, int width, int height) {
        List<String> markup =
                new ArrayList<>(List.of("<svg viewBox='0 0 " + width + " " + height + "' aria-hidden='true'><svg>"));
        for (DrawOperation operation : RecordingGraphics.of(drawing, width, height)) {
            if (operation instanceof DrawOperation.Clipped clipped) {
                // A nested svg element clips its content to its box.
                markup.add("</svg><svg" + svg.box(clipped.clip()) + " viewBox='"
                        + VectorSyntax.rectangle(clipped.clip()) + "'>");
                clipped.marks().forEach(mark -> markup.add(svg.element(mark)));
            }
        }
        markup.add("</svg></svg>");
        return markup;
    }

    /** Adds the pictures of the next section. */
    void add(List<List<String>> pictures) {
        bySection.add(pictures.stream().map(this::numbered).toList());
    }

    List<String> pieces() {
        return List.copyOf(pieces.keySet());
    }

    /** Returns a picture as SVG that can stand in the page as it is. Nothing is marked on it. */
    static String whole(List<String> picture) {
        return picture.stream().filter(piece -> !piece.startsWith(GUESS)).collect(joining());
    }

    /** Returns the piece in which the script marks a guess, with the nodes' places as JSON. */
    static String guess(String places) {
        return GUESS + places + "'/>";
    }

    List<List<int[]>> bySection() {
        return bySection;
    }

    private int[] numbered(List<String> picture) {
        // Store the differences between consecutive numbers. They are mostly 1, which compresses well.
        int[] differences = new int[picture.size()];
        for (int at = 0, previous = 0; at < differences.length; at++) {
            int number = pieces.computeIfAbsent(picture.get(at), added -> pieces.size());
            differences[at] = number - previous;
            previous = number;
        }
        return differences;
    }

    /** Returns the rules of the classes that the pieces use. */
    String css() {
        return rules(Style::inLight) + "@media (prefers-color-scheme: dark) {\n" + rules(Style::inDark) + "}";
    }

    private String rules(Function<Style, String> theme) {
        return classes.entrySet().stream()
                .map(each -> "." + each.getValue() + "{" + theme.apply(each.getKey()) + "}\n")
                .distinct()
                .sorted()
                .collect(joining());
    }

    private String classOf(Color colour, Optional<BasicStroke> pen) {
        Style style = new Style(colour, LightDarkColour.dark(colour), pen);
        return " class='" + classes.computeIfAbsent(style, Style::className) + "'";
    }
}
