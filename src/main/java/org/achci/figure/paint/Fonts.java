package org.achci.figure.paint;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The Inter font, which is bundled in the jar so that text measures the same on every machine. */
public final class Fonts {
    private static final String FOLDER = "/com/formdev/flatlaf/fonts/inter/";

    /**
     * The font files, for JavaFX to load. They are compile-time constants, so reading them does not initialise Java2D.
     */
    public static final String REGULAR_FILE = FOLDER + "Inter-Regular.otf";

    public static final String BOLD_FILE = FOLDER + "Inter-Bold.otf";

    static final Font REGULAR = load(REGULAR_FILE);
    /**
     * The bold style is set explicitly, since on-screen charts and SVG files identify a font only by family and style.
     */
    static final Font BOLD = load(BOLD_FILE).deriveFont(Font.BOLD);

    private static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);

    private record Styled(Font font, String text) {}

    /** Each frame measures much the same texts as the last. The cache is emptied when it is full. */
    private static final Map<Styled, Double> WIDTHS = new ConcurrentHashMap<>();

    private static final int MOST_WIDTHS = 10_000;

    private Fonts() {}

    /** Returns the font if it can display the text, and otherwise the system's sans-serif font at the same size. */
    public static Font able(Font font, String text) {
        return font.canDisplayUpTo(text) < 0
                ? font
                : new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont(font.getSize2D());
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

    private static Font load(String resource) {
        try (InputStream in = requireNonNull(Fonts.class.getResourceAsStream(resource))) {
            Font font = Font.createFont(Font.TRUETYPE_FONT, in);
            GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(font);
            return font;
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("cannot load " + resource, e);
        }
    }
}
