package org.achci.format.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.achci.format.text.Line;

/**
 * Where a table starts below any title, and what separates its cells.
 *
 * @param header whether that line names the columns, rather than being the first of bare rows
 */
record TableStart(Line line, Separator separator, boolean header) {
    static TableStart find(List<Line> head) {
        return first(head, true)
                .or(() -> first(head, false))
                .map(start -> start.belowTitle(head))
                .orElseThrow(
                        () -> head.get(0)
                                .error(
                                        "this is no format that we read: not TSPLIB, and no table with columns x and y, or lat and lon"));
    }

    private static Optional<TableStart> first(List<Line> head, boolean header) {
        return head.stream()
                .flatMap(
                        line -> Stream.of(Separator.values()).map(separator -> new TableStart(line, separator, header)))
                .filter(start -> header ? start.namesColumns(head) : start.isBareRow())
                .findFirst();
    }

    private boolean namesColumns(List<Line> head) {
        List<String> cells = separator.cells(line);
        return Columns.isHeader(cells) && (separator != Separator.BLANKS || hasNumbersBelow(cells, head));
    }

    /** A title may merely have the words x and y in it. A header has numbers below them. */
    private boolean hasNumbersBelow(List<String> cells, List<Line> head) {

        Columns columns = line.blame(() -> Columns.ofHeader(cells));
        return head.stream()
                .skip(head.indexOf(line) + 1L)
                .findFirst()
                .map(separator::cells)
                .map(below -> DecimalMark.anyReads(Columns.cell(below, columns.x()))
                        || DecimalMark.anyReads(Columns.cell(below, columns.y())))
                .orElse(true);
    }

    /** In "1,5 2,5" the commas are decimal. */
    private boolean isBareRow() {
        return endsInPoint(separator.cells(line))
                && !(separator == Separator.COMMA && endsInPoint(Separator.BLANKS.cells(line)));
    }

    private static boolean endsInPoint(List<String> cells) {
        return (cells.size() == 2 || cells.size() == 3)
                && cells.stream().skip(cells.size() - 2L).allMatch(DecimalMark::anyReads);
    }

    /** A damaged first row must not pass for a title, or a node would be lost. */
    private TableStart belowTitle(List<Line> head) {
        int count = separator.cells(line).size();
        for (Line above : head.subList(0, header ? 0 : head.indexOf(line))) {
            List<String> cells = separator.cells(above);
            if (cells.size() >= count
                    && !above.text().startsWith("#")
                    && cells.stream().filter(DecimalMark::anyReads).count() >= count - 1) {
                throw above.error(Line.quote(above.text()) + " is neither a title nor a row of "
                        + (count == 2 ? "\"x y\"" : "\"id x y\""));
            }
        }
        return this;
    }
}
