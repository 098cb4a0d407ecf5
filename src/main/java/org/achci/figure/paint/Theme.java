package org.achci.figure.paint;

import java.awt.BasicStroke;
import java.awt.Font;
import org.achci.figure.text.Sentence;

/**
 * The colours of a figure, and the size of its text and lines.
 *
 * @param scale 1 for a monitor, and more for a projector or a slide
 */
public record Theme(Palette palette, double scale) {
    public static final Theme PLAIN = new Theme(Palette.LIGHT, 1);

    public Theme scaled(double newScale) {
        return new Theme(palette, newScale);
    }

    /** Converts a length in the figure's own units to pixels. */
    public double px(double units) {
        return units * scale;
    }

    public Font regular(double size) {
        return Fonts.of(FontFile.REGULAR, px(size));
    }

    public Font bold(double size) {
        return Fonts.of(FontFile.BOLD, px(size));
    }

    public Font font(Sentence.Tone tone, double size) {
        if (tone.isItalic()) {
            return Fonts.of(tone.isBold() ? FontFile.BOLD_ITALIC : FontFile.ITALIC, px(size));
        }
        return tone.isBold() ? bold(size) : regular(size);
    }

    public BasicStroke solid(double width) {
        return new BasicStroke((float) (width * scale), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    public BasicStroke dashed(double width, double dash) {
        float[] pattern = {(float) px(dash), (float) px(0.8 * dash)};
        return new BasicStroke((float) px(width), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
    }
}
