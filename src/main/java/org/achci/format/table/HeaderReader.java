package org.achci.format.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.text.Line;
import org.achci.problem.InputException;

/**
 * Works out each column's role from a table's header. It refuses a header that can be read in two equally good ways.
 */
final class HeaderReader {
    private final Line line;
    private final List<String> titles;
    private final List<Heading> headings;

    HeaderReader(Line line, List<String> titles) {
        this.line = line;
        this.titles = titles;
        this.headings = titles.stream().map(Heading::of).toList();
    }

    /** Returns whether the header names both axes. */
    boolean namesPlaces() {
        return !pairs(heading -> true).isEmpty();
    }

    /** Returns whether the coordinates are headed simply x and y, or lat and lon. */
    boolean plain() {
        return pairs(heading -> heading.rank() == Heading.Rank.PLAIN).size() == 1;
    }

    ColumnRoles columns() {
        ColumnRoles columns = ColumnRoles.given(List.of(), titles);
        List<Integer> places = places();
        for (int i = 0; i < places.size(); i++) {
            Column axis = headings.get(places.get(i)).axis();
            columns = columns.with(places.get(i), i < 2 ? axis : axis.delivery());
        }
        boolean orders = places.size() > 2;
        boolean plainAfter = headings.stream().anyMatch(heading -> heading.is("after"));
        int after = orders ? ColumnRoles.NONE : only(heading -> plainAfter ? heading.is("after") : heading.isParents());
        ColumnRoles linked =
                after != ColumnRoles.NONE ? columns.with(after, Column.AFTER) : orders ? columns : paired(columns);
        boolean pairs = !linked.pairing().isEmpty();
        // Without columns for constraints, any amounts may turn out to pair the stops.
        boolean free = after == ColumnRoles.NONE && !orders && !pairs;
        int[] loads = find(heading ->
                        heading.is("load") || (pairs && heading.is("demand")) || (free && heading.isAmount()))
                .toArray();
        columns = loads.length == 1 || (free && loads.length > 1) ? linked.with(loads[0], Column.LOAD) : linked;
        int name = name(orders);
        return name == ColumnRoles.NONE || columns.roles().get(name) != Column.UNUSED
                ? columns
                : columns.with(name, Column.NAME);
    }

    /** Returns the columns whose headings suggest labels, such as "stop_name" or "order_no". Names come before ids. */
    int[] possibleNames() {
        return IntStream.concat(find(Heading::isName), find(Heading::isId)).toArray();
    }

    /**
     * Gives their roles to two columns whose headings suggest that they pair stops. Their cells decide later whether
     * they do.
     */
    private ColumnRoles paired(ColumnRoles columns) {
        OptionalInt pickup =
                find(heading -> heading.isPartner(Heading.Side.FROM)).findFirst();
        OptionalInt delivery =
                find(heading -> heading.isPartner(Heading.Side.TO)).findFirst();
        OptionalInt type = find(Heading::isType).findFirst();
        OptionalInt order = find(Heading::isOrder).findFirst();
        if (type.isPresent() && order.isPresent()) {
            return columns.with(type.getAsInt(), Column.TYPE).with(order.getAsInt(), Column.ORDER);
        }
        return pickup.isPresent() && delivery.isPresent()
                ? columns.with(pickup.getAsInt(), Column.PICKUP).with(delivery.getAsInt(), Column.DELIVERY)
                : columns;
    }

    InputException unclearColumns(String cause) {
        return line.unclearColumns(
                cause,
                ". The headings are "
                        + titles.stream().limit(20).map(Line::quote).collect(joining(", "))
                        + "; say what each holds with "
                        + ColumnRoles.ADVICE);
    }

