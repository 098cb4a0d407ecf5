package org.achci.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.achci.format.text.Numbers;
import org.achci.problem.Coordinates;

/** Guesses the roles of columns that have no headings. The caller must tell the user of the guess in a note. */
final class ColumnGuesser {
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
    static ColumnRoles of(TableParts parts, Optional<TableShape> shape) throws IOException {
        int needed = shape.equals(Optional.of(TableShape.ORDERS)) ? 4 : 2;
        List<Row> body = parts.body().stream().filter(row -> row.size() > 1).toList();
        int width = body.get(0).size();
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
        if (numeric.size() < 2) {
            numeric = IntStream.range(0, width)
                    .filter(body.get(0)::hasNumber)
                    .boxed()
                    .toList();
        }
        int name = verbal.isEmpty() ? ColumnRoles.NONE : verbal.get(0);
        boolean startsWithNumbers = numeric.indexOf(body.get(0).indent()) == 0;
        if (numeric.size() < needed) {
            throw body.get(0).line().unclearColumns("there are fewer than " + needed + " columns of numbers", "");
        }
        if (numeric.size() > needed && startsWithNumbers && holdsIds(parts, numeric.get(0))) {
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

    /** Returns whether a column could hold ids, which means that its numbers are all whole and all different. */
    static boolean holdsIds(TableParts parts, int column) throws IOException {
        Set<String> seen = new HashSet<>();
        AtomicBoolean ids = new AtomicBoolean(true);
        parts.sheet().rows(parts.first(), row -> {
            String cell = row.cell(column);
            if (row.hasNumber(column)) {
                Coordinates.requireWithinLimit(seen.size() + 1L);
                if (wholeNumber(cell).filter(seen::add).isEmpty()) {
                    ids.set(false);
                }
            }
        });
        return ids.get();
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
