package org.achci.format.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
                        edges(sheet),
                        wrapped(sheet),
                        twoRows(sheet),
                        oneCell(sheet, hasRowsOfNumbers),
                        uncalculated(sheet)))
                .max(Comparator.comparing(ShapeMatch::fit));
    }

    private static ShapeMatch edges(Sheet sheet) {
        Optional<Row> header = sheet.head().stream()
                .filter(row ->
                        row.size() == 3 && isEnd(row.cell(0), Heading.Side.FROM) && isEnd(row.cell(1), Heading.Side.TO))
                .findFirst();
        List<Row> rows = sheet.head().stream()
                .dropWhile(row -> row.size() != 3 || !row.hasNumber(2))
                .toList();
        Fit fit = header.isPresent()
                ? Fit.HEADED
                : joinsFewNodes(rows) ? Fit.WHOLE : hasWideEdges(sheet.head()) ? Fit.FLAWED : Fit.NONE;
        return refusal(
                fit,
                header.orElse(rows.isEmpty() ? sheet.head().get(0) : rows.get(0)),
                "a list of edges",
                "Pivot it into a matrix, with a row and a column for each node");
    }

    /**
     * Returns whether rows of four or more cells are edges: their two ends, perhaps after an id, are headed as from and to,
     * or are names that turn up in both columns.
     */
    private static boolean hasWideEdges(List<Row> head) {
        List<Row> wide = head.stream().filter(row -> row.size() > 3).toList();
        List<Row> rows = wide.stream().filter(row -> row.numbers() > 0).toList();
        return !rows.isEmpty()
                && IntStream.of(0, 1).anyMatch(from -> {
                    Row top = wide.get(0);
                    boolean headed = top.size() == rows.get(0).size()
                            && isEnd(top.cell(from), Heading.Side.FROM)
                            && isEnd(top.cell(from + 1), Heading.Side.TO)
                            && !TWO_NUMBERS.matcher(rows.get(0).cell(from)).matches();
                    List<String> starts =
                            rows.stream().map(row -> row.cell(from)).toList();
                    List<String> ends =
                            rows.stream().map(row -> row.cell(from + 1)).toList();
                    boolean named = Stream.concat(starts.stream(), ends.stream())
                                    .noneMatch(MatrixSample::couldBeCost)
                            && rows.stream().noneMatch(row -> row.cell(from).equals(row.cell(from + 1)))
                            && 2 * ends.stream().filter(starts::contains).count() >= rows.size() - 1
                            && starts.stream().distinct().count() < rows.size();
                    return headed || named;
                });
    }

    private static boolean isEnd(String title, Heading.Side side) {
        return Heading.of(title).side() == side && Heading.of(title).axis() == Column.UNUSED;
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

    private static ShapeMatch twoRows(Sheet sheet) {
        List<Row> rows = sheet.head().stream().filter(row -> row.numbers() > 1).toList();
        List<Row> axes = rows.stream()
                .filter(row -> Heading.of(row.cell(0)).axis() != Column.UNUSED
                        || row.cell(0).matches("[xy]s"))
                .toList();
        boolean bare = rows.size() == 2
                && rows.stream().allMatch(row -> row.numbers() > 5)
                && !Row.countUp(rows.stream().map(row -> row.cell(0)).toList());
        Fit fit = axes.size() == 2 && rows.size() < 6 && axes.get(0).numbers() > 2
                ? Fit.HEADED
                : bare ? Fit.FLAWED : Fit.NONE;
        return refusal(
                fit,
                rows.isEmpty() ? sheet.head().get(0) : rows.get(0),
                "points along two rows",
                "Transpose the table, so that each point has a row");
    }

    /** Matches a count of n above n² numbers that do not stand n to a line. */
    private static ShapeMatch wrapped(Sheet sheet) {
        List<Row> rows =
                sheet.head().stream().dropWhile(row -> row.numbers() == 0).toList();
        boolean counted = rows.size() > 1
                && rows.get(0).size() == 1
                && rows.get(0).cell(0).matches("\\d{1,4}");
        int size = counted ? Integer.parseInt(rows.get(0).cell(0)) : 0;
        boolean wraps = size > 2
                && rows.get(1).size() > 2
                && rows.get(1).size() != size
                && sheet.sumBelow(rows.get(0), Row::numbers) == size * size
                && sheet.countBelow(rows.get(0)) != size;
        return refusal(
                wraps ? Fit.HEADED : Fit.NONE,
                wraps ? rows.get(1) : sheet.head().get(0),
                "a matrix whose rows wrap",
                "Put each row on a line of its own, or write it as a TSPLIB file");
    }

    private static ShapeMatch oneCell(Sheet sheet, boolean hasRowsOfNumbers) {
        Optional<Row> first = sheet.head().stream()
                .filter(row -> row.cells().stream().anyMatch(TWO_NUMBERS.asMatchPredicate()))
                .findFirst();
        return refusal(
                first.isPresent() && !hasRowsOfNumbers ? Fit.PARTIAL : Fit.NONE,
                first.orElse(sheet.head().get(0)),
                "two coordinates in one cell",
                "Split them into two columns, headed lat and lon, or x and y");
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

    private static ShapeMatch refusal(Fit fit, Row row, String name, String remedy) {
        return new ShapeMatch(name, fit, () -> {
            throw row.line().error("the table has " + name + ", which we do not read. " + remedy);
        });
    }
}
