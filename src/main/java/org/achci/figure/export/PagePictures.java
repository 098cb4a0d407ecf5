package org.achci.figure.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.achci.figure.paint.Drawing;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.Palette;

/**
 * The pictures of a web page, as SVG. Consecutive pictures share most of their elements, so each distinct element (a
 * piece) is stored once, and a picture is a list of piece numbers. A piece takes its colour from a CSS class, which is
 * defined for both the light and the dark theme.
 */
final class PagePictures {

    private record Style(String pen, Color light, Color dark) {}

    private final Map<String, Integer> pieces = new LinkedHashMap<>();
    private final Map<Style, Integer> styles = new LinkedHashMap<>();
    private final List<int[]> pictures = new ArrayList<>();

    void add(Function<Palette, Drawing> drawing, int width, int height) {
        List<Inking> light = Sketch.of(drawing.apply(Palette.LIGHT), width, height);
        List<Inking> dark = Sketch.of(drawing.apply(Palette.DARK), width, height);
        if (light.size() != dark.size()) {
            throw new IllegalStateException("the two themes draw different things");
        }
        List<String> markup =
                new ArrayList<>(List.of("<svg viewBox='0 0 " + width + " " + height + "' aria-hidden='true'><svg>"));
        Rectangle2D clip = new Rectangle2D.Double();
        for (int at = 0; at < light.size(); at++) {
            if (!light.get(at).clip().equals(clip)) {
                clip = light.get(at).clip();
                // A nested svg element clips its content to its box.
                markup.add(String.format(
                        Locale.ROOT,
                        "</svg><svg x='%.0f' y='%.0f' width='%.0f' height='%.0f' viewBox='%1$.0f %2$.0f %3$.0f %4$.0f'>",
                        clip.getX(),
                        clip.getY(),
                        clip.getWidth(),
                        clip.getHeight()));
            }
            markup.add(piece(light.get(at), dark.get(at)));
        }
        markup.add("</svg></svg>");
        int[] numbers = markup.stream()
                .mapToInt(piece -> pieces.computeIfAbsent(piece, added -> pieces.size()))
                .toArray();
        // Store the differences between consecutive numbers. They are mostly 1, which compresses well.
        pictures.add(IntStream.range(0, numbers.length)
                .map(at -> numbers[at] - (at == 0 ? 0 : numbers[at - 1]))
                .toArray());
    }

    String css() {
        return rules(Style::light, true) + "@media (prefers-color-scheme: dark) {\n" + rules(Style::dark, false) + "}";
    }

    /** Returns the pieces and the pictures as gzipped JSON in Base64. */
    String packed() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer out = new OutputStreamWriter(new GZIPOutputStream(bytes), UTF_8)) {
            new GsonBuilder().disableHtmlEscaping().create().toJson(List.of(pieces.keySet(), pictures), out);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private String piece(Inking light, Inking dark) {
        if (light instanceof Inking.Outline outline && dark instanceof Inking.Outline other) {
            String style = style(outline.pen().map(PagePictures::pen).orElse(""), outline.colour(), other.colour());
            return "<path class='" + style + "' d='" + Vectors.svg(outline.shape()) + "'/>";
        }
        if (light instanceof Inking.Words words && dark instanceof Inking.Words other) {
            // The browser may use another font, so textLength stretches it to our font's width and the label still
            // fits.
            return "<text class='" + style("", words.colour(), other.colour())
                    + (words.font().isBold() ? " bold" : "") + "' font-size='"
                    + Vectors.numbers(10, words.font().getSize2D()) + "' x='"
                    + Vectors.numbers(10, words.placement().getTranslateX()) + "' y='"
                    + Vectors.numbers(10, words.placement().getTranslateY())
                    + "' lengthAdjust='spacingAndGlyphs' textLength='"
                    + Vectors.numbers(10, Fonts.width(words.font(), words.text())) + "'>"
                    + WebPage.escaped(words.text()) + "</text>";
        }
        throw new IllegalStateException("a page has only shapes and words");
    }

    private String style(String pen, Color light, Color dark) {
        return "c" + styles.computeIfAbsent(new Style(pen, light, dark), added -> styles.size());
    }

    private String rules(Function<Style, Color> colour, boolean withPen) {
        StringBuilder css = new StringBuilder();
        styles.forEach((style, number) -> {
            String paint = (style.pen().isEmpty() ? "fill:" : "stroke:") + hex(colour.apply(style));
            css.append(".c" + number + "{" + paint + (withPen ? style.pen() : "") + "}\n");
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
        return String.format(Locale.ROOT, "#%06x%02x", colour.getRGB() & 0xFFFFFF, colour.getAlpha());
    }
}
