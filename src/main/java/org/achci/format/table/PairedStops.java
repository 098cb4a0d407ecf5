package org.achci.format.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.text.ArcList;
import org.achci.format.text.Line;
import org.achci.problem.Arc;
import org.achci.problem.Instance;
import org.achci.problem.Point;

/**
 * Builds an instance from a table with one stop in each row. The stops are paired by pickup and delivery columns, which
 * name the partner's row, by a type and an order, or by their names or loads.
 */
final class PairedStops {
    private final List<UsedCells.Stop> stops;
    private final ArcList arcs = new ArcList();

    private PairedStops(List<UsedCells.Stop> stops) {
        this.stops = stops;
    }

    /**
     * Returns the instance, or empty if nothing pairs the stops. Pairing columns may hold something else, such as amounts.
     */
    static Optional<Instance> read(UsedCells table) {
        PairedStops pairs = new PairedStops(table.all);
        boolean found = table.columns.has(Column.TYPE)
                ? pairs.byOrder()
                : table.columns.has(Column.PICKUP) && pairs.byPartner();
        List<Arc> arcs = found ? pairs.arcs.stream().toList() : ImpliedPairs.find(table);
        return arcs.isEmpty() ? Optional.empty() : Optional.of(instance(table, arcs));
    }

    private static Instance instance(UsedCells table, List<Arc> arcs) {
        List<UsedCells.Stop> stops = table.all;
        Set<Integer> paired = arcs.stream()
                .flatMap(arc -> Stream.of(arc.parent(), arc.child()))
                .collect(Collectors.toSet());
        List<Point> points =
                new ArrayList<>(stops.stream().map(stop -> table.point(stop, 0)).toList());
        List<String> labels = new ArrayList<>(table.labels(stops));
        int depot = IntStream.range(0, stops.size())
                .filter(node -> !paired.contains(node))
                .boxed()
                .min(Comparator.comparing(node -> !stops.get(node).calledDepot()))
                .orElse(stops.size());
        if (depot == stops.size()) {
            points.add(table.mean(points));
            labels.add("Depot");
            table.remarks.notes.add(
                    "The stops name no depot, so it is the mean of all places. To set one, add a row without a"
                            + " partner.");
        }
        return table.loaded(table.cloud(labels, points).constrainedBy(depot, arcs.stream()), stops::get);
    }

    /** Adds an arc from each pickup to each delivery of the same order. Returns false if no order has both. */
    private boolean byOrder() {
        Map<Heading.Side, Map<String, List<Integer>>> orders = IntStream.range(0, stops.size())
                .boxed()
                .collect(Collectors.groupingBy(this::side, Collectors.groupingBy(this::order)));
        Map<String, List<Integer>> pickups = orders.getOrDefault(Heading.Side.FROM, Map.of());
        Map<String, List<Integer>> deliveries = orders.getOrDefault(Heading.Side.TO, Map.of());
        if (pickups.keySet().stream().noneMatch(order -> !order.isEmpty() && deliveries.containsKey(order))) {
            return false;
        }
        for (int node = 0; node < stops.size(); node++) {
            Heading.Side side = side(node);
            List<Integer> partners =
                    (side == Heading.Side.FROM ? deliveries : pickups).getOrDefault(order(node), List.of());
            Line line = stops.get(node).line();
            boolean complete = !order(node).isEmpty() && !partners.isEmpty();
            if (side == Heading.Side.NONE && complete) {
                throw line.error(
                        "the type " + Line.quote(stops.get(node).pairing().get(0)) + " is neither pickup nor delivery");
            }
            if (side != Heading.Side.NONE && !complete) {
                throw line.error("the order " + Line.quote(order(node)) + " has no "
                        + (side == Heading.Side.FROM ? "delivery" : "pickup"));
            }
            for (int child : side == Heading.Side.FROM ? partners : List.<Integer>of()) {
                arcs.add(node, child, line.number());
            }
        }
        return true;
    }

    private Heading.Side side(int node) {
        return side(stops.get(node).pairing().get(0));
    }

    /** Returns whether a type of stop is a pickup, a delivery or neither. */
    static Heading.Side side(String type) {
        return type.equalsIgnoreCase("p")
                ? Heading.Side.FROM
                : type.equalsIgnoreCase("d")
                        ? Heading.Side.TO
                        : Heading.of(type).side();
    }

    private String order(int node) {
        return stops.get(node).pairing().get(1);
    }

    /**
     * Adds the arcs between stops that name each other by id, by name, or by row from 0 or from 1. Returns false if
     * none of these fits.
     */
    private boolean byPartner() {
        Stream<IntFunction<String>> namings = Stream.of(
                node -> stops.get(node).alias(),
                node -> stops.get(node).name(),
                Integer::toString,
                node -> Integer.toString(node + 1));
        return namings.anyMatch(this::byPartner);
    }

    private boolean byPartner(IntFunction<String> naming) {
        Map<String, Integer> nodes = new HashMap<>();
        IntStream.range(0, stops.size())
                .forEach(node -> nodes.putIfAbsent(PointTable.normalised(naming.apply(node)), node));
        IntBinaryOperator named = (node, column) -> nodes.getOrDefault(partner(node, column), -1);
        IntPredicate namedBack = node -> IntStream.of(0, 1)
                .anyMatch(column -> !partner(node, column).isEmpty()
                        && named.applyAsInt(node, column) >= 0
                        && named.applyAsInt(node, column) != node
                        && named.applyAsInt(named.applyAsInt(node, column), 1 - column) == node);
        boolean amounts = IntStream.range(0, stops.size())
                .anyMatch(
                        node -> !partner(node, 0).isEmpty() && !partner(node, 1).isEmpty());
        if (amounts || nodes.containsKey("") || IntStream.range(0, stops.size()).noneMatch(namedBack)) {
            return false;
        }
        for (int node = 0; node < stops.size(); node++) {
            String partner = partner(node, 0) + partner(node, 1);
            if (!partner.isEmpty() && !namedBack.test(node)) {
                throw stops.get(node)
                        .line()
                        .error("the partner " + Line.quote(partner) + " does not name this stop back");
            }
            if (!partner(node, 1).isEmpty()) {
                arcs.add(node, named.applyAsInt(node, 1), stops.get(node).line().number());
            }
        }
        return true;
    }

    /**
     * Returns the name that a stop gives for its pickup (column 0) or its delivery (column 1), or an empty string if it
     * gives none.
     */
    private String partner(int node, int column) {
        return partner(stops.get(node).pairing().get(column));
    }

    /** Returns the name in a cell, or an empty string if the cell stands for no partner. */
    static String partner(String cell) {
        return cell.matches("0*(\\.0*)?|-1?|(?i)na|nan|none") ? "" : PointTable.normalised(cell);
    }
}
