package org.achci.figure.paint;

import java.awt.Graphics2D;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Tells what the parts of a drawing are, for a reader who cannot see it. A PDF turns them into tags, in the order in
 * which they are drawn, and takes whatever is drawn outside them for decoration. A screen or an image ignores them.
 */
public final class DocumentStructure {
    /** What a part is. */
    public enum Kind {
        TITLE,
        HEADING,
        PARAGRAPH,
        LIST,
        ITEM,
        ITEM_MARKER,
        ITEM_BODY,
        FIGURE,
        TABLE,
        ROW,
        COLUMN_HEADER,
        ROW_HEADER,
        CELL
    }

    /** A Graphics2D that wants to know where each part begins and ends. */
    public interface Listener {
        /** The description is the text that stands for a figure, and is empty for any other part. */
        void begin(Kind kind, Supplier<String> description);

        void end();
    }

    /** Draws one cell of a table. */
    @FunctionalInterface
    public interface Cells {
        void draw(int row, int column);
    }

    private DocumentStructure() {}

    public static void part(Graphics2D g, Kind kind, Runnable painter) {
        part(g, kind, () -> "", painter);
    }

    public static void figure(Graphics2D g, Supplier<String> description, Runnable painter) {
        part(g, Kind.FIGURE, description, painter);
    }

    /** Draws a table cell by cell. The first column heads the rows, and if it is headed the first row heads the columns. */
    public static void table(Graphics2D g, int rows, int columns, boolean headed, Cells cells) {
        IntConsumer drawRow = row -> IntStream.range(0, columns).forEach(column -> {
            Kind kind = headed && row == 0 ? Kind.COLUMN_HEADER : column == 0 ? Kind.ROW_HEADER : Kind.CELL;
            part(g, kind, () -> cells.draw(row, column));
        });
        part(
                g,
                Kind.TABLE,
                () -> IntStream.range(0, rows).forEach(row -> part(g, Kind.ROW, () -> drawRow.accept(row))));
    }

    private static void part(Graphics2D g, Kind kind, Supplier<String> description, Runnable painter) {
        if (g instanceof Listener listener) {
            listener.begin(kind, description);
            painter.run();
            listener.end();
        } else {
            painter.run();
        }
    }
}
