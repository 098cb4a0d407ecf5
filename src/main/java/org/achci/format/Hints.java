package org.achci.format;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.achci.format.table.Column;
import org.achci.format.table.TableShape;
import org.achci.problem.InputException;

/**
 * What the user says about a file, to override what would be detected.
 *
 * @param columns the role of each column of a table, or an empty list to detect the roles
 * @param encoding the encoding of a text without a byte order mark, or empty for UTF-8
 * @param shape what a table holds, or empty to detect it
 * @param skip how many lines of a text or rows of a sheet to pass over
 * @param sheet the name of a workbook's sheet, or empty for the first that holds a table
 */
public record Hints(
        List<Column> columns,
        Optional<Charset> encoding,
        Optional<TableShape> shape,
        int skip,
        Optional<String> sheet) {
    public static final Hints NONE = new Hints(List.of(), Optional.empty(), Optional.empty(), 0, Optional.empty());

    /**
     * Checks the hints.
     *
     * @throws InputException if {@code skip} is negative
     */
    public Hints {
        columns = List.copyOf(columns);
        if (skip < 0) {
            throw new InputException("the number of lines to skip cannot be negative");
        }
    }

    /** Returns whether the user has named the shape or the columns, and so says that a doubtful reading is meant. */
    public boolean settleDoubts() {
        return shape.isPresent() || !columns.isEmpty();
    }
}
