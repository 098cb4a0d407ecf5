package org.achci.format.routing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.achci.format.text.ArcList;
import org.achci.format.text.Ids;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.Parsed;
import org.achci.format.text.Remarks;
import org.achci.format.text.TextFile;
import org.achci.problem.Cargo;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Metric;
import org.achci.problem.Point;

/**
 * Reads the rows of stops that the vehicle routing benchmarks have in common: fixed columns of numbers, with the depot
 * first. A <i>form</i> names the columns, as in "id x y load".
 */
final class StopRows {
    /** One row, with its values in the order of the form. The text of its line is cut down to the id. */
    record Stop(Line line, List<String> form, List<Double> values) {
        double get(String field) {
            return values.get(form.indexOf(field));
        }

        Point place() {
            return form.contains("x") ? new Point(get("x"), get("y")) : new Point(get("lon"), get("lat"));
        }
    }

    final List<Stop> stops = new ArrayList<>();
    final Remarks remarks;

    /** The number of the line that ends the rows, if there is one. */
    int endLine = Integer.MAX_VALUE;

    /** Reads the rows below the given line, and stops at the first line that {@code end} matches. */
    StopRows(TextFile text, String form, Line above, Pattern end) {
        remarks = text.remarks();
        List<String> fields = List.of(form.split(" ", -1));
        text.visit(line -> {
            boolean below = line.number() > above.number();
            if (below && end.matcher(line.text()).matches()) {
                endLine = line.number();
            } else if (below && !line.text().equalsIgnoreCase("EOF")) {
                Coordinates.requireWithinLimit(stops.size() + 1L);
                List<String> cells = line.fields(form);
                List<Double> values = IntStream.range(0, cells.size())
                        .mapToObj(at -> Numbers.parse(cells.get(at), fields.get(at)))
                        .toList();
                stops.add(new Stop(new Line(line.number(), cells.get(0)), fields, values));
            }
            return line.number() < endLine;
        });
        if (stops.isEmpty()) {
            throw above.error("no rows of \"" + form + "\" follow");
        }
    }

    Ids ids() {
        Ids ids = new Ids();
        stops.forEach(stop -> stop.line().check(() -> ids.add(stop.line().text())));
        return ids;
    }

    List<Point> places() {
        return stops.stream().map(Stop::place).toList();
    }

    /** Returns the stops as an instance with unrounded Euclidean costs and no constraints. */
    Instance cloud(String name) {
        return Instance.cloud(name, ids().labels(), Coordinates.of(Metric.EXACT_2D, places()));
    }

    /** Adds the pairs that the columns "pickup" and "delivery" state. The two rows of a pair must name each other. */
    Instance paired(Instance cloud) {
        Ids ids = ids();
        ArcList arcs = new ArcList();
        for (int node = 0; node < stops.size(); node++) {
            Stop stop = stops.get(node);
            if (stop.get("delivery") != 0) {
                arcs.add(
                        node,
                        partner(stop, ids, "delivery", "pickup"),
                        stop.line().number());
            }
            if (stop.get("pickup") != 0) {
                partner(stop, ids, "pickup", "delivery");
            }
        }
        return arcs.constrain(cloud);
    }

    /** Returns the node in one of a stop's columns, and refuses it unless its row has the stop in the other. */
    private int partner(Stop stop, Ids ids, String column, String other) {
        int partner = stop.line().blame(() -> ids.node(Numbers.exact(stop.get(column)), column));
        if (stops.get(partner).get(other) != stop.get("id")) {
            throw stop.line()
                    .error("the " + column + " " + ids.labels().get(partner) + " does not name this node back");
        }
        return partner;
    }

    /** Lists the rules that a fleet of this size and the rows add, and that one tour here does not keep to. */
    void listRules(double vehicles) {
        if (stops.stream().anyMatch(stop -> stop.get("ready") != 0 || stop.get("due") != 0)) {
            remarks.unchecked.add("time windows");
        }
        if (vehicles > 1) {
            remarks.unchecked.add("further vehicles");
        }
    }

    /** Adds the pairs' loads to the instance. A capacity of 0 is none. */
    Parsed.Nodes withLoads(Instance instance, String layout, double capacity) {
        // Every stop's load is passed on, because the instance itself drops those of nodes that are not parents.
        Map<Integer, Double> loads = new HashMap<>();
        IntStream.range(0, stops.size())
                .forEach(node -> loads.put(node, Math.abs(stops.get(node).get("load"))));
        remarks.notes.add("This is " + layout
                + " layout. One vehicle drives it all here, without time windows or service times.");
        OptionalDouble limit = capacity > 0 ? OptionalDouble.of(capacity) : OptionalDouble.empty();
        return new Parsed.Nodes(instance.withCargo(new Cargo(loads, Cargo.NO_CAPACITY)), false, limit);
    }
}
