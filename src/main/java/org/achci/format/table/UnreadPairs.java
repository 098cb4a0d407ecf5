package org.achci.format.table;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Looks for pickups and deliveries that a table pairs in a way that is not read: by names such as p1 and d1, or by opposite loads. */
final class UnreadPairs {
    private static final Pattern STOP = Pattern.compile("(?i)(?:(p|pick-?up)|d|delivery|drop-?off)[ _-]?(\\d++)");

    private final int[] loadColumns;
    private final Set<String> pickups = new HashSet<>();
    private final Set<String> deliveries = new HashSet<>();
    private final Set<String> loaded = new HashSet<>();
    private final Set<String> unloaded = new HashSet<>();

    UnreadPairs(ColumnRoles columns) {
        loadColumns = IntStream.range(0, columns.titles().size())
                .filter(at -> {
                    Heading heading = Heading.of(columns.titles().get(at));
                    return heading.is("load") || heading.is("demand");
                })
                .limit(1)
                .toArray();
    }

    void take(Row row) {
        for (String cell : row.cells()) {
            Matcher stop = STOP.matcher(cell);
            if (stop.matches()) {
                (stop.group(1) == null ? deliveries : pickups).add(stop.group(2));
                break;
            }
        }
        for (int column : loadColumns) {
            String load = row.cell(column);
            if (row.hasNumber(column) && !MatrixSample.isPadding(load)) {
                (load.startsWith("-") ? unloaded : loaded).add(load.replaceFirst("^[+-]", ""));
            }
        }
    }

    Optional<String> note() {
        boolean byName = !pickups.isEmpty() && deliveries.containsAll(pickups);
        boolean byLoad = !loaded.isEmpty() && loaded.equals(unloaded);
        return byName || byLoad
                ? Optional.of(
                        "The " + (byName ? "names" : "loads")
                                + " suggest pickups and deliveries, but such pairs are not read. To pair the stops, add a column \"type\" with pickup or delivery, and a column \"order\" that is the same for both.")
                : Optional.empty();
    }
}
