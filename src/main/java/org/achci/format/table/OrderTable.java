package org.achci.format.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.text.Numbers;
import org.achci.problem.Arc;
import org.achci.problem.Instance;
import org.achci.problem.Point;

/**
 * Builds an instance from a table with one order in each row. The nodes are the depot, and then each order's parent and
 * child.
 */
final class OrderTable {
    private OrderTable() {}

    static Instance read(UsedCells stops) {
        List<UsedCells.Stop> orders =
                stops.all.stream().filter(stop -> stop.has(0) && stop.has(1)).toList();
        Optional<UsedCells.Stop> depot = depot(stops);
        List<Point> places = orders.stream()
                .flatMap(order -> Stream.of(stops.point(order, 0), stops.point(order, 1)))
                .toList();
        Point start = depot.map(stop -> stops.point(stop, stop.has(0) ? 0 : 1)).orElseGet(() -> stops.mean(places));
        stops.remarks.notes.add(
                depot.map(stop -> "Line " + stop.line().number() + " has one place, which is the depot.")
                        .orElse("The orders name no depot, so it is the mean of all places. To set one, add a row with"
                                + " one place."));
        depot.filter(stop -> !isPlainDepot(stop, stops.all))
                .ifPresent(
                        stop -> stops.remarks.doubts.add("Line " + stop.line().number()
                                + " has only one place, and is read as the depot, but may be an order that"
                                + " lacks the other."));
        String depotName = depot.map(UsedCells.Stop::name)
                .filter(text -> !text.isEmpty() && !Numbers.isDigits(text))
                .orElse("Depot");
        Stream<String> labels = stops.labels(orders).stream()
                .flatMap(order -> Numbers.isDigits(order)
                        ? Stream.of("P" + order, "D" + order)
                        : Stream.of(order + " pickup", order + " delivery"));
        List<String> names = Stream.concat(Stream.of(depotName), labels).toList();
        List<Point> points = Stream.concat(Stream.of(start), places.stream()).toList();
        Stream<Arc> arcs = IntStream.range(0, orders.size()).mapToObj(order -> new Arc(2 * order + 1, 2 * order + 2));
        return stops.loaded(stops.cloud(names, points).constrainedBy(0, arcs), parent -> orders.get(parent / 2));
    }

    /** A depot is called so, or stands first, or stands last without an order's number. */
    private static boolean isPlainDepot(UsedCells.Stop stop, List<UsedCells.Stop> all) {
        return stop.calledDepot()
                || stop.equals(all.get(0))
                || (stop.equals(all.get(all.size() - 1)) && !stop.name().matches(".*[1-9].*"));
    }

    private static Optional<UsedCells.Stop> depot(UsedCells stops) {
        List<UsedCells.Stop> others =
                stops.all.stream().filter(stop -> !stop.has(0) || !stop.has(1)).toList();
        for (UsedCells.Stop stop : others) {
            if (!stop.equals(others.get(0)) || !(stop.has(0) || stop.has(1))) {
                throw stop.line().error("this order has only one place or none, and just one row can be the depot");
            }
        }
        return others.stream().findFirst();
    }
}
