package org.achci.format.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.text.ArcList;
import org.achci.format.text.Ids;
import org.achci.format.text.Line;
import org.achci.problem.Instance;
import org.achci.problem.Point;

/** Builds an instance from a table with one node in each row, and perhaps a column of its parents. */
final class PointTable {
    private PointTable() {}

    static Instance read(UsedCells stops) {
        List<Point> points =
                stops.all.stream().map(stop -> stops.point(stop, 0)).toList();
        Instance cloud = stops.cloud(stops.labels(stops.all), points);
        return stops.columns.of(Column.AFTER) == ColumnRoles.NONE
                ? cloud
                : stops.loaded(constrained(cloud, stops.all), stops.all::get);
    }

    private static Instance constrained(Instance cloud, List<UsedCells.Stop> stops) {
        Ids ids = Ids.of(cloud.labels());
        Map<String, List<Integer>> byName = index(stops, stop -> Stream.of(stop.name()));
        Map<String, List<Integer>> byAlias = index(
                stops,
                stop -> Stream.of(stop.name(), stop.alias())
                        .map(PointTable::normalised)
                        .distinct());
        ArcList arcs = new ArcList();
        for (int node = 0; node < stops.size(); node++) {
            UsedCells.Stop stop = stops.get(node);
            for (String cell : stop.after().split("\\|", -1)) {
                String parent = cell.strip();
                // A parent that matches no name exactly may still match one in another letter case, or match an id.
                List<Integer> fitting = ids.has(parent)
                        ? byName.getOrDefault(parent, List.of())
                        : byAlias.getOrDefault(normalised(parent), List.of());
                if (parent.isEmpty()
                        || (!ids.has(parent) && fitting.isEmpty() && parent.matches("(?i)[-–—]|n/?a|nan|none"))) {
                    continue;
                }
                if (fitting.size() > 1) {
                    throw stop.line()
                            .error("the parent " + Line.quote(parent) + " is ambiguous: " + fitting.size()
                                    + " nodes are called so");
                }
                Line line = stop.line();
                int found = fitting.isEmpty() ? line.blame(() -> ids.node(parent, "parent")) : fitting.get(0);
                arcs.add(found, node, line.number());
            }
        }
        return stops.get(0).line().blame(() -> arcs.constrain(cloud));
    }

    /** Returns the form in which names are compared: in lower case, and with "2.0" as "2". */
    static String normalised(String name) {
        return ColumnGuesser.wholeNumber(name).orElse(name).toLowerCase(Locale.ROOT);
    }

    private static Map<String, List<Integer>> index(
            List<UsedCells.Stop> stops, Function<UsedCells.Stop, Stream<String>> keys) {
        Map<String, List<Integer>> nodes = new HashMap<>();
        IntStream.range(0, stops.size())
                .forEach(node -> keys.apply(stops.get(node))
                        .forEach(key -> nodes.computeIfAbsent(key, absent -> new ArrayList<>(1))
                                .add(node)));
        return nodes;
    }
}
