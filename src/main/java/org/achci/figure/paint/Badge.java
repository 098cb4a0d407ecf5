package org.achci.figure.paint;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.text.BreakIterator;
import java.util.Locale;

/** A short label on a filled background, which keeps lines from running through the text. */
public record Badge(String text, Font font, Color colour, Ground ground, double width, double height) {
    /**
     * The label's background: the figure's background colour, a light tint of the label's colour, or that colour in
     * full.
     */
    public enum Ground {
        PAPER,
        TINT,
        COLOUR
    }

    public static Badge pill(String text, Font font, Color colour) {
        double size = font.getSize2D();
        return new Badge(
                text, font, colour, Ground.COLOUR, Math.max(1.55 * size, Fonts.width(font, text) + size), 1.55 * size);
    }

    /** A tinted label for a cost, which must look different from a node's number. */
    public static Badge capsule(String text, Font font, Color colour) {
        double size = font.getSize2D();
        return new Badge(text, font, colour, Ground.TINT, Fonts.width(font, text) + 0.8 * size, 1.35 * size);
    }

    public static Badge plain(String text, Font font, Color colour) {
        double size = font.getSize2D();
        return new Badge(text, font, colour, Ground.PAPER, Fonts.width(font, text) + 0.25 * size, 1.05 * size);
    }

    /** Cuts text to at most {@code most} chars, ending in an ellipsis. It never splits a user-perceived character. */
    public static String shortened(String text, int most) {
        if (text.length() <= most) {
            return text;
        }
        BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
        characters.setText(text);
        return text.substring(0, characters.preceding(most)) + "…";
    }

    public Rectangle2D around(double x, double y) {
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }

    /** Draws the label centred on a point. */
    public void draw(Graphics2D g, Palette palette, double x, double y) {
        Color paper = palette.paper();
        double corner = ground == Ground.TINT ? height : height / 2;
        g.setColor(
                switch (ground) {
                    case PAPER -> LightDarkColour.translucent(paper, 215 / 255.0);
                    case TINT -> palette.tint(colour, 0.14);
                    case COLOUR -> colour;
                });
        g.fill(new RoundRectangle2D.Double(x - width / 2, y - height / 2, width, height, corner, corner));
        Fonts.drawCentred(g, text, font, ground == Ground.COLOUR ? paper : colour, x, y);
    }
}
