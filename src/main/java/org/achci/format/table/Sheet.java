package org.achci.format.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.achci.format.text.Remarks;

/**
 * A source of rows of cells, from a text or from a workbook. Its <i>head</i> is its first rows, which are kept in
 * memory and decide how the table is read.
 */
interface Sheet {
    int ROWS_OF_HEAD = 40;

    /** Returns the first rows that are not empty, up to {@link #ROWS_OF_HEAD}. */
    List<Row> head();

    Remarks remarks();

    /**
     * Passes each row that is not empty to the reader, starting at this index. An error from the reader gets the row's
     * line number.
     */
    void rows(int first, Consumer<Row> reader) throws IOException;

    /** Returns whether this separator splits the cells, which is never so in a workbook or a pasted list. */
    default boolean splitBy(Separator separator) {
        return false;
    }

    /** Returns the rows of the head that come after the given one. */
    default List<Row> below(Row row) {
        return head().stream().filter(other -> other.index() > row.index()).toList();
    }

    default List<Row> above(Row row) {
        return head().stream().filter(other -> other.index() < row.index()).toList();
    }

    /** Counts the rows below this one, in the whole sheet. */
    default int countBelow(Row row) {
        return sumBelow(row, each -> 1);
    }

    default int sumBelow(Row row, ToIntFunction<Row> measure) {
        AtomicInteger count = new AtomicInteger();
        try {
            rows(row.index() + 1, each -> count.addAndGet(each.isRemark() ? 0 : measure.applyAsInt(each)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return count.get();
    }
}
