package org.achci.figure.paint;

import java.awt.BasicStroke;
import java.awt.Font;

/**
 * The colours of a figure, and how large its type and lines are.
 *
 * @param scale 1 on a desk, more on a projector
 */
public record Theme(Palette palette, double scale) {
    public static final Theme PLAIN = new Theme(Palette.LIGHT, 1);

    public Theme scaled(double newScale) {
        return new Theme(palette, newScale);
    }

    public Font regular(double size) {
        return Fonts.REGULAR.deriveFont((float) (size * scale));
    }

    public Font bold(double size) {
        return Fonts.BOLD.deriveFont((float) (size * scale));
    }

    public BasicStroke solid(double width) {
        return new BasicStroke((float) (width * scale), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    public BasicStroke dashed(double width, double dash) {
        return new BasicStroke(
                (float) (width * scale),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                new float[] {(float) (dash * scale), (float) (0.8 * dash * scale)},
                0);
    }
}
