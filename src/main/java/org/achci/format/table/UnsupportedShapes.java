package org.achci.format.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.achci.format.table.ShapeMatch.Fit;

/**
 * Recognises shapes of table that are not supported, so that such a table is refused by name and not misread as another
 * shape.
 */
final class UnsupportedShapes {
    private static final Pattern TWO_NUMBERS =
            Pattern.compile("[^\\d,]{0,9}?-?\\d++\\.\\d++(?: ?[,;] ?| )-?\\d++\\.\\d++[)\\]]?");

    private UnsupportedShapes() {}

    static Optional<ShapeMatch> match(List<Sheet> sheets, boolean hasRowsOfNumbers) {
        return sheets.stream()
                .filter(sheet -> !sheet.head().isEmpty())
                .flatMap(sheet -> Stream.of(
                        refusal(
                                sheet,
                                edges(sheet.head()),
                                "a list of edges",
                                "Pivot it into a matrix, with a row for each node"),
                        refusal(sheet, wrapped(sheet), "a matrix whose rows wrap", "Put each row on a line of its own"),
                        refusal(
                                sheet,
                                twoRows(sheet.head()),
                                "points along two rows",
                                "Transpose it, so that each point has a row"),
                        refusal(
                                sheet,
                                hasRowsOfNumbers ? Fit.NONE : oneCell(sheet),
                                "two coordinates in one cell",
                                "Split them into two columns"),
                        uncalculated(sheet)))
                .max(Comparator.comparing(ShapeMatch::fit));
    }

    private static Fit edges(List<Row> head) {
        if (head.stream().anyMatch(row -> row.size() == 3 && namesEnds(row, 0))) {
            return Fit.HEADED;
        }
        List<Row> rows = head.stream()
                .dropWhile(row -> row.size() != 3 || !row.hasNumber(2))
                .toList();
        return joinsFewNodes(rows) ? Fit.WHOLE : hasWideEdges(head, 0) || hasWideEdges(head, 1) ? Fit.FLAWED : Fit.NONE;
    }

    /** Returns whether this column and the next, in rows of four or more cells, are headed as from and to, or share their names. */
    private static boolean hasWideEdges(List<Row> head, int from) {
        List<Row> wide = head.stream().filter(row -> row.size() > 3).toList();
        List<Row> rows = wide.stream().filter(row -> row.numbers() > 0).toList();
        if (rows.isEmpty()) {
            return false;
        }
        List<String> starts = rows.stream().map(row -> row.cell(from)).toList();
        List<String> ends = rows.stream().map(row -> row.cell(from + 1)).toList();
        boolean headed = wide.get(0).size() == rows.get(0).size()
                && namesEnds(wide.get(0), from)
                && !TWO_NUMBERS.matcher(starts.get(0)).matches();
        return headed
                || (Stream.concat(starts.stream(), ends.stream()).noneMatch(MatrixSample::couldBeCost)
                        && rows.stream().noneMatch(row -> row.cell(from).equals(row.cell(from + 1)))
                        && 2 * ends.stream().filter(starts::contains).count() >= rows.size() - 1
                        && Set.copyOf(starts).size() < rows.size());
    }

    private static boolean namesEnds(Row header, int column) {
        Heading from = Heading.of(header.cell(column));
        Heading to = Heading.of(header.cell(column + 1));
        return from.side() == Heading.Side.FROM && to.side() == Heading.Side.TO && from.axis() == Column.UNUSED;
    }

    /**
     * Returns whether rows of three cells look like edges. Coordinates seldom repeat, whereas the ends of edges are a
     * few recurring names or consecutive ids.
     */
    private static boolean joinsFewNodes(List<Row> rows) {
        List<String> ends = rows.stream()
                .flatMap(row -> Stream.of(row.cell(0), row.cell(1)))
                .distinct()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
        return rows.size() >= 3
                && rows.stream()
                        .allMatch(row -> row.size() == 3
                                && (!row.cell(0).equals(row.cell(1)) || MatrixSample.isPadding(row.cell(2))))
                && rows.stream().map(row -> row.cell(0)).distinct().count() < rows.size()
                && ends.size() <= rows.size() + 1
                && (Row.countUp(ends) || ends.stream().noneMatch(NumberOrAngle::isNumber));
    }

    private static Fit twoRows(List<Row> head) {
        List<Row> rows = head.stream().filter(row -> row.numbers() > 1).toList();
        List<Row> axes = rows.stream()
                .filter(row -> Heading.of(row.cell(0).replaceFirst("s$", "")).axis() != Column.UNUSED)
                .toList();
        boolean bare = rows.size() == 2
                && rows.stream().allMatch(row -> row.numbers() > 5)
                && !Row.countUp(List.of(rows.get(0).cell(0), rows.get(1).cell(0)));
        return axes.size() == 2 && rows.size() < 6 && axes.get(0).numbers() > 2
                ? Fit.HEADED
                : bare ? Fit.FLAWED : Fit.NONE;
    }

    /** Matches a count of n above n² numbers that do not stand n to a line. */
    private static Fit wrapped(Sheet sheet) {
        List<Row> rows =
                sheet.head().stream().dropWhile(row -> row.numbers() == 0).toList();
        boolean counted =
                rows.size() > 1 && String.join(" ", rows.get(0).cells()).matches("\\d{1,4}");
        int size = counted ? Integer.parseInt(rows.get(0).cell(0)) : 0;
        boolean wraps = size > 2
                && rows.get(1).size() > 2
                && rows.get(1).size() != size
                && sheet.sumBelow(rows.get(0), Row::numbers) == size * size
                && sheet.countBelow(rows.get(0)) != size;
        return wraps ? Fit.HEADED : Fit.NONE;
    }

    private static Fit oneCell(Sheet sheet) {
        Stream<String> cells = sheet.head().stream().flatMap(row -> row.cells().stream());
        return cells.anyMatch(TWO_NUMBERS.asMatchPredicate()) ? Fit.PARTIAL : Fit.NONE;
    }

    /**
     * Matches a table with formulas whose values are unknown, because its true shape cannot be told unless a header
     * names it.
     */
    private static ShapeMatch uncalculated(Sheet sheet) {
        Optional<Row> first = sheet.head().stream()
                .filter(row -> row.filled() > 1 && row.cells().contains(Row.NO_VALUE))
                .findFirst();
        return new ShapeMatch("a table of formulas", first.isPresent() ? Fit.WHOLE : Fit.NONE, () -> {
            throw first.orElseThrow().line().unclearColumns(Row.NOT_CALCULATED, "");
        });
    }

    private static ShapeMatch refusal(Sheet sheet, Fit fit, String name, String remedy) {
        return new ShapeMatch(name, fit, () -> {
            Row first = sheet.head().stream()
                    .filter(row -> row.numbers() > 1)
                    .findFirst()
                    .orElse(sheet.head().get(0));
            throw first.line().error("the table has " + name + ", which we do not read. " + remedy);
        });
    }
}
