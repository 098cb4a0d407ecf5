package org.achci.format.table;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.problem.Arc;
import org.achci.problem.Instance;

/**
 * Finds the constraints of a table that has no columns for them. Pairs by name, such as p1 and d1, or by opposite loads
 * are read if they are plain. Any other sign of constraints is a doubt, since a layout would put invented ones in their
 * place.
 */
public final class ImpliedPairs {
    private static final String PICKUP = "pick[ _-]?up|pick|pu|collect(?:ion)?|origin";
    private static final String DELIVERY = "delivery?|del|drop[ _-]?off|drop|do|dest(?:ination)?";
    /** A single letter or a sign marks a stop only beside a number, or a letter of its own, as in "p1" and "P_a". */
    private static final List<Pattern> NAMES = Stream.of(
                    "(?:(?<pickup>" + PICKUP + "|p|\\+)|" + DELIVERY + "|d|-)[ _#.-]*+(?<order>\\d++)",
                    "(?:(?<pickup>p)|d)[_-](?<order>\\p{L})",
                    "(?<order>\\d++)[ _]?(?:-?(?:(?<pickup>" + PICKUP + "|p|\\+)|" + DELIVERY + "|d)|-)",
                    "(?:(?<pickup>" + PICKUP + ")|" + DELIVERY + ")[ _:-]++(?<order>(?!off$|up$).+)",
                    "(?<order>.*[^ _:(-])[ _:(-]++(?:(?<pickup>" + PICKUP + ")|" + DELIVERY + ")\\)?")
            .map(pattern -> Pattern.compile(pattern, Pattern.CASE_INSENSITIVE))
            .toList();

    private static final int LONGEST_NAME = 80;

    /** One end of an order. */
    record End(boolean pickup, String order) {
        End other() {
            return new End(!pickup, order);
        }
    }

    private ImpliedPairs() {}

