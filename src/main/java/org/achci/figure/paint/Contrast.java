package org.achci.figure.paint;

import java.awt.Color;

/** The contrast of two colours, as WCAG 2.1 defines it. */
public final class Contrast {
    /** What level AA asks of a line or a shape against its background. */
    public static final double FOR_MARKS = 3;

    private Contrast() {}

    /** Returns a ratio from 1, for equal lightness, to 21, for black and white. */
    public static double between(Color one, Color other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(Color colour) {
        return 0.2126 * linear(colour.getRed())
                + 0.7152 * linear(colour.getGreen())
                + 0.0722 * linear(colour.getBlue());
    }

    private static double linear(int channel) {
        double value = channel / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
