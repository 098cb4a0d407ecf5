package org.achci.figure.paint;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The Inter font, which is bundled in the jar so that text measures the same on every machine. */
public final class Fonts {
    static final Font REGULAR = load(FontFiles.REGULAR);
    /**
     * The bold style is set explicitly, since on-screen charts and SVG files identify a font only by family and style.
     */
    static final Font BOLD = load(FontFiles.BOLD).deriveFont(Font.BOLD);

    static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);

    private record Styled(Font font, String text) {}

    /** Each frame measures much the same texts as the last. The cache is emptied when it is full. */
    private static final Map<Styled, Double> WIDTHS = new ConcurrentHashMap<>();

    private static final int MOST_WIDTHS = 10_000;

    /** Only a lesson's words have italics, so these files are not loaded at the start. */
    static final class Italics {
        static final Font REGULAR = load(FontFiles.ITALIC);
        static final Font BOLD = load(FontFiles.BOLD_ITALIC);

        private Italics() {}
    }

    private Fonts() {}

    /** Returns the font if it can display the text, and otherwise the system's sans-serif font in the same size and style. */
    public static Font able(Font font, String text) {
        return font.canDisplayUpTo(text) < 0
                ? font
                : new Font(Font.SANS_SERIF, font.getStyle(), 1).deriveFont(font.getSize2D());
    }

    public static double width(Font font, String text) {
        if (WIDTHS.size() > MOST_WIDTHS) {
            WIDTHS.clear();
        }
        return WIDTHS.computeIfAbsent(new Styled(font, text), Fonts::measure);
    }

    private static double measure(Styled styled) {
        return able(styled.font(), styled.text())
                .getStringBounds(styled.text(), MEASURE)
                .getWidth();
    }

    public static void draw(Graphics2D g, String text, Font font, Color colour, double x, double baseline) {
        g.setFont(able(font, text));
        g.setColor(colour);
        g.drawString(text, (float) x, (float) baseline);
    }

    /** Draws text with its centre at a point. */
    public static void drawCentred(Graphics2D g, String text, Font font, Color colour, double x, double y) {
        draw(g, text, font, colour, x - width(font, text) / 2, y + 0.36 * font.getSize2D());
    }

    /** Falls back on the system's font where the file can be unpacked nowhere, as a picture in it is better than none. */
    private static Font load(URL resource) {
        Optional<Font> font =
                read(resource).or(() -> FontFiles.copyToHome(resource).flatMap(Fonts::read));
        font.ifPresent(GraphicsEnvironment.getLocalGraphicsEnvironment()::registerFont);
        return font.orElseGet(() -> new Font(Font.SANS_SERIF, Font.PLAIN, 1));
    }

    private static Optional<Font> read(URL resource) {
        try (InputStream in = resource.openStream()) {
            return Optional.of(Font.createFont(Font.TRUETYPE_FONT, in));
        } catch (IOException | FontFormatException e) {
            return Optional.empty();
        }
    }

    private static Optional<Font> read(Path file) {
        try {
            return Optional.of(Font.createFont(Font.TRUETYPE_FONT, file.toFile()));
        } catch (IOException | FontFormatException e) {
            return Optional.empty();
        }
    }
}
