package org.achci.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.text.Ids;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.Remarks;
import org.achci.problem.Arc;
import org.achci.problem.Cargo;
import org.achci.problem.Coordinates;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Metric;
import org.achci.problem.Point;

/**
 * The body of a table of points or orders, reduced to the cells that are used. It parses their coordinates and loads.
 */
final class UsedCells {

    /**
     * The used cells of one row.
     *
     * @param alias a second name by which other rows may refer to this one
     * @param after the names of the parents
     * @param pairing the two cells that pair the stop, or an empty list
     * @param end the pickup or delivery that the row's name stands for
     * @param coordinates the unparsed x and y of each place in the row
     */
    record Stop(
            Line line,
            String name,
            String alias,
            String after,
            String load,
            List<String> pairing,
            Optional<ImpliedPairs.End> end,
            List<String> coordinates,
            boolean calledDepot,
            boolean calledTotal) {
        boolean has(int place) {
            return !(coordinates.get(2 * place) + coordinates.get(2 * place + 1)).isEmpty();
        }
    }

    final ColumnRoles columns;
    final List<Stop> all = new ArrayList<>();
    final Remarks remarks;
    private final TableParts parts;
    private final List<Integer> places;
    private final List<Integer> pairing;
    /** The columns in which a formula must have a value. Loads count only beside constraints. */
    private final List<Integer> needed;

    private final int alias;
    private final int topWidth;
    /** Whether a missing cell between blanks would move another number into a coordinate's place unseen. */
    private final boolean mayShift;

    private DecimalMark mark = DecimalMark.POINT;

    private UsedCells(TableParts parts, ColumnRoles columns) {
        this.parts = parts;
        this.remarks = parts.sheet().remarks();
        this.columns = columns;
        this.places = columns.coordinates();
        this.pairing = columns.pairing();
        this.needed = IntStream.range(0, columns.roles().size())
                .filter(at ->
                        columns.roles().get(at) != Column.UNUSED && (columns.linked() || at != columns.of(Column.LOAD)))
                .boxed()
                .toList();
        this.alias = columns.alias();
        this.topWidth = parts.header()
                .or(() -> parts.body().stream().findFirst())
                .map(Row::width)
                .orElse(0);
        int next = Collections.max(places) + 1;
        this.mayShift =
                parts.sheet().splitBy(Separator.BLANKS) && parts.body().stream().anyMatch(row -> row.hasNumber(next));
    }

    static UsedCells read(TableParts parts, ColumnRoles columns) {
        UsedCells stops = new UsedCells(parts, columns);
        parts.sheet().rows(parts.first(), stops::take);
        if (stops.all.isEmpty()) {
            throw new Line(parts.header().map(Row::number).orElse(parts.first()), "")
                    .error("there are no rows below the header");
        }
        stops.dropTotals();
        stops.mark = stops.decimalMark();
        return stops;
    }

    Instance cloud(List<String> labels, List<Point> points) {
        return Instance.cloud(parts.sheet().name(), Ids.unique(labels), Coordinates.of(metric(), points));
    }

    private Metric metric() {
        return columns.geographic() ? Metric.GREAT_CIRCLE : Metric.EXACT_2D;
    }

    /** Returns a row's first place (0), or the delivery of an order (1). */
    Point point(Stop stop, int place) {
        return stop.line()
                .blame(() -> new Point(
                        value(stop.coordinates().get(2 * place), "longitude", "[EW]?", 360),
                        value(stop.coordinates().get(2 * place + 1), "latitude", "[NS]?", 90)));
    }

    /** Returns the mean of the places, which may lie on both sides of longitude 180. */
    Point mean(List<Point> points) {
        return Point.centroid(Coordinates.of(metric(), points).positions());
    }

    /**
     * Returns the instance with the load from each parent's row. If any of these is not a number, that is a doubt, and no
     * load is used.
     */
    Instance loaded(Instance instance, IntFunction<Stop> rowOfParent) {
        Map<Integer, Stop> rows = instance.precedence()
                .arcs()
                .map(Arc::parent)
                .distinct()
                .filter(parent -> !rowOfParent.apply(parent).load().isEmpty())
                .collect(Collectors.toMap(parent -> parent, rowOfParent::apply));
        try {
            DecimalMark.Evidence evidence = new DecimalMark.Evidence(parts.sheet());
            rows.values().forEach(stop -> evidence.add(stop.line(), stop.load(), "load"));
            Map<Integer, Double> loads = new HashMap<>();
            DecimalMark ofLoads = evidence.mark(false);
            rows.forEach((parent, stop) -> loads.put(parent, ofLoads.parse(stop.load())));

            return instance.withCargo(new Cargo(loads, Cargo.NO_CAPACITY));
        } catch (InputException e) {
            remarks.doubts.add("The loads cannot be read (" + e.getMessage() + "), so each is 1.");
            return instance;
        }
    }

    /** Returns the names as unique labels, or the numbers from 1 if the rows have no names. */
    List<String> labels(List<Stop> stops) {
        if (stops.stream().allMatch(stop -> stop.name().isEmpty())) {
            return Instance.numbers(stops.size());
        }
        stops.stream().filter(stop -> stop.name().isEmpty()).findFirst().ifPresent(stop -> {
            throw stop.line().error("this row has no name");
        });
        List<String> numbers = stops.stream()
                .flatMap(stop -> ColumnGuesser.wholeNumber(stop.name()).stream())
                .toList();
        List<String> names = numbers.size() == stops.size()
                ? numbers
                : stops.stream().map(Stop::name).toList();
        List<String> labels = Ids.unique(names);
        if (!labels.equals(names)) {
            remarks.notes.add("A name that is repeated has its count, as in "
                    + labels.get(Arrays.mismatch(labels.toArray(), names.toArray())) + ".");
        }
        return labels;
    }

