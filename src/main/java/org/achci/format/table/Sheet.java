package org.achci.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.achci.format.text.Remarks;

/**
 * A source of rows of cells, from a text or from a workbook. Its <i>head</i> is its first rows, which are kept in
 * memory and decide how the table is read.
 *
 * @param name the name that an instance gets
 */
record Sheet(String name, List<Row> head, Source source, Optional<Separator> separator, Remarks remarks) {
    static final int ROWS_OF_HEAD = 40;

    interface Source {
        /** Passes on the rows that are not empty, until the reader returns false. It may leave out those before the index. */
        void scan(int first, Predicate<Row> reader);
    }

    /** Returns a sheet whose cells are not in doubt, as those of a workbook or a pasted list are not. */
    static Sheet of(String name, Source source, Remarks remarks) {
        List<Row> head = new ArrayList<>();
        source.scan(0, row -> head.add(row) && head.size() < ROWS_OF_HEAD);
        return new Sheet(name, head, source, Optional.empty(), remarks);
    }

    /**
     * Passes each row that is not empty to the reader, starting at this index. An error from the reader gets the row's
     * line number.
     */
    void rows(int first, Consumer<Row> reader) {
        source.scan(first, row -> {
            if (row.index() >= first) {
                row.line().check(() -> reader.accept(row));
            }
            return true;
        });
    }

    boolean splitBy(Separator other) {
        return separator.equals(Optional.of(other));
    }

    /** Returns the rows of the head that come after the given one. */
    List<Row> below(Row row) {
        return head().stream().filter(other -> other.index() > row.index()).toList();
    }

    List<Row> above(Row row) {
        return head().stream().filter(other -> other.index() < row.index()).toList();
    }

    /** Counts the rows below this one, in the whole sheet. */
    int countBelow(Row row) {
        return sumBelow(row, each -> 1);
    }

    int sumBelow(Row row, ToIntFunction<Row> measure) {
        AtomicInteger count = new AtomicInteger();
        rows(row.index() + 1, each -> count.addAndGet(each.isRemark() ? 0 : measure.applyAsInt(each)));
        return count.get();
    }
}
