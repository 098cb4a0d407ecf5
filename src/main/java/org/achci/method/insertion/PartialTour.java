package org.achci.method.insertion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.achci.problem.Costs;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Insertion;

/** A subtour that has the depot, with its ready nodes, their valid segments and their prices. It knows no capacity. */
public final class PartialTour {
    private final Instance instance;
    private final Tour walk;
    private final int[] placeOf;

    /** Takes a walk from the depot back to the depot, or on to the end of an open path. */
    PartialTour(Instance instance, Tour walk) {
        this.instance = instance;
        this.walk = walk;
        this.placeOf = new int[instance.size()];
        Arrays.fill(placeOf, -1);
        for (int place = walk.size() - 1; place >= 0; place--) {
            placeOf[walk.node(place)] = place;
        }
    }

    public Instance instance() {
        return instance;
    }

    /** The subtour with its last edge. Edge e runs from place e to the next. */
    public Tour walk() {
        return walk;
    }

    /** The nodes that are still to be inserted, in the order of the file. */
    public IntStream outside() {
        return IntStream.range(0, instance.size()).filter(node -> placeOf[node] < 0);
    }

    /** Whether a node is outside, and all its parents are in. */
    public boolean ready(int node) {
        return placeOf[node] < 0 && waitsFor(node).findAny().isEmpty();
    }

    /** The ready nodes, in the order of the file. */
    public IntStream readyNodes() {
        return outside().filter(this::ready);
    }

    /** A node's parents that are not in yet. */
    public IntStream waitsFor(int node) {
        return instance.precedence().parents(node).filter(parent -> placeOf[parent] < 0);
    }

    /** The latest parent of a ready node, at which its valid segment starts. It is empty if the node has no parent. */
    public OptionalInt bound(int node) {
        return instance.precedence().parents(node).map(parent -> placeOf[parent]).max().stream()
                .map(walk::node)
                .findFirst();
    }

    /** The edges on which a ready node breaks no constraint. */
    public IntStream validSegment(int node) {
        return IntStream.range(placeOf[bound(node).orElse(instance.depot())], walk.size() - 1);
    }

    /** Returns the insertion of a node on an edge. A subtour of the depot alone costs nothing, even on an open path. */
    public Insertion price(int node, int edge) {
        int from = walk.node(edge);
        int to = walk.node(edge + 1);
        Costs costs = instance.costs();
        double replaced = walk.size() > 2 ? costs.between(from, to) : 0;
        return new Insertion(node, from, to, costs.between(from, node), costs.between(node, to), replaced);
    }

    /** Returns a ready node's insertion of least detour in its valid segment, and the earliest on a tie. */
    public Insertion cheapest(int node) {
        return validSegment(node)
                .mapToObj(edge -> price(node, edge))
                .min(Comparator.comparingDouble(Insertion::detour))
                .orElseThrow();
    }

    /** Returns the edge that leaves a node of the subtour. */
    public int edgeFrom(int node) {
        return placeOf[node];
    }

    double cost() {
        return walk.size() > 2 ? instance.length(walk) : 0;
    }

    PartialTour with(Insertion insertion) {
        int place = edgeFrom(insertion.from()) + 1;
        IntStream nodes = IntStream.concat(
                walk.slice(0, place).then(insertion.node()).nodes(),
                walk.slice(place, walk.size()).nodes());
        return new PartialTour(instance, Tour.of(nodes));
    }
}
