package org.achci.figure.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.Writer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.Fonts;
import org.achci.format.text.OutputFile;

/** Writes drawing operations as SVG elements, for a file of its own and for the pictures of a web page. */
final class Svg {
    /** A web page holds hundreds of pictures, so its coordinates are rounded to tenths. */
    static final Svg OF_A_PAGE = new Svg(10);

    /** A file may be enlarged at will, so its coordinates are rounded to hundredths. */
    private static final Svg OF_A_FILE = new Svg(100);

    /** A drawing program that saves the file writes the declaration its own way, and so makes it the user's own. */
    static final String FIRST_LINE = "<?xml version='1.0' encoding='UTF-8'?><!-- " + OutputFile.SIGNATURE + " -->";

    private static final Pattern NOT_IN_XML = Pattern.compile("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]");

    /** Every coordinate is a multiple of {@code 1 / parts}. */
    private final int parts;

    private Svg(int parts) {
        this.parts = parts;
    }

    /** Writes a drawing as an SVG file. It has no style sheet, which some viewers and editors would ignore. */
    static void write(Writer out, Drawable drawing, int width, int height) throws IOException {
        out.write(FIRST_LINE + "\n"
                + "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'"
                + " width='" + width + "' height='" + height + "' viewBox='0 0 " + width + " " + height + "'"
                + " font-family='Inter, Helvetica, Arial, sans-serif'>\n<g>\n");
        Rectangle2D clip = new Rectangle2D.Double(0, 0, width, height);
        int clips = 0;
        for (DrawOperation each : RecordingGraphics.of(drawing, width, height)) {
            if (!(each instanceof DrawOperation.Visible operation)) {
                continue;
            }
            if (!operation.clip().equals(clip)) {
                clip = operation.clip();
                String id = "clip" + ++clips;
                out.write("</g>\n<clipPath id='" + id + "'><rect" + OF_A_FILE.box(clip) + "/></clipPath>\n"
                        + "<g clip-path='url(#" + id + ")'>\n");
            }
            out.write(OF_A_FILE.element(operation, OF_A_FILE.paint(operation)) + "\n");
        }
        out.write("</g>\n</svg>\n");
    }

    /** Returns the element of an operation, with the given attributes for its colour, pen and weight. */
    String element(DrawOperation.Visible operation, String paint) {
        if (operation instanceof DrawOperation.Outline outline) {
            return shape(outline.shape(), paint);
        }
        return operation instanceof DrawOperation.Words words
                ? text(words, paint)
                : image((DrawOperation.Pixels) operation);
    }

    String box(Rectangle2D box) {
        return attribute("width", box.getWidth())
                + attribute("x", box.getX())
                + attribute("height", box.getHeight())
                + attribute("y", box.getY());
    }

    static String cap(BasicStroke pen) {
        return List.of("butt", "round", "square").get(pen.getEndCap());
    }

    /** Returns the lengths of a pen's dashes and gaps, or empty if it is solid. */
    Optional<String> dashes(BasicStroke pen) {
        return Optional.ofNullable(pen.getDashArray())
                .map(dashes -> VectorSyntax.numbers(
                        parts,
                        IntStream.range(0, dashes.length)
                                .mapToDouble(at -> dashes[at])
                                .toArray()));
    }

    /** Escapes text for XML and HTML. */
    static String escaped(String text) {
        return withoutControls(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** Replaces the characters that XML forbids with spaces. */
    static String withoutControls(String text) {
        return NOT_IN_XML.matcher(text).replaceAll(" ");
    }

    /** Most shapes are circles and rectangles, whose own elements are a fraction as long as their paths. */
    private String shape(Shape shape, String paint) {
        if (shape instanceof Ellipse2D circle && circle.getWidth() == circle.getHeight()) {
            return "<circle" + paint + attribute("r", circle.getWidth() / 2) + attribute("cx", circle.getCenterX())
                    + attribute("cy", circle.getCenterY()) + "/>";
        }
        return shape instanceof Rectangle2D rectangle
                ? "<rect" + paint + box(rectangle) + "/>"
                : "<path" + paint + " d='" + VectorSyntax.svg(parts, shape) + "'/>";
    }

    /** A viewer may use another font, so textLength stretches the text to our font's width and a label still fits. */
    private String text(DrawOperation.Words words, String paint) {
        AffineTransform placement = words.placement();
        String place = placement.getType() <= AffineTransform.TYPE_TRANSLATION
                ? attribute("x", placement.getTranslateX()) + attribute("y", placement.getTranslateY())
                : transform(placement);
        return "<text" + paint + attribute("font-size", words.font().getSize2D())
                + " lengthAdjust='spacingAndGlyphs'" + place
                + attribute("textLength", Fonts.width(words.font(), words.text()))
                + ">" + escaped(words.text()) + "</text>";
    }

    private String image(DrawOperation.Pixels pixels) {
        return "<image" + attribute("width", pixels.image().getWidth())
                + attribute("height", pixels.image().getHeight()) + transform(pixels.placement())
                + " xlink:href='data:image/png;base64,"
                + Base64.getEncoder().encodeToString(Png.of(pixels.image())) + "'/>";
    }

    private String paint(DrawOperation.Visible operation) {
        if (operation instanceof DrawOperation.Words words) {
            return colour("fill", words.colour()) + (words.font().isBold() ? " font-weight='bold'" : "")
                    + " xml:space='preserve'";
        }
        if (!(operation instanceof DrawOperation.Outline outline)) {
            return "";
        }
        boolean evenOdd = outline.shape().getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
        return outline.pen()
                .map(pen -> " fill='none'" + colour("stroke", outline.colour()) + pen(pen))
                .orElseGet(() -> colour("fill", outline.colour()) + (evenOdd ? " fill-rule='evenodd'" : ""));
    }

    private String pen(BasicStroke pen) {
        return attribute("stroke-width", pen.getLineWidth()) + " stroke-linecap='" + cap(pen) + "' stroke-linejoin='"
                + List.of("miter", "round", "bevel").get(pen.getLineJoin()) + "'"
                + dashes(pen)
                        .map(dashes -> " stroke-dasharray='" + dashes + "'")
                        .orElse("");
    }

    private String colour(String name, Color colour) {
        return " " + name + "='#" + HexFormat.of().toHexDigits(colour.getRGB(), 6) + "'"
                + (colour.getAlpha() == 255 ? "" : attribute(name + "-opacity", colour.getAlpha() / 255.0));
    }

    private static String transform(AffineTransform placement) {
        return " transform='matrix(" + VectorSyntax.matrix(placement) + ")'";
    }

    private String attribute(String name, double value) {
        return " " + name + "='" + VectorSyntax.numbers(parts, value) + "'";
    }
}
