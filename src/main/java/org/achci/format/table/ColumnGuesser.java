package org.achci.format.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.achci.format.text.Numbers;
import org.achci.problem.Coordinates;

/** Guesses the roles of columns that have no headings. The caller must tell the user of the guess in a note. */
final class ColumnGuesser {
    /** Among fewer rows than this, the first is too often unlike the others by chance. */
    private static final int FEWEST_TO_COMPARE = 4;

    private ColumnGuesser() {}

    /** Returns whether every row is just two coordinates, perhaps after a name or after an id that counts up. */
    static boolean areJustPoints(List<Row> rows) {
        int first = rows.get(0).indent();
        boolean labelled = Row.countUp(rows.stream().map(row -> row.cell(first)).toList())
                || rows.stream().noneMatch(row -> row.hasNumber(first));
        int width = rows.get(0).size();
        return rows.size() > 1
                && width - first <= (labelled ? 3 : 2)
                && rows.stream().allMatch(row -> row.size() == width && row.numbers() >= 2);
    }

    /**
     * Returns the guessed roles. The first two columns of numbers after any ids are the coordinates, or the first four
     * for orders.
     */
    static ColumnRoles of(TableParts parts, Optional<TableShape> shape) {
        int needed = shape.equals(Optional.of(TableShape.ORDERS)) ? 4 : 2;
        List<Row> body = parts.body().stream().filter(row -> row.size() > 1).toList();
        int width = body.isEmpty() ? 0 : body.get(0).size();
        List<Integer> numeric = new ArrayList<>();
        List<Integer> verbal = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            int at = column;
            if (2 * body.stream().filter(row -> row.hasNumber(at)).count() > body.size()) {
                numeric.add(at);
            } else if (!body.get(0).cell(at).isEmpty()) {
                verbal.add(at);
            }
        }
        int name = verbal.isEmpty() ? ColumnRoles.NONE : verbal.get(0);

        if (numeric.size() < needed) {
            Row top = body.stream().findFirst().or(parts::header).orElseThrow();
            throw top.line().unclearColumns("there are fewer than " + needed + " columns of numbers", "");
        }
        int first = numeric.get(0);
        // After a name, whole numbers are more often x than ids, unless they count.
        boolean ids = first == body.get(0).indent()
                || Row.countUp(body.stream().map(row -> row.cell(first)).toList());
        if (numeric.size() > needed && ids && parts.holdsIds(first)) {
            name = name == ColumnRoles.NONE ? numeric.get(0) : name;
            numeric = numeric.subList(1, numeric.size());
        }
        List<Column> axes =
                axes(NumberOrAngle.of(body.get(0).cell(numeric.get(0))), shape.equals(Optional.of(TableShape.PLACES)));
        ColumnRoles columns = ColumnRoles.given(
                List.of(),
                parts.titles(body.subList(0, 1)).stream()
                        .limit(Math.max(width, parts.header().map(Row::size).orElse(0)))
                        .toList());
        for (int at = 0; at < needed; at++) {
            columns = columns.with(
                    numeric.get(at), at < 2 ? axes.get(at) : axes.get(at - 2).delivery());
        }
        return name == ColumnRoles.NONE || columns.roles().get(name) != Column.UNUSED
                ? columns
                : columns.with(name, Column.NAME);
    }

    /** Returns a doubt if the guessed roles, or the first row, may as well be something else. */
    static Optional<String> doubt(TableParts parts, ColumnRoles columns, UsedCells stops) {
        List<Row> body = parts.body();
        Row first = body.get(0);
        List<Row> below = body.subList(1, body.size());
        int x = Collections.min(columns.coordinates());
        int y = Collections.max(columns.coordinates());
        boolean numbered = x > 0 && columns.of(Column.NAME) == x - 1 && first.hasNumber(x - 1);
        boolean plainIds = numbered
                && areCloseTogether(stops.all.stream().map(UsedCells.Stop::name).toList());
        if (!plainIds && below.size() >= FEWEST_TO_COMPARE && isSettings(first, below, stops.all.size() - 1)) {
            return Optional.of("Line " + first.number() + " (" + first.quoted() + ") is read as a node, but looks"
                    + " like a count or a size. If it is one, skip it (--skip " + first.number() + ").");
        }
        // What is read as x may be ids or demands, if it has only whole numbers and a further column could be y.
        List<String> xs = body.stream().map(row -> row.cell(x)).toList();
        boolean likeIds = !numbered && areCloseTogether(xs) && Set.copyOf(xs).size() == xs.size();
        boolean shifted = !hasFractions(body, x)
                && first.hasNumber(y + 1)
                && (likeIds || (hasFractions(body, y) && hasFractions(body, y + 1)));
        // Ids that lie far apart may be x, unless fractions follow them.
        return shifted || (numbered && !plainIds && !hasFractions(body, x))
                ? Optional.of("The table has no header, and its columns are read as \"" + columns.asOption()
                        + "\", but the coordinates may start in column " + (shifted ? x + 2 : x)
                        + ". A header or --columns says which.")
                : Optional.empty();
    }

    /** Returns whether a row of whole numbers counts the rows below and is unlike them, or is a round size around them. */
    private static boolean isSettings(Row first, List<Row> below, int count) {
        IntFunction<DoubleSummaryStatistics> range = column -> below.stream()
                .mapToDouble(row -> MatrixSample.value(row.cell(column)))
                .summaryStatistics();
        boolean counts = first.cell(0).equals(Integer.toString(count))
                && (hasFractions(below, 1) || count < range.apply(0).getMin());
        boolean bounds = IntStream.range(0, first.size()).allMatch(column -> {
            double size = MatrixSample.value(first.cell(column));
            return size >= 100
                    && (size % 10 == 0 || size % 16 == 0)
                    && size > range.apply(column).getMax();
        });
        return first.cells().stream().allMatch(Numbers::isDigits) && (counts || bounds);
    }

    private static boolean hasFractions(List<Row> rows, int column) {
        return rows.stream()
                .anyMatch(row -> row.hasNumber(column)
                        && !Numbers.isDigits(row.cell(column).replaceFirst("^[-−]", "")));
    }

    /** Returns whether numbers lie as close together as ids do, of which some may have been deleted. */
    private static boolean areCloseTogether(List<String> cells) {
        DoubleSummaryStatistics range =
                cells.stream().mapToDouble(MatrixSample::value).summaryStatistics();
        return range.getMax() - range.getMin() < 2 * cells.size();
    }

    /**
     * Returns the plain spelling of a whole number, which NumPy and pandas write as "2.0" or "2.000e+00". It is empty
     * for any other cell.
     */
    static Optional<String> wholeNumber(String cell) {
        if (Numbers.isDigits(cell)) {
            return Optional.of(cell);
        }
        double value = Numbers.isNumber(cell) ? Numbers.toDouble(cell) : Double.NaN;
        return value % 1 == 0 && Math.abs(value) <= Coordinates.LARGEST_VALUE
                ? Optional.of(cell.matches("[+-]\\d+") ? cell : Long.toString((long) value))
                : Optional.empty();
    }

    private static List<Column> axes(NumberOrAngle first, boolean degrees) {
        if (!first.angle() && !degrees) {
            return List.of(Column.X, Column.Y);
        }
        return first.compass().matches("[EW]") ? List.of(Column.LON, Column.LAT) : List.of(Column.LAT, Column.LON);
    }
}
