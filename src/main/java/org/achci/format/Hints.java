package org.achci.format;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.achci.format.table.Column;

/**
 * What the user says about a file, to override what would be detected.
 *
 * @param columns the role of each column of a table, or an empty list to detect the roles
 * @param encoding the character encoding, or empty to detect it
 */
public record Hints(List<Column> columns, Optional<Charset> encoding) {
    public static final Hints NONE = new Hints(List.of(), Optional.empty());

    public Hints {
        columns = List.copyOf(columns);
    }
}
