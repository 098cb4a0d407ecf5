package org.achci.figure.paint;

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
import org.achci.problem.InputException;

/** The Inter font, which is bundled in the jar so that text measures the same on every machine. */
public final class Fonts {
    /** Each file is loaded when it is first needed. Only a lesson's words have italics. */
    private static final Map<FontFile, Font> LOADED = new ConcurrentHashMap<>();

    public static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);

    private Fonts() {}

    static Font of(FontFile file, double size) {
        return LOADED.computeIfAbsent(file, Fonts::load).deriveFont((float) size);
    }

    /** Returns the font if it can display the text, and otherwise the system's sans-serif font in the same size and style. */
    public static Font able(Font font, String text) {
        return font.canDisplayUpTo(text) < 0
                ? font
                : new Font(Font.SANS_SERIF, font.getStyle(), 1).deriveFont(font.getSize2D());
    }

    public static double width(Font font, String text) {
        return able(font, text).getStringBounds(text, MEASURE).getWidth();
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

    private static Font load(FontFile file) {
        try (InputStream in = file.url().openStream()) {
            Font font = Font.createFont(Font.TRUETYPE_FONT, in);
            GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(font);
            // On-screen charts and SVG files identify a font only by its family and style, so bold must be stated.
            return file == FontFile.BOLD ? font.deriveFont(Font.BOLD) : font;
        } catch (IOException | FontFormatException e) {
            throw new InputException(
                    "cannot unpack a font into the temporary folder " + System.getProperty("java.io.tmpdir")
                            + "; make room there, or name another folder with java -Djava.io.tmpdir=FOLDER");
        }
    }
}
