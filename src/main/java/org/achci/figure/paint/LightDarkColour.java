package org.achci.figure.paint;

import java.awt.Color;

/**
 * A colour of the light theme that carries its counterpart in the dark one. A web page needs every picture in both
 * themes, and with these it draws each only once.
 */
public final class LightDarkColour extends Color {
    private static final long serialVersionUID = 1;

    private final Color dark;

    LightDarkColour(Color light, Color dark) {
        super(light.getRGB(), true);
        this.dark = dark;
    }

    /** Returns the colour's dark counterpart, or the colour itself if it has none. */
    public static Color dark(Color colour) {
        return colour instanceof LightDarkColour both ? both.dark : colour;
    }

    /** Multiplies a colour's opacity, and that of any counterpart, by a factor. */
    public static Color translucent(Color colour, double factor) {
        int alpha = (int) Math.round(colour.getAlpha() * factor);
        Color light = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
        return colour instanceof LightDarkColour both
                ? new LightDarkColour(light, translucent(both.dark, factor))
                : light;
    }
}