    private void take(Row row) {
        if ((row.isComment() && !row.hasNumber(places.get(0)))
                || row.isDelimiter()
                || (row.filled() == 1 && row.cells().contains(Row.NO_VALUE))) {
            return;
        }
        Coordinates.requireWithinLimit((all.size() + 1L) * places.size() / 2);
        int width = columns.roles().size();
        int load = columns.of(Column.LOAD);
        if (row.size() > width && !hasOnlySpareCellsPast(width, row)) {
            throw new InputException("this row has " + row.size() + " cells, but the table has " + width + " columns"
                    + (parts.sheet().splitBy(Separator.COMMA)
                            ? "; decimal commas need quotes, or semicolons between the cells"
                            : ""));
        }
        needed.forEach(at -> Row.requireValue(row.cell(at)));
        remarkOn(row);
        all.add(new Stop(
                new Line(row.number(), ""),
                TableWriter.unguarded(row.cell(columns.of(Column.NAME))),
                row.cell(alias),
                TableWriter.unguarded(row.cell(columns.of(Column.AFTER))),
                row.hasDays(load) ? "a date or a time" : row.numberText(load),
                pairing.isEmpty() ? List.of() : pairing.stream().map(row::cell).toList(),
                ImpliedPairs.named(row, columns.of(Column.NAME)),
                places.stream().map(row::numberText).toList(),
                row.cells().stream().anyMatch("depot"::equalsIgnoreCase),
                row.cells().stream().anyMatch(Totals::isHeading)));
    }

    private void remarkOn(Row row) {
        int width = columns.roles().size();
        boolean endsInParents = columns.of(Column.AFTER) == width - 1;
        // The depot, in the first row or alone in an order's, often lacks a load or a time.
        boolean depot = all.isEmpty() || (columns.orders() && !row.hasNumber(Collections.max(places)));
        if (mayShift && !depot && row.size() < width - (endsInParents ? 1 : 0) && remarks.isFirst("short")) {
            remarks.doubts.add("Line " + row.number()
                    + " lacks a cell, and between blanks there is no telling which. It is taken to be the last.");
        }
        if (row.size() > width && remarks.isFirst("long")) {
            (endsInParents ? remarks.doubts : remarks.notes)
                    .add("Not used: the cells past the last column, first on line " + row.number()
                            + (endsInParents ? ". Several parents are separated by |." : "."));
        }
        places.stream().filter(row::hasDays).forEach(column -> row.doubtDate(column, "coordinate", remarks));
    }

    /**
     * Returns whether a row's extra cells lie in columns that the top row has too, as when every line ends in a comma. An
     * extra number between commas does not count, since a decimal comma may have pushed it there.
     */
    private boolean hasOnlySpareCellsPast(int width, Row row) {

        return row.width() <= topWidth
                && !(parts.sheet().splitBy(Separator.COMMA)
                        && IntStream.range(width, row.size()).anyMatch(row::hasNumber));
    }

    /** Drops a last row of totals. A stop may be called "Sum", so the row must also lack a coordinate or hold the columns' sums. */
    private void dropTotals() {
        Stop last = all.get(all.size() - 1);
        if (all.size() > 1
                && last.calledTotal()
                && (!last.coordinates().stream().allMatch(NumberOrAngle::isNumber)
                        || Stream.of(DecimalMark.values()).anyMatch(this::endsInSums))) {
            all.remove(all.size() - 1);
            remarks.notes.add(
                    "Not used: the row of totals on line " + last.line().number() + ".");
        }
    }

    private boolean endsInSums(DecimalMark with) {
        return IntStream.range(0, places.size()).allMatch(at -> {
            double[] column = all.stream()
                    .map(stop -> stop.coordinates().get(at))
                    .mapToDouble(cell -> with.reads(cell) ? with.parse(cell) : Double.NaN)
                    .toArray();
            return Totals.endsInSum(column, 0, 1, column.length - 1);
        });
    }

    /**
     * Returns the decimal mark that suits every coordinate. It refuses a table whose only evidence is a number such as
     * "1,234".
     */
    private DecimalMark decimalMark() {
        DecimalMark.Evidence evidence = new DecimalMark.Evidence(parts.sheet());
        for (Stop stop : all) {
            for (int at = 0; at < places.size(); at++) {
                String cell = stop.coordinates().get(at);
                if (cell.isEmpty() && (!columns.orders() || stop.has(at / 2))) {
                    throw stop.line().error("a coordinate is missing");
                }
                if (!cell.isEmpty()) {
                    evidence.add(stop.line(), NumberOrAngle.of(cell).digits(), "coordinate");
                }
            }
        }

        return evidence.mark(columns.geographic());
    }

    private double value(String cell, String angle, String compass, double limit) {
        NumberOrAngle numeral = NumberOrAngle.of(cell);
        if (!columns.geographic()) {
            return mark.parse(cell);
        }
        double value = numeral.value(mark);
        if (Math.abs(value) > limit || !numeral.compass().matches(compass)) {
            throw new InputException("the " + angle + " " + (numeral.angle() ? cell : Numbers.exact(value))
                    + (Math.abs(value) > limit ? " is past ±" + (int) limit : " points along the other axis")
                    + "; are the columns swapped?");
        }
        return value;
    }
}
