package org.achci.figure.export;

import static java.util.stream.Collectors.joining;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.UnaryOperator;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.LightDarkColour;

/**
 * The pictures of a web page, as SVG. Consecutive pictures share most of their elements, so each distinct element (a
 * piece) is stored once, and a picture is a list of piece numbers. A piece takes its colour from a CSS class, which is
 * defined for both the light and the dark theme.
 */
final class PagePictures {
    private static final String GUESS = "</svg><svg><g id='guess' data-places='";
    private static final String CLASS = " class='";

    private final Map<String, Integer> pieces = new LinkedHashMap<>();
    private final List<List<int[]>> bySection = new ArrayList<>();

    /** The classes by name. A name follows from its style alone, so it is the same whichever thread draws first. */
    private final Map<String, Style> styles = new ConcurrentSkipListMap<>();

    /** How a piece is painted: with a pen, or filled if there is none. */
    private record Style(Optional<BasicStroke> pen, Color colour) {}

    /** Returns the pieces of a drawing that is in the colours of {@link Palette#LIGHT_AND_DARK}. Any thread may call it. */
    List<String> piecesOf(Drawable drawing, int width, int height) {
        List<String> markup =
                new ArrayList<>(List.of("<svg viewBox='0 0 " + width + " " + height + "' aria-hidden='true'><svg>"));
        Rectangle2D clip = new Rectangle2D.Double();
        for (DrawOperation each : RecordingGraphics.of(drawing, width, height)) {
            if (!(each instanceof DrawOperation.Visible operation)) {
                continue;
            }
            if (!operation.clip().equals(clip)) {
                clip = operation.clip();
                // A nested svg element clips its content to its box.
                String box = VectorSyntax.numbers(1, clip.getX(), clip.getY(), clip.getWidth(), clip.getHeight());
                markup.add("</svg><svg" + Svg.OF_A_PAGE.box(clip) + " viewBox='" + box + "'>");
            }
            markup.add(Svg.OF_A_PAGE.element(operation, classes(operation)));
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
        return rules(colour -> colour, true) + "@media (prefers-color-scheme: dark) {\n"
                + rules(LightDarkColour::dark, false) + "}";
    }

    /** Returns the attribute that names an operation's CSS classes. An image has none. */
    private String classes(DrawOperation.Visible operation) {
        if (operation instanceof DrawOperation.Outline outline) {
            return CLASS + classOf(outline.pen(), outline.colour()) + "'";
        }
        if (operation instanceof DrawOperation.Words words) {
            return CLASS
                    + classOf(Optional.empty(), words.colour())
                    + (words.font().isBold() ? " bold'" : "'");
        }
        return "";
    }

    private String classOf(Optional<BasicStroke> pen, Color colour) {
        long colours = (long) colour.getRGB() << 32
                | Integer.toUnsignedLong(LightDarkColour.dark(colour).getRGB());
        String name = "c" + Long.toUnsignedString(colours, Character.MAX_RADIX)
                + pen.map(PagePictures::nameOf).orElse("");
        styles.computeIfAbsent(name, added -> new Style(pen, colour));
        return name;
    }

    private static String nameOf(BasicStroke pen) {
        float[] dashes = pen.getDashArray();
        return "-" + Math.round(10 * pen.getLineWidth()) + "-" + pen.getEndCap()
                + (dashes == null
                        ? ""
                        : "-" + Math.round(10 * dashes[0]) + "-" + Math.round(10 * dashes[dashes.length - 1]));
    }

    private String rules(UnaryOperator<Color> tone, boolean withPen) {
        StringBuilder css = new StringBuilder();
        styles.forEach((name, style) -> {
            String paint = (style.pen().isEmpty() ? "fill:" : "stroke:") + hex(tone.apply(style.colour()));
            String pen =
                    style.pen().filter(each -> withPen).map(PagePictures::pen).orElse("");
            css.append("." + name + "{" + paint + pen + "}\n");
        });
        return css.toString();
    }

    private static String pen(BasicStroke pen) {
        return ";fill:none;stroke-width:" + VectorSyntax.numbers(10, pen.getLineWidth()) + ";stroke-linecap:"
                + Svg.cap(pen)
                + Svg.OF_A_PAGE
                        .dashes(pen)
                        .map(dashes -> ";stroke-dasharray:" + dashes)
                        .orElse("");
    }

    static String hex(Color colour) {
        return "#" + HexFormat.of().toHexDigits(Integer.rotateLeft(colour.getRGB(), 8));
    }
}
