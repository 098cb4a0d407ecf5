package org.achci.format.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.problem.InputException;

/** The role of each column of a table, with its heading if it has one. */
record ColumnRoles(List<Column> roles, List<String> titles) {
    static final int NONE = -1;
    static final String ADVICE = "--columns (such as name,-,lat,lon), or File ▸ Columns and encoding";

    private static final List<Set<Column>> PLACES = List.of(
            Set.of(Column.X, Column.Y),
            Set.of(Column.LAT, Column.LON),
            Set.of(Column.X, Column.Y, Column.TO_X, Column.TO_Y),
            Set.of(Column.LAT, Column.LON, Column.TO_LAT, Column.TO_LON));

    /** The two sets of columns that can pair stops: the partners' names, or a type and an order. */
    private static final List<List<Column>> PAIRINGS =
            List.of(List.of(Column.PICKUP, Column.DELIVERY), List.of(Column.TYPE, Column.ORDER));

    /** Returns the roles that the user has named. Any further columns of the table are not used. */
    static ColumnRoles given(List<Column> roles, List<String> titles) {
        if (roles.stream().skip(titles.size()).anyMatch(role -> role != Column.UNUSED)) {
            throw new InputException(roles.size() + " columns are named, but the table has " + titles.size());
        }
        return new ColumnRoles(
                IntStream.range(0, titles.size())
                        .mapToObj(at -> at < roles.size() ? roles.get(at) : Column.UNUSED)
                        .toList(),
                titles);
    }

    /** Refuses a set of roles from which no instance can be built, such as an x without a y. */
    static void requireSound(List<Column> roles) {
        Set<Column> used = EnumSet.noneOf(Column.class);
        for (Column role : roles) {
            if (role != Column.UNUSED && !used.add(role)) {
                throw new InputException("two columns cannot both be " + role.title());
            }
        }
        int links = used.remove(Column.AFTER) ? 1 : 0;
        for (List<Column> pairing : PAIRINGS) {
            if (used.contains(pairing.get(0)) != used.contains(pairing.get(1))) {
                throw new InputException(
                        "stops are paired by two columns, " + pairing.get(0) + " and " + pairing.get(1));
            }
            links += used.removeAll(pairing) ? 1 : 0;
        }
        used.removeAll(List.of(Column.NAME, Column.LOAD));
        if (!PLACES.contains(used)) {
            throw new InputException(
                    "the columns must have x and y, or lat and lon, and for orders the same two of the delivery");
        }
        if (links + (used.size() > 2 ? 1 : 0) > 1) {
            throw new InputException(
                    "the constraints come from parents, from partners or from orders, but not from two of these");
        }
    }

    /** Returns the index of the column with this role, or {@link #NONE}. */
    int of(Column role) {
        return roles.indexOf(role);
    }

    boolean has(Column role) {
        return roles.contains(role);
    }

    /** Returns whether any columns are meant to give constraints. */
    boolean linked() {
        return has(Column.AFTER) || orders() || !pairing().isEmpty();
    }

    /** Returns the two columns that pair the stops, or an empty list if the table has none. */
    List<Integer> pairing() {
        return PAIRINGS.stream()
                .flatMap(List::stream)
                .filter(this::has)
                .map(this::of)
                .toList();
    }

    /**
     * Returns these roles with the pairing and load columns unused, for a table whose cells turn out to hold no pairs.
     */
    ColumnRoles unpaired() {
        return mapped(role -> role == Column.LOAD || PAIRINGS.stream().anyMatch(pairing -> pairing.contains(role))
                ? Column.UNUSED
                : role);
    }

    /** Returns the roles with only the first place of each row, taken as degrees or as a point on a plane. */
    ColumnRoles withOnePlace(boolean degrees) {
        return mapped(role -> switch (role) {
            case X, LON -> degrees ? Column.LON : Column.X;
            case Y, LAT -> degrees ? Column.LAT : Column.Y;
            case TO_X, TO_Y, TO_LAT, TO_LON -> Column.UNUSED;
            default -> role;
        });
    }

    private ColumnRoles mapped(UnaryOperator<Column> change) {
        return new ColumnRoles(roles.stream().map(change).toList(), titles);
    }

    boolean geographic() {
        return roles.contains(Column.LAT);
    }

    boolean orders() {
        return roles.contains(Column.TO_X) || roles.contains(Column.TO_LAT);
    }

    /** Returns the columns of x and y, or of longitude and latitude, for each place in a row. */
    List<Integer> coordinates() {
        List<Column> axes = geographic() ? List.of(Column.LON, Column.LAT) : List.of(Column.X, Column.Y);
        return Stream.concat(axes.stream(), axes.stream().map(Column::delivery))
                .map(this::of)
                .filter(at -> at != NONE)
                .toList();
    }

    ColumnRoles with(int column, Column role) {
        List<Column> changed = new ArrayList<>(roles);
        changed.set(column, role);
        return new ColumnRoles(changed, titles);
    }

    /**
     * Returns an otherwise unused column of ids or names by which a parent or partner may also be named, or
     * {@link #NONE}.
     */
    int alias() {
        return IntStream.range(0, has(Column.AFTER) || has(Column.PICKUP) ? titles.size() : 0)
                .filter(at -> roles.get(at) == Column.UNUSED)
                .filter(at -> Heading.of(titles.get(at)).is("id")
                        || (!roles.contains(Column.NAME)
                                && Heading.of(titles.get(at)).isName()))
                .findFirst()
                .orElse(NONE);
    }

    List<String> unusedTitles() {
        int alias = alias();
        return IntStream.range(0, roles.size())
                .filter(at -> roles.get(at) == Column.UNUSED && at != alias)
                .mapToObj(titles::get)
                .filter(title -> !title.isEmpty())
                .toList();
    }

    /** Returns the roles as they would be given to --columns. */
    String asOption() {
        return roles.stream().limit(20).map(Column::toString).collect(joining(","));
    }
}
