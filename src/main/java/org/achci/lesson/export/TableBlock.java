package org.achci.lesson.export;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.achci.figure.paint.Block;
import org.achci.figure.paint.DocumentStructure;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.Theme;
import org.achci.figure.paint.WrappedText;
import org.achci.lesson.Words;

/** Sets a table of a lesson's words on a slide. Its columns share the width in proportion to their longest cells. */
record TableBlock(Words.Table table, WordsBlock words) {
    Block block() {
        int rows = table.rows().size();
        double gap = 0.3 * words.size();
        double[] wanted = IntStream.range(0, table.columns())
                .mapToDouble(column -> 2 * gap
                        + table.rows().stream()
                                .mapToDouble(row -> widthOf(row.get(column)))
                                .max()
                                .orElse(0))
                .toArray();
        double scale = words.width() / Arrays.stream(wanted).sum();
        Block[][] cells = new Block[rows][table.columns()];
        double[] tops = new double[rows + 1];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < table.columns(); column++) {
                double left = scale * Arrays.stream(wanted, 0, column).sum();
                cells[row][column] = cell(table.rows().get(row).get(column), left, scale * (wanted[column] - gap));
                tops[row + 1] = Math.max(tops[row + 1], tops[row] + gap + cells[row][column].height());
            }
        }
        return new Block(tops[rows], g -> {
            g.setColor(words.colour());
            g.fill(new Rectangle2D.Double(0, tops[1] - gap / 2, words.width(), 0.8));
            DocumentStructure.table(
                    g, rows, table.columns(), true, (row, column) -> cells[row][column].drawAt(g, 0, tops[row]));
        });
    }

    private Block cell(Words.Cell cell, double left, double room) {
        Block text = WrappedText.of(cell.sentence(), words.colour(), words.size(), room)
                .block();
        return Block.gap(0).beside(text, left + (cell.rightAligned() ? Math.max(0, room - widthOf(cell)) : 0));
    }

    private double widthOf(Words.Cell cell) {
        return cell.sentence().spans().stream()
                .mapToDouble(span -> Fonts.width(Theme.PLAIN.font(span.tone(), words.size()), span.text()))
                .sum();
    }
}
