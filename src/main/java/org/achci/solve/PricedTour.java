package org.achci.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.achci.problem.Costs;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;

/** A tour with the tables that price any {@link Move} on it, and judge its constraints, in about constant time. */
final class PricedTour {
    private final Instance instance;
    private final Costs costs;
    private final int[] walk;
    private final int[] placeOf;
    private final double[] edgeCost;

    /** For each place, the first later place up to which the stretch holds a parent and its child. */
    private final int[] reversibleBefore;

    /** The load aboard on leaving each place, or nothing if there is no capacity. */
    private final double[] aboard;

    private final boolean overloaded;

    PricedTour(Instance instance, Tour tour) {
        this.instance = instance;
        costs = instance.costs();
        walk = Arrays.copyOf(tour.nodes().toArray(), tour.size() + (instance.open() ? 0 : 1));
        walk[edges()] = instance.open() ? tour.last() : tour.node(0);
        placeOf = new int[instance.size()];
        edgeCost = new double[edges()];
        reversibleBefore = new int[walk.length];
        for (int place = 0; place < tour.size(); place++) {
            placeOf[walk[place]] = place;
        }
        reversibleBefore[edges()] = edges();
        for (int place = edges() - 1; place >= 0; place--) {
            edgeCost[place] = cost(place, place + 1);
            reversibleBefore[place] = Math.min(reversibleBefore[place + 1], earliestChildAfter(place, place));
        }
        aboard = instance.cargo().limited() ? instance.aboard(tour) : new double[0];
        overloaded = !Arrays.stream(aboard).allMatch(instance.cargo()::holds);
    }

    /** Returns the number of edges, which is also the place at which the last one arrives. */
    int edges() {
        return walk.length - 1;
    }

    int node(int place) {
        return walk[place];
    }

    /** Returns the edge that leaves the node. For the end of an open path it is {@link #edges}, which is no edge. */
    int edgeFrom(int node) {
        return placeOf[node];
    }

    /** Returns the edge that arrives at the node. For the start of an open path it is −1, which is no edge. */
    int edgeInto(int node) {
        return (node == walk[edges()] ? edges() : placeOf[node]) - 1;
    }

    double edgeCost(int edge) {
        return edgeCost[edge];
    }

    /** Returns the cost between two places. It is NaN for an edge that a matrix forbids, so that no move with that edge can win. */
    double cost(int from, int to) {
        double cost = costs.between(walk[from], walk[to]);
        return cost == Matrix.FORBIDDEN ? Double.NaN : cost;
    }

    /** Returns what it saves to take a stretch out of the tour. */
    double gain(int first, int last) {
        return edgeCost[first - 1] + edgeCost[last] - cost(first - 1, last + 1);
    }

    double shiftSaving(int first, int last, int edge, double gain) {
        return gain + edgeCost[edge] - cost(edge, first) - cost(last, edge + 1);
    }

    /** Returns what a reversal saves, given what it saves to drive the edges inside the stretch the other way. */
    double reversalSaving(int first, int last, double inside) {
        return inside + edgeCost[first - 1] + edgeCost[last] - cost(first - 1, last) - cost(first, last + 1);
    }

    /** Returns the first edge that a stretch may be shifted to, which is the one that leaves its latest parent. */
    int firstEdgeFor(int first, int last) {
        Precedence precedence = instance.precedence();
        int latest = 0;
        for (int place = first; place <= last; place++) {
            for (int p = 0; p < precedence.parentCount(walk[place]); p++) {
                int parent = placeOf[precedence.parent(walk[place], p)];
                latest = parent < first ? Math.max(latest, parent) : latest;
            }
        }
        return latest;
    }

    /** Returns the edge after the last one that a stretch may be shifted to, which is the one that leaves its earliest child. */
    int endEdgeFor(int first, int last) {
        int earliest = edges();
        for (int place = first; place <= last; place++) {
            earliest = Math.min(earliest, earliestChildAfter(place, last));
        }
        return earliest;
    }

    /**
     * Moves the bound on a shift's edges inwards, to the first place on the way there that would be overloaded. The nodes
     * that a stretch jumps over carry its load in addition if it goes back, and go without its deliveries if it goes on.
     */
    int boundByLoad(int first, int last, int bound) {
        if (!instance.cargo().limited()) {
            return bound;
        }
        int step = bound < first ? -1 : 1;
        double extra = step * (aboard[first - 1] - aboard[last]);
        int place = extra <= 0 ? bound : bound < first ? first - 1 : last + 1;
        while (place != bound && instance.cargo().holds(aboard[place] + extra)) {
            place += step;
        }
        return place;
    }

    /** Returns whether the stretch's own loads fit on an edge. That rules most shifts out in constant time under a tight capacity. */
    boolean hasRoom(int first, int last, int edge) {
        for (int place = first; place <= last && aboard.length > 0; place++) {
            if (!instance.cargo().holds(aboard[edge] + aboard[place] - aboard[edge < first ? first - 1 : last])) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether the vehicle is often too full for an average load, so that few stretches can move far. */
    boolean oftenFull() {
        double load = IntStream.range(1, aboard.length)
                .mapToDouble(place -> aboard[place] - aboard[place - 1])
                .filter(added -> added > 0)
                .average()
                .orElse(0);
        return Arrays.stream(aboard)
                                .filter(each -> !instance.cargo().holds(each + load))
                                .count()
                        * 50
                > walk.length;
    }

    /** Returns the first place up to which the stretch from {@code first} may not be reversed. */
    int reversibleBefore(int first) {
        return reversibleBefore[first];
    }

    /** Returns whether every parent is still before its child after the move. */
    boolean keepsOrder(int first, int last, int edge) {
        if (edge == Move.REVERSED) {
            return last < reversibleBefore[first];
        }
        return edge < first ? edge >= firstEdgeFor(first, last) : edge < endEdgeFor(first, last);
    }

    /** Returns whether the load exceeds the capacity after the move. If it fits now, only the places that change are checked. */
    boolean overloadedBy(Move move) {
        if (!instance.cargo().limited()) {
            return false;
        }
        int from = overloaded ? 1 : move.firstChanged();
        int to = overloaded ? aboard.length - 1 : move.lastChanged();
        double load = aboard[from - 1];
        for (int place = from; place <= to && instance.cargo().holds(load); place++) {
            load += instance.loading(walk[move.source(place)]);
        }
        return !instance.cargo().holds(load);
    }

    private int earliestChildAfter(int place, int after) {
        Precedence precedence = instance.precedence();
        int earliest = edges();
        for (int c = 0; c < precedence.childCount(walk[place]); c++) {
            int child = placeOf[precedence.child(walk[place], c)];
            earliest = child > after ? Math.min(earliest, child) : earliest;
        }
        return earliest;
    }
}
