package org.achci.figure.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.Fonts;
import org.achci.format.text.OutputFile;

/**
 * Writes drawing operations as SVG elements, for a file of its own and for the pictures of a web page.
 *
 * @param parts every coordinate is a multiple of {@code 1 / parts}
 * @param paint returns the attribute that gives an element a colour, and a pen unless it is filled
 */
record Svg(int parts, BiFunction<Color, Optional<BasicStroke>, String> paint) {
    /** A file may be enlarged at will, so its coordinates are rounded to hundredths. */
    private static final Svg OF_A_FILE =
            new Svg(100, (colour, pen) -> " style='" + colour(colour, pen) + pen(100, pen) + "'");

    /** A drawing program that saves the file writes the declaration its own way, and so makes it the user's own. */
    static final String FIRST_LINE = "<?xml version='1.0' encoding='UTF-8'?><!-- " + OutputFile.SIGNATURE + " -->";

    private static final Pattern NOT_IN_XML = Pattern.compile("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]");

    /** Writes a drawing as an SVG file. It has no style sheet, which some viewers and editors would ignore. */
    static void write(Writer out, Drawable drawing, int width, int height) throws IOException {
        out.write(FIRST_LINE + "\n"
                + "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'"
                + " width='" + width + "' height='" + height + "' viewBox='0 0 " + width + " " + height + "'"
                + " font-family='Inter, Helvetica, Arial, sans-serif'>\n");
        List<Rectangle2D> clips = new ArrayList<>();
        for (DrawOperation operation : RecordingGraphics.of(drawing, width, height)) {
            if (operation instanceof DrawOperation.Clipped clipped) {
                if (!clips.contains(clipped.clip())) {
                    out.write("<clipPath id='clip" + clips.size() + "'><rect" + OF_A_FILE.box(clipped.clip())
                            + "/></clipPath>\n");
                    clips.add(clipped.clip());
                }
                out.write("<g clip-path='url(#clip" + clips.indexOf(clipped.clip()) + ")'>\n");
                for (DrawOperation.Visible mark : clipped.marks()) {
                    out.write(OF_A_FILE.element(mark) + "\n");
                }
                out.write("</g>\n");
            }
        }
        out.write("</svg>\n");
    }

    String element(DrawOperation.Visible mark) {
        if (mark instanceof DrawOperation.Outline outline) {
            return shape(outline.shape(), paint.apply(outline.colour(), outline.pen()));
        }
        return mark instanceof DrawOperation.Words words ? text(words) : image((DrawOperation.Pixels) mark);
    }

    String box(Rectangle2D box) {
        return attribute("width", box.getWidth())
                + attribute("x", box.getX())
                + attribute("height", box.getHeight())
                + attribute("y", box.getY());
    }

    /** Returns the CSS for the colour of a pen, or of a fill if there is none. */
    static String colour(Color colour, Optional<BasicStroke> pen) {
        String name = pen.isEmpty() ? "fill" : "stroke";
        return name + ":" + hex(colour)
                + (colour.getAlpha() == 255
                        ? ""
                        : ";" + name + "-opacity:" + VectorSyntax.numbers(100, colour.getAlpha() / 255.0));
    }

    /** Returns the CSS for a pen, if there is one, to follow that of its colour. */
    static String pen(int parts, Optional<BasicStroke> pen) {
        return pen.map(stroke -> ";fill:none;stroke-width:" + VectorSyntax.numbers(parts, stroke.getLineWidth())
                        + ";stroke-linecap:"
                        + List.of("butt", "round", "square").get(stroke.getEndCap())
                        + ";stroke-linejoin:"
                        + List.of("miter", "round", "bevel").get(stroke.getLineJoin())
                        + (stroke.getDashArray() == null
                                ? ""
                                : ";stroke-dasharray:" + VectorSyntax.dashes(parts, stroke)))
                .orElse("");
    }

    static String hex(Color colour) {
        return "#" + HexFormat.of().toHexDigits(colour.getRGB(), 6);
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
    private String text(DrawOperation.Words words) {
        AffineTransform placement = words.placement();
        String place = placement.getType() <= AffineTransform.TYPE_TRANSLATION
                ? attribute("x", placement.getTranslateX()) + attribute("y", placement.getTranslateY())
                : transform(placement);
        return "<text" + paint.apply(words.colour(), Optional.empty())
                + (words.font().isBold() ? " font-weight='bold'" : "")
                + (words.text().contains(" ") ? " xml:space='preserve'" : "")
                + attribute("font-size", words.font().getSize2D()) + " lengthAdjust='spacingAndGlyphs'" + place
                + attribute("textLength", Fonts.width(words.font(), words.text()))
                + ">" + escaped(words.text()) + "</text>";
    }

    private String image(DrawOperation.Pixels pixels) {
        return "<image" + attribute("width", pixels.image().getWidth())
                + attribute("height", pixels.image().getHeight()) + transform(pixels.placement())
                + " xlink:href='data:image/png;base64,"
                + Base64.getEncoder().encodeToString(Png.of(pixels.image())) + "'/>";
    }

    private static String transform(AffineTransform placement) {
        return " transform='matrix(" + VectorSyntax.matrix(placement) + ")'";
    }

    private String attribute(String name, double value) {
        return " " + name + "='" + VectorSyntax.numbers(parts, value) + "'";
    }
}
