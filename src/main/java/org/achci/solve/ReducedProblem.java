package org.achci.solve;

import java.util.Optional;
import java.util.stream.IntStream;
import org.achci.problem.Costs;
import org.achci.problem.Instance;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;
import org.jspecify.annotations.Nullable;

/**
 * An instance reduced to the one case that the insertion code handles: a closed tour that grows from the hull of the
 * parents. This class applies two reductions, and undoes them in the results.
 *
 * <p>An open path loses its end node, and returning to the depot costs what going to the end would. For the hull of the
 * children, every arc is reversed and the costs are transposed, so the tour is built backwards. "As built" refers to
 * the reduced problem, and "as driven" to the original instance.
 */
final class ReducedProblem {
    private final Instance instance;
    private final Rule rule;
    private final boolean backwards;
    private final Precedence precedence;
    private final Costs costs;

    private final SearchStrategy search;
    private @Nullable KdTree tree;

    ReducedProblem(Instance instance, Variant variant, SearchStrategy search) {
        this.search = search;
        this.instance = instance;
        this.rule = variant.rule();
        this.backwards = variant.backwards();
        this.precedence = backwards ? instance.precedence().reversed() : instance.precedence();
        Costs given = instance.costs();
        Costs closed = instance.open() ? (i, j) -> i == j ? 0 : given.between(i, arrival(j)) : given;
        this.costs = backwards && !symmetric() ? (i, j) -> closed.between(j, i) : closed;
    }

    Instance instance() {
        return instance;
    }

    Rule rule() {
        return rule;
    }

    boolean backwards() {
        return backwards;
    }

    Precedence precedence() {
        return precedence;
    }

    /**
     * Returns the k-d tree, if the search strategy uses one. It is built once, and shared by both directions.
     */
    synchronized Optional<KdTree> tree() {
        if (tree == null) {
            tree = search.treeFor(instance).orElse(null);
        }
        return Optional.ofNullable(tree);
    }

    Costs costs() {
        return costs;
    }

    boolean symmetric() {
        return instance.geometry().symmetric() && !instance.open();
    }

    int depot() {
        return instance.depot();
    }

    /** Returns every node but the end of an open path. */
    IntStream nodes() {
        return IntStream.range(0, instance.size()).filter(node -> node != instance.end());
    }

    /** Describes inserting k between i and j. The arguments are as built, and the result is as driven. */
    Insertion insertion(int k, int i, int j) {
        double in = costs.between(i, k);
        double out = costs.between(k, j);
        double edge = costs.between(i, j);
        return backwards
                ? new Insertion(k, j, arrival(i), out, in, edge)
                : new Insertion(k, i, arrival(j), in, out, edge);
    }

    /** Returns the index, as built, of the subtour's edge that the insertion splits. */
    int edgeOf(Insertion insertion, Subtour subtour) {
        int place = subtour.placeOf(insertion.from());
        return backwards ? Math.floorMod(place - 1, subtour.size()) : place;
    }

    /** Returns a ring as driven: from its first node round and back to it, or on to the end of an open path. */
    Tour walk(Tour ring) {
        Tour closed = ring.then(ring.node(0));
        Tour driven = backwards ? closed.reversed() : closed;
        return driven.slice(0, ring.size()).then(arrival(ring.node(0)));
    }

    /** Returns the instance's tour for a complete ring that starts at the depot. */
    Tour tour(Tour ring) {
        return walk(ring).slice(0, instance.size());
    }

    /**
     * Returns the node at which an edge into this one really arrives. For the depot of an open path, that is the end.
     */
    private int arrival(int node) {
        return node == instance.depot() ? instance.finish() : node;
    }
}
