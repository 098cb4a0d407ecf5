package org.achci.worksheet;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.achci.figure.paint.Block;
import org.achci.figure.paint.DocumentStructure;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.figure.paint.WrappedText;
import org.achci.figure.task.Task;
import org.achci.figure.task.TaskTable;
import org.achci.figure.text.Sentence;

/** The blocks that a worksheet is made of. All text is black, and wraps. */
final class PrintBlocks {
    static final Theme PRINT = new Theme(Palette.PRINT, 1);

    private static final double TYPE = 9.5;
    private static final double SMALL_TYPE = 7.5;
    private static final double LEADING = 12;
    private static final double PADDING = 3;

    /** The spacing of lines to write on, which is the 7 mm of ruled paper. */
    static final double HANDWRITING = 20;

    private PrintBlocks() {}

    static Block title(String text, double width) {
        return prose(DocumentStructure.Kind.TITLE, Sentence.of(text, Sentence.Tone.BOLD), 14, width);
    }

    static Block heading(String text) {
        return below(
                7, prose(DocumentStructure.Kind.HEADING, Sentence.of(text, Sentence.Tone.BOLD), 10.5, Pages.WIDTH));
    }

    static Block paragraph(String text, double width) {
        return prose(DocumentStructure.Kind.PARAGRAPH, Sentence.of(text), TYPE, width);
    }

    static Block below(double gap, Block block) {
        return Block.stack(List.of(Block.gap(gap), block));
    }

    /** Lines to write on. */
    static Block ruled(int lines) {
        return new Block(HANDWRITING * lines, g -> {
            for (int line = 1; line <= lines; line++) {
                rule(g, new Line2D.Double(0, HANDWRITING * line, Pages.WIDTH, HANDWRITING * line));
            }
        });
    }

    /** A ruled box for working, whose first line begins with its caption. */
    static Block room(Task.WorkingSpace room) {
        Block caption = prose(DocumentStructure.Kind.PARAGRAPH, Sentence.of(room.caption()), SMALL_TYPE, Pages.WIDTH);
        Block lines = ruled(room.lines() + 1);
        return new Block(lines.height(), g -> {
            lines.drawAt(g, 0, 0);
            g.setColor(Color.BLACK);
            g.setStroke(new BasicStroke(0.6f));
            g.draw(new Rectangle2D.Double(0, 0, Pages.WIDTH, lines.height()));
            caption.drawAt(g, PADDING, HANDWRITING - caption.height() - PADDING);
        });
    }

    /** A table whose rows are at least so high, and higher where their text wraps. Its answers are blank unless this is the key. */
    static Block table(TaskTable grid, double width, double rowHeight, boolean key) {
        // The figures of a table of costs would look ragged if each shrank by itself, so many columns all get small
        // type.
        return table(grid, width, rowHeight, key, grid.shares().size() > 12 ? SMALL_TYPE : TYPE, 0);
    }

    /** A table that is only to be read, with several lines of small type to a cell. */
    static Block dense(TaskTable grid, double size) {
        return table(grid, Pages.WIDTH, 0, true, size, 2);
    }

    private static Block table(TaskTable grid, double width, double rowHeight, boolean key, double size, double air) {
        double leading = LEADING * size / TYPE;
        int rows = grid.rows().size();
        int columns = grid.shares().size();
        double unit =
                width / grid.shares().stream().mapToDouble(Double::doubleValue).sum();
        double[] lefts = new double[columns + 1];
        for (int column = 0; column < columns; column++) {
            lefts[column + 1] = lefts[column] + unit * grid.shares().get(column);
        }
        double[] tops = new double[rows + 1];
        WrappedText[][] texts = new WrappedText[rows][columns];
        for (int row = 0; row < rows; row++) {
            boolean heading = grid.headed() && row == 0;
            int lines = 1;
            for (int column = 0; column < columns; column++) {
                TaskTable.Cell cell = grid.rows().get(row).get(column);
                texts[row][column] = cell(
                        key || !cell.answer() ? cell.text() : "",
                        heading || column == 0,
                        size,
                        lefts[column + 1] - lefts[column] - 2 * PADDING);
                lines = Math.max(lines, texts[row][column].lines());
            }
            tops[row + 1] = tops[row] + Math.max(heading ? Math.min(rowHeight, 14) : rowHeight, leading * lines + air);
        }
        return new Block(tops[rows], g -> {
            Arrays.stream(tops).forEach(top -> rule(g, new Line2D.Double(0, top, width, top)));
            Arrays.stream(lefts).forEach(left -> rule(g, new Line2D.Double(left, 0, left, tops[rows])));
            DocumentStructure.table(g, rows, columns, grid.headed(), (row, column) -> {
                WrappedText text = texts[row][column];
                double baseline = (tops[row] + tops[row + 1] - (text.lines() - 1) * leading) / 2 + 0.36 * size;
                text.draw(g, lefts[column] + PADDING, baseline, leading);
            });
        });
    }

    static double longestWord(Font font, String text) {
        return Stream.of(text.split("[ \n]", -1))
                .mapToDouble(word -> Fonts.width(font, word))
                .max()
                .orElse(0);
    }

    /** A word cannot wrap, so the type shrinks until the longest one fits. */
    private static WrappedText cell(String text, boolean bold, double size, double room) {
        double longest = longestWord(bold ? PRINT.bold(size) : PRINT.regular(size), text);
        return WrappedText.of(
                Sentence.of(text, bold ? Sentence.Tone.BOLD : Sentence.Tone.PLAIN),
                PRINT,
                size * Math.min(1, room / longest),
                room + PADDING / 2);
    }

    private static Block prose(DocumentStructure.Kind kind, Sentence text, double size, double width) {
        WrappedText wrapped = WrappedText.of(text, PRINT, size, width);
        double leading = LEADING * size / TYPE;
        return new Block(wrapped.lines() * leading + 2, g -> wrapped.draw(g, 0, size, leading)).tagged(kind);
    }

    private static void rule(Graphics2D g, Line2D line) {
        g.setColor(Color.GRAY);
        g.setStroke(new BasicStroke(0.4f));
        g.draw(line);
    }
}