    /** Returns the coordinate columns: two for points, or four for orders. */
    private List<Integer> places() {
        List<Integer> order = order();
        if (!order.isEmpty()) {
            return order;
        }
        for (Heading.Rank rank : Heading.Rank.values()) {
            List<List<Integer>> pairs = pairs(heading -> heading.rank().compareTo(rank) <= 0);
            List<List<Integer>> alike = pairs.stream()
                    .filter(pair -> headings.get(pair.get(0))
                            .qualifier()
                            .equals(headings.get(pair.get(1)).qualifier()))
                    .toList();
            if (pairs.size() == 1 || (rank == Heading.Rank.QUALIFIED && alike.size() == 1)) {
                return pairs.size() == 1 ? pairs.get(0) : alike.get(0);
            }
            if (!pairs.isEmpty()) {
                throw unclearColumns("more than one pair of columns could be the coordinates");
            }
        }
        throw unclearColumns("the header names no coordinates: neither x and y, nor lat and lon");
    }

    /**
     * Returns the two coordinate columns of the pickup and the two of the delivery, or an empty list if the rows are
     * not orders.
     */
    private List<Integer> order() {
        int[] digits = headings.stream()
                .filter(heading -> heading.axis() != Column.UNUSED)
                .mapToInt(Heading::digit)
                .filter(digit -> digit >= 0)
                .distinct()
                .sorted()
                .toArray();
        boolean numbered = digits.length == 2;
        List<List<Integer>> from =
                pairs(heading -> heading.side() == Heading.Side.FROM || (numbered && heading.digit() == digits[0]));
        if (from.isEmpty()) {
            // If only the delivery's columns say what they are, the other pair of coordinates is the pickup.
            from = pairs(heading -> heading.side() == Heading.Side.NONE && heading.digit() < 0);
        } else if (plain()) {
            return List.of();
        }
        List<List<Integer>> to =
                pairs(heading -> heading.side() == Heading.Side.TO || (numbered && heading.digit() == digits[1]));
        boolean one = from.size() == 1
                && to.size() == 1
                && headings.get(from.get(0).get(0)).axis()
                        == headings.get(to.get(0).get(0)).axis();
        return one ? Stream.concat(from.get(0).stream(), to.get(0).stream()).toList() : List.of();
    }

    /**
     * Returns the column of labels. Beside plain x and y it must be headed just "name" or "id", so that existing tours,
     * which number the nodes of such tables, stay valid.
     */
    private int name(boolean orders) {
        for (String word : List.of("name", "id")) {
            int column = only(heading -> heading.is(word));
            if (column != ColumnRoles.NONE) {
                return column;
            }
        }
        return plain() || orders
                ? ColumnRoles.NONE
                : IntStream.of(possibleNames()).findFirst().orElse(ColumnRoles.NONE);
    }

    /**
     * Returns the combinations of an x column with a y column, or a longitude with a latitude. It takes at most eight
     * columns per axis, since two already make the header ambiguous.
     */
    private List<List<Integer>> pairs(Predicate<Heading> allowed) {
        List<List<Integer>> pairs = new ArrayList<>();
        for (List<Column> axes : List.of(List.of(Column.X, Column.Y), List.of(Column.LON, Column.LAT))) {
            int[] seconds = find(heading -> heading.axis() == axes.get(1) && allowed.test(heading))
                    .limit(8)
                    .toArray();
            find(heading -> heading.axis() == axes.get(0) && allowed.test(heading))
                    .limit(8)
                    .forEach(first -> IntStream.of(seconds).forEach(second -> pairs.add(List.of(first, second))));
        }
        return pairs;
    }

    /** Returns the column with such a heading, or {@link ColumnRoles#NONE}. It refuses a header that has two. */
    private int only(Predicate<Heading> wanted) {
        int[] found = find(wanted).toArray();
        if (found.length > 1) {
            throw unclearColumns("columns " + (found[0] + 1) + " and " + (found[1] + 1) + " have the same heading");
        }
        return found.length == 0 ? ColumnRoles.NONE : found[0];
    }

    private IntStream find(Predicate<Heading> wanted) {
        return IntStream.range(0, headings.size()).filter(at -> wanted.test(headings.get(at)));
    }
}
