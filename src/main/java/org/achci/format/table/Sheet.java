package org.achci.format.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Rows of cells, whether from text or from a workbook. */
interface Sheet {
    /** The first rows that are not empty. */
    List<Row> head();

    /**
     * Passes each row that is not empty to the reader, starting at this line. An error from the reader gets the row's
     * line number.
     */
    void rows(int first, Consumer<Row> reader) throws IOException;

    /** Returns whether this separator splits the cells, which is never so in a workbook. */
    boolean splitBy(Separator separator);

    /** The rows of the head that come after this one. */
    default List<Row> below(Row row) {
        return head().stream().filter(other -> other.number() > row.number()).toList();
    }

    default List<Row> above(Row row) {
        return head().stream().filter(other -> other.number() < row.number()).toList();
    }
}
