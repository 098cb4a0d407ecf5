package org.achci.figure.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.achci.figure.paint.Drawing;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.TwoTone;

/**
 * The pictures of a web page, as SVG. Consecutive pictures share most of their elements, so each distinct element (a
 * piece) is stored once, and a picture is a list of piece numbers. A piece takes its colour from a CSS class, which is
 * defined for both the light and the dark theme.
 */
final class PagePictures {
    private final Map<String, Integer> pieces = new LinkedHashMap<>();
    private final List<List<int[]>> bySection = new ArrayList<>();

    /** The classes by name. A name follows from its style alone, so the page is the same whichever thread draws first. */
    private final Map<String, Style> styles = new ConcurrentHashMap<>();

    /** How a piece is painted: with a pen, or filled if there is none. */
    private record Style(Optional<BasicStroke> pen, Color colour) {}

    /** Returns the pieces of a drawing that is in the colours of {@link Palette#TWO_TONE}. Any thread may call it. */
    List<String> piecesOf(Drawing drawing, int width, int height) {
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
                String box = Vectors.numbers(1, clip.getX(), clip.getY(), clip.getWidth(), clip.getHeight());
                markup.add("</svg><svg" + box(clip) + " viewBox='" + box + "'>");
            }
            markup.add(piece(operation));
        }
        markup.add("</svg></svg>");
        return markup;
    }

    /** Adds the pictures of the next section. */
    void add(List<List<String>> pictures) {
        bySection.add(pictures.stream().map(this::numbered).toList());
    }

    Set<String> pieces() {
        return pieces.keySet();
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

    String css() {
        return rules(colour -> colour, true) + "@media (prefers-color-scheme: dark) {\n" + rules(TwoTone::dark, false)
                + "}";
    }

    private String piece(DrawOperation operation) {
        if (operation instanceof DrawOperation.Outline outline) {
            return element(outline.shape(), " class='" + classOf(outline.pen(), outline.colour()) + "'");
        }
        if (operation instanceof DrawOperation.Words words) {
            // The browser may use another font, so textLength stretches it to our font's width and the label still
            // fits.
            return "<text class='" + classOf(Optional.empty(), words.colour())
                    + (words.font().isBold() ? " bold'" : "'")
                    + attribute("font-size", words.font().getSize2D())
                    + " lengthAdjust='spacingAndGlyphs'"
                    + attribute("x", words.placement().getTranslateX())
                    + attribute("y", words.placement().getTranslateY())
                    + attribute("textLength", Fonts.width(words.font(), words.text()))
                    + ">" + WebPage.escaped(words.text()) + "</text>";
        }
        throw new IllegalStateException("a page has only shapes and words");
    }

    /** Most shapes are circles and rectangles, whose own elements are a fraction as long as their paths. */
    private static String element(Shape shape, String style) {
        if (shape instanceof Ellipse2D circle && circle.getWidth() == circle.getHeight()) {
            return "<circle" + style + attribute("r", circle.getWidth() / 2) + attribute("cx", circle.getCenterX())
                    + attribute("cy", circle.getCenterY()) + "/>";
        }
        return shape instanceof Rectangle2D rectangle
                ? "<rect" + style + box(rectangle) + "/>"
                : "<path" + style + " d='" + Vectors.svg(shape) + "'/>";
    }

    private static String box(Rectangle2D box) {
        return attribute("width", box.getWidth())
                + attribute("x", box.getX())
                + attribute("height", box.getHeight())
                + attribute("y", box.getY());
    }

    private static String attribute(String name, double value) {
        return " " + name + "='" + Vectors.numbers(10, value) + "'";
    }

    private String classOf(Optional<BasicStroke> pen, Color colour) {
        long colours = (long) colour.getRGB() << 32
                | Integer.toUnsignedLong(TwoTone.dark(colour).getRGB());
        String name =
                "c" + Long.toHexString(colours) + pen.map(PagePictures::nameOf).orElse("");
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
        new TreeMap<>(styles).forEach((name, style) -> {
            String paint = (style.pen().isEmpty() ? "fill:" : "stroke:") + hex(tone.apply(style.colour()));
            String pen =
                    style.pen().filter(each -> withPen).map(PagePictures::pen).orElse("");
            css.append("." + name + "{" + paint + pen + "}\n");
        });
        return css.toString();
    }

    private static String pen(BasicStroke pen) {
        float[] dashes = pen.getDashArray();
        return ";fill:none;stroke-width:" + Vectors.numbers(10, pen.getLineWidth()) + ";stroke-linecap:"
                + List.of("butt", "round", "square").get(pen.getEndCap())
                + (dashes == null
                        ? ""
                        : ";stroke-dasharray:" + Vectors.numbers(10, dashes[0], dashes[dashes.length - 1]));
    }

    static String hex(Color colour) {
        return "#" + HexFormat.of().toHexDigits(Integer.rotateLeft(colour.getRGB(), 8));
    }
}
