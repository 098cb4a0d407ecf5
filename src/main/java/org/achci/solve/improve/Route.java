package org.achci.solve.improve;

import java.util.Arrays;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/**
 * A mutable tour for local search. Place 0 holds the depot and the last place holds the finish, and neither moves. Edge
 * p leaves place p. The route records the nodes at which it has changed, so that {@link Descent} need only look there.
 */
final class Route {
    static final int ABSENT = -1;

    private final Instance instance;
    private final Distances distances;
    private final int[] order;
    private final int[] placeOf;
    private final double[] edgeCost;
    private final double[] loading;
    private int edges;

    private final int[] touched;
    private final boolean[] isTouched;
    private int touchedCount;

    Route(Instance instance, Distances distances, Tour tour) {
        this.instance = instance;
        this.distances = distances;
        this.order = instance.walk(tour).nodes().toArray();
        this.placeOf = new int[instance.size()];
        this.edgeCost = new double[order.length];
        this.edges = order.length - 1;
        this.touched = new int[instance.size()];
        this.isTouched = new boolean[instance.size()];
        this.loading = new double[instance.size()];
        Arrays.setAll(loading, instance::loading);
        refresh(1, edges);
    }

    boolean limited() {
        return instance.cargo().limited();
    }

    double loading(int node) {
        return loading[node];
    }

    boolean holds(double aboard) {
        return instance.cargo().holds(aboard);
    }

    /** Returns whether the load would stay within the capacity after {@link #swap} with these arguments. */
    boolean holdsSwapped(int from, int middle, int to) {
        double aboard = 0;
        for (int place = 1; limited() && place < to; place++) {
            int swapped = place < from + to - middle ? place + middle - from : place - to + middle;
            aboard += loading[order[place < from ? place : swapped]];
            if (!holds(aboard)) {
                return false;
            }
        }
        return true;
    }

    void copyFrom(Route other) {
        System.arraycopy(other.order, 0, order, 0, order.length);
        System.arraycopy(other.placeOf, 0, placeOf, 0, placeOf.length);
        System.arraycopy(other.edgeCost, 0, edgeCost, 0, edgeCost.length);
        edges = other.edges;
    }

    int edges() {
        return edges;
    }

    int node(int place) {
        return order[place];
    }

    /** Returns the node's place. It is 0 for both the depot and the finish, and {@link #ABSENT} for a removed node. */
    int placeOf(int node) {
        return placeOf[node];
    }

    double edgeCost(int edge) {
        return edgeCost[edge];
    }

    double cost() {
        double sum = 0;
        for (int edge = 0; edge < edges; edge++) {
            sum += edgeCost[edge];
        }
        return sum;
    }

    Tour tour() {
        return Tour.of(Arrays.copyOf(order, instance.size()));
    }

    /** Marks a node as removed. The other nodes keep their places until {@link #closeGaps} is called. */
    void takeOut(int node) {
        placeOf[node] = ABSENT;
    }

    void closeGaps() {
        int kept = 0;
        for (int place = 1, previous = 0; place <= edges; place++) {
            int node = order[place];
            if (placeOf[node] != ABSENT) {
                boolean gap = previous != place - 1;
                edgeCost[kept] = gap ? distances.between(order[kept], node) : edgeCost[previous];
                if (gap) {
                    touch(order[kept]);
                }
                order[++kept] = node;
                placeOf[node] = place == edges ? 0 : kept;
                previous = place;
            }
        }
        edges = kept;
    }

    void insert(int node, int edge) {
        System.arraycopy(order, edge + 1, order, edge + 2, edges - edge);
        System.arraycopy(edgeCost, edge + 1, edgeCost, edge + 2, edges - edge - 1);
        order[edge + 1] = node;
        edges++;
        edgeCost[edge] = distances.between(order[edge], node);
        edgeCost[edge + 1] = distances.between(node, order[edge + 2]);
        for (int place = edge + 1; place < edges; place++) {
            placeOf[order[place]] = place;
        }
        touch(order[edge]);
        touch(node);
    }

    /** Reverses the places from {@code from}, inclusive, to {@code to}, exclusive. */
    void reverse(int from, int to) {
        touch(order[from - 1]);
        touch(order[from]);
        flip(from, to);
        refresh(from, to);
    }

    /** Swaps the adjacent segments at the places [from, middle) and [middle, to). */
    void swap(int from, int middle, int to) {
        touch(order[from - 1]);
        touch(order[middle - 1]);
        touch(order[to - 1]);
        flip(from, middle);
        flip(middle, to);
        flip(from, to);
        refresh(from, to);
    }

    /** Removes and returns a node whose outgoing edge has changed, or returns {@link #ABSENT} if none is left. */
    int nextTouched() {
        if (touchedCount == 0) {
            return ABSENT;
        }
        int node = touched[--touchedCount];
        isTouched[node] = false;
        return node;
    }

    private void touch(int node) {
        if (!isTouched[node]) {
            isTouched[node] = true;
            touched[touchedCount++] = node;
        }
    }

    private void flip(int from, int to) {
        for (int i = from, j = to - 1; i < j; i++, j--) {
            int node = order[i];
            order[i] = order[j];
            order[j] = node;
        }
    }

    private void refresh(int from, int to) {
        for (int place = from; place < to; place++) {
            placeOf[order[place]] = place;
        }
        for (int edge = from - 1; edge < to; edge++) {
            edgeCost[edge] = distances.between(order[edge], order[edge + 1]);
        }
    }
}
