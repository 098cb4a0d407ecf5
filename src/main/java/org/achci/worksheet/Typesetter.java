package org.achci.worksheet;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;

/** Draws lines of text and tables in black, one below the other. The field {@code y} is where the next one starts. */
final class Typesetter {
    static final Theme PRINT = new Theme(Palette.PRINT, 1);
    private static final double TYPE = 9.5;

    double y;
    private final Graphics2D g;
    private final double left;
    private final double width;

    Typesetter(Graphics2D g, double left, double top, double width) {
        this.g = g;
        this.left = left;
        this.y = top;
        this.width = width;
    }

    void title(String text, String aside) {
        y += 16;
        fit(text, PRINT.bold(15), left, y, 0.55 * width);
        fit(aside, PRINT.regular(TYPE), left + 0.58 * width, y, 0.42 * width);
        y += 8;
    }

    /** A few words in bold, and then lines of text. */
    void task(String heading, String... lines) {
        y += 6;
        double indent = Fonts.width(PRINT.bold(TYPE), heading + " ");
        fit(heading, PRINT.bold(TYPE), left, y + 12, width);
        for (int line = 0; line < lines.length; line++) {
            y += 12;
            fit(lines[line], PRINT.regular(TYPE), left + (line == 0 ? indent : 0), y, width - (line == 0 ? indent : 0));
        }
        y += 5;
    }

    /** Ruled rows, the first in bold if it is a heading. The columns share the width in the given proportions. */
    void table(List<List<String>> rows, List<Double> shares, double rowHeight, boolean headed) {
        double unit = width / shares.stream().mapToDouble(Double::doubleValue).sum();
        for (int row = 0; row < rows.size(); row++) {
            boolean heading = headed && row == 0;
            double height = heading ? Math.min(rowHeight, 14) : rowHeight;
            double x = left;
            for (int column = 0; column < shares.size(); column++) {
                double cell = unit * shares.get(column);
                g.setColor(Color.GRAY);
                g.setStroke(new BasicStroke(0.4f));
                g.draw(new Rectangle2D.Double(x, y, cell, height));
                double size = Math.min(TYPE, 0.72 * height);
                Font font = heading || column == 0 ? PRINT.bold(size) : PRINT.regular(size);
                fit(rows.get(row).get(column), font, x + 4, y + height / 2 + 0.36 * size, cell - 8);
                x += cell;
            }
            y += height;
        }
    }

    /** Draws text, shrinking the font if it is wider than {@code room}. */
    private void fit(String text, Font font, double x, double baseline, double room) {
        if (!text.isEmpty()) {
            double size = font.getSize2D() * Math.min(1, room / Fonts.width(font, text));
            Fonts.draw(g, text, font.deriveFont((float) size), Color.BLACK, x, baseline);
        }
    }
}
