package org.achci.figure.compose;

import static java.util.stream.Collectors.joining;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.achci.figure.paint.Badge;
import org.achci.figure.paint.DocumentStructure;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.figure.walkthrough.Candidates;
import org.achci.format.text.Numbers;

/** The first rows of a step's candidates, beside the figure of a slide. */
public record SlideTable(Candidates table, Theme theme) implements Drawable {
    public static final double WIDTH = 380;
    private static final double ROW = 28;
    private static final double TYPE = 12.5;
    private static final double PADDING = 8;

    @Override
    public void draw(Graphics2D g, double width, double height) {
        Palette palette = theme.palette();
        int fitting = (int) (height / ROW) - 1;
        int rows = table.rows().size() <= fitting ? table.rows().size() : fitting - 1;
        if (table.ranked() && rows > 0) {
            g.setColor(palette.chosenRow());
            g.fill(new Rectangle2D.Double(0, ROW, width, ROW));
        }
        g.setColor(palette.grid());
        for (int row = 1; row <= rows + 1; row++) {
            g.fill(new Rectangle2D.Double(0, row * ROW, width, 1));
        }
        double[] edges = columnEdges(width);
        DocumentStructure.table(
                g, rows + 1, table.columns().size(), true, (row, column) -> drawCell(g, row, column, edges));
        if (rows < table.rows().size()) {
            String rest = "and " + Numbers.grouped(table.rows().size() - rows) + " more";
            DocumentStructure.part(
                    g,
                    DocumentStructure.Kind.PARAGRAPH,
                    () -> Fonts.draw(g, rest, theme.regular(TYPE), palette.muted(), PADDING, baseline(rows + 1)));
        }
    }

    private double[] columnEdges(double width) {
        double unit = width
                / table.columns().stream().mapToInt(Candidates.Column::width).sum();
        double[] edges = new double[table.columns().size() + 1];
        for (int column = 1; column < edges.length; column++) {
            edges[column] =
                    edges[column - 1] + unit * table.columns().get(column - 1).width();
        }
        return edges;
    }

    /** Row 0 has the titles. */
    private void drawCell(Graphics2D g, int row, int column, double[] edges) {
        Candidates.Column heading = table.columns().get(column);
        List<String> cells = row == 0 ? List.of() : table.rows().get(row - 1).cells();
        String whole = row == 0 ? heading.title() : cells.get(column);
        // A remark may run on into the empty cells to its right.
        int end = column + 1;
        while (!heading.numeric()
                && column > 0
                && end < cells.size()
                && cells.get(end).isEmpty()) {
            end++;
        }
        double room = edges[end] - edges[column] - PADDING;
        Font usual = row == 0 || (row == 1 && table.ranked()) ? theme.bold(TYPE) : theme.regular(TYPE);
        // A number is never cut short, so it shrinks as far as it must.
        double scale = Math.max(heading.numeric() ? 0 : 0.8, Math.min(1, room / Fonts.width(usual, whole)));
        Font font = usual.deriveFont((float) (scale * usual.getSize2D()));
        String text = whole;
        for (int most = Math.min(60, whole.length()); most > 1 && Fonts.width(font, text) > room + 1; most--) {
            text = shortened(whole, most);
        }
        double left = heading.numeric() ? edges[end] - PADDING - Fonts.width(font, text) : edges[column] + PADDING;
        boolean faint = row == 0 || table.rows().get(row - 1).faint();
        Fonts.draw(
                g, text, font, faint ? theme.palette().muted() : theme.palette().ink(), left, baseline(row));
    }

    /** Both ends of an edge are cut alike, so that neither is lost. */
    private static String shortened(String cell, int most) {
        return Stream.of(cell.split(" → ", 2))
                .map(part -> Badge.shortened(part, most))
                .collect(joining(" → "));
    }

    private double baseline(int row) {
        return (row + 0.5) * ROW + theme.px(0.36 * TYPE);
    }
}