    /** Returns the end that a row's first name such as "p1" or "Smith delivery" stands for. */
    static Optional<End> named(Row row, int labels) {
        return IntStream.concat(IntStream.of(labels), IntStream.range(0, row.size()))
                .filter(at -> at == labels || !row.hasNumber(at))
                .mapToObj(at -> named(TableWriter.unguarded(row.cell(at))))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<End> named(String label) {
        if (label.isEmpty() || label.length() > LONGEST_NAME || Numbers.isDigits(label)) {
            return Optional.empty();
        }
        return NAMES.stream()
                .map(pattern -> pattern.matcher(label))
                .filter(Matcher::matches)
                .map(name -> new End(name.group("pickup") != null, PointTable.normalised(name.group("order"))))
                .findFirst();
    }

    /** Returns a doubt if the labels of an instance without constraints, such as a matrix, suggest pairs. */
    public static Optional<String> doubtOnLabels(Instance instance) {
        return !instance.constrained()
                        && !areCodes(instance.labels())
                        && suggestPairs(rowsByEnd(instance.labels().stream()
                                .map(ImpliedPairs::named)
                                .toList()))
                ? Optional.of(
                        "The names suggest pairs of a pickup and a delivery, but only a table of points is paired by"
                                + " names. List the pairs in the PRECEDENCE_SECTION of a TSPLIB file.")
                : Optional.empty();
    }

    /** Among A1, B1 and C1, the names P1 and D1 are just two more cells or shelves. */
    private static boolean areCodes(List<String> names) {
        return Stream.of("A", "B", "C")
                .allMatch(letter -> names.stream()
                        .anyMatch(Pattern.compile("(?i)" + letter + "\\W?\\d+").asMatchPredicate()));
    }

    private static Map<End, List<Integer>> rowsByEnd(List<Optional<End>> ends) {
        return IntStream.range(0, ends.size())
                .filter(row -> ends.get(row).isPresent())
                .boxed()
                .collect(Collectors.groupingBy(row -> ends.get(row).orElseThrow()));
    }

    private static boolean suggestPairs(Map<End, List<Integer>> rows) {
        // The first row may be a depot that is called D1, above points that are called P1, P2 and so on.
        boolean onlyDepot = rows.keySet().stream().filter(End::pickup).count() > 1
                && rows.entrySet().stream()
                        .allMatch(end -> end.getKey().pickup() || end.getValue().equals(List.of(0)));
        return !onlyDepot && rows.keySet().stream().map(End::other).anyMatch(rows::containsKey);
    }

    /** Returns the pairs, or an empty list if there are none that are plain. It adds its notes and doubts to the table. */
    static List<Arc> find(UsedCells table) {
        // Another column marks the pairs only if it marks most stops. Otherwise it holds notes, or postal districts.
        boolean most =
                2 * table.all.stream().flatMap(stop -> stop.end().stream()).count() > table.all.size();
        Function<UsedCells.Stop, Optional<End>> end =
                most ? UsedCells.Stop::end : stop -> named(stop.name()).or(() -> named(stop.alias()));
        boolean codes = areCodes(table.all.stream().map(UsedCells.Stop::name).toList());
        return paired(table, "names", codes ? stop -> Optional.empty() : end)
                .or(() -> paired(table, "loads", ImpliedPairs::loaded))
                .orElse(List.of());
    }

    private static Optional<End> loaded(UsedCells.Stop stop) {
        double load = MatrixSample.value(stop.load().replace('−', '-'));
        return Optional.of(new End(load > 0, Double.toString(Math.abs(load)))).filter(end -> Math.abs(load) > 0);
    }

    /** Returns empty if the ends suggest no pairs, and an empty list if the pairs that they suggest are in doubt. */
    private static Optional<List<Arc>> paired(
            UsedCells table, String by, Function<UsedCells.Stop, Optional<End>> endOf) {
        List<Optional<End>> ends = table.all.stream().map(endOf).toList();
        Map<End, List<Integer>> rows = rowsByEnd(ends);
        Function<End, List<Integer>> partners = end -> rows.getOrDefault(end.other(), List.of());
        if (!suggestPairs(rows)) {
            return Optional.empty();
        }
        for (int row = 0; row < ends.size(); row++) {
            int count = ends.get(row).map(partners).map(List::size).orElse(1);
            boolean depot = row == 0
                    && ends.get(0).filter(end -> end.order().equals("0")).isPresent();
            if (count > 1 || (count == 0 && !depot)) {
                table.remarks.doubts.add(
                        "The " + by + " suggest pairs of a pickup and a delivery, but the stop on line "
                                + table.all.get(row).line().number()
                                + (count == 0 ? " has no partner" : " has " + count + " possible partners")
                                + ", so no pairs are read. To pair the stops, add a column \"after\" with each"
                                + " delivery's pickup.");
                return Optional.of(List.of());
            }
        }

        table.remarks.notes.add("The " + by + " pair each pickup with its delivery.");
        return Optional.of(rows.keySet().stream()
                .filter(End::pickup)
                .flatMap(end -> partners.apply(end).stream()
                        .map(child -> new Arc(rows.getOrDefault(end, List.of()).get(0), child)))
                .sorted(Comparator.comparingInt(Arc::parent))
                .toList());
    }

    /** Returns a doubt on the first unused column that seems to hold constraints, judged by the given rows. */
    static Optional<String> doubtOnColumns(ColumnRoles columns, List<Row> rows, List<String> labels) {
        Set<String> nodes = labels.stream().map(PointTable::normalised).collect(Collectors.toSet());
        return IntStream.range(0, columns.roles().size())
                .filter(at -> columns.roles().get(at) == Column.UNUSED && holdsConstraints(columns, at, rows, nodes))
                .mapToObj(at -> "Column " + (at + 1)
                        + (columns.titles().get(at).isEmpty()
                                ? ""
                                : " (" + Line.quote(columns.titles().get(at)) + ")")
                        + " seems to hold pairs or other constraints, but is not read. List each node's parents in a"
                        + " column \"after\", or pair the stops by the columns \"type\" and \"order\".")
                .findFirst();
    }

    private static boolean holdsConstraints(ColumnRoles columns, int column, List<Row> rows, Set<String> nodes) {
        Heading heading = Heading.of(columns.titles().get(column));
        List<String> cells = rows.stream()
                .map(row -> PairedStops.partner(row.cell(column)))
                .filter(cell -> !cell.isEmpty())
                .toList();
        boolean bothSides = cells.stream()
                        .map(PairedStops::side)
                        .collect(Collectors.toSet())
                        .containsAll(List.of(Heading.Side.FROM, Heading.Side.TO))
                && (heading.isType() || cells.stream().distinct().count() < cells.size());
        Collection<Long> repeats = cells.stream()
                .collect(Collectors.groupingBy(cell -> cell, Collectors.counting()))
                .values();
        boolean namesNodes = cells.size() < rows.size()
                && nodes.containsAll(cells)
                && cells.stream().noneMatch(NumberOrAngle::isNumber);
        // A stop of a pair is a pickup or a delivery, so at least half of a column for one of these is empty.
        boolean oneSide = heading.side() != Heading.Side.NONE
                && heading.isPartner(heading.side())
                && 2 * cells.size() <= rows.size();
        List<Optional<End>> ends = cells.stream().map(ImpliedPairs::named).toList();
        return !cells.isEmpty()
                && (heading.isRelation()
                        || (!ends.contains(Optional.empty()) && suggestPairs(rowsByEnd(ends)))
                        || bothSides
                        || namesNodes
                        || oneSide
                        || (heading.isOrder()
                                && repeats.stream().filter(count -> count == 2).count() > repeats.size() / 2));
    }
}
