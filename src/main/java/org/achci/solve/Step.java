package org.achci.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.jspecify.annotations.Nullable;

/**
 * The state of a {@link Run} just before one insertion: the subtour so far, and what inserting each other node would cost.
 * Everything is in the direction in which the tour is driven, and edge e runs from place e of the {@link #walk} to the
 * next place.
 */
public sealed class Step permits PairStep {
    final ReducedProblem problem;
    final Subtour subtour;
    private final Insertion chosen;
    private @Nullable Tour walk;

    Step(ReducedProblem problem, Subtour subtour, Insertion chosen) {
        this.problem = problem;
        this.subtour = subtour;
        this.chosen = chosen;
    }

    public Instance instance() {
        return problem.instance();
    }

    public Rule rule() {
        return problem.rule();
    }

    /**
     * Returns whether the tour is built from its end, so that a node waits for its children rather than its parents.
     */
    public boolean backwards() {
        return problem.backwards();
    }

    /** Returns what the nodes that others wait for are called: "parent", or "child" if the tour is built backwards. */
    public String prerequisiteRole() {
        return backwards() ? "child" : "parent";
    }

    /** Returns the insertion that this step makes. */
    public Insertion chosen() {
        return chosen;
    }

    /** Returns whether this step inserts the depot, in which case no other node competes. */
    public boolean placesDepot() {
        return chosen.node() == problem.depot();
    }

    /** Returns the subtour before this step, including its last edge. */
    public Tour walk() {
        Tour known = walk;
        if (known == null) {
            known = problem.walk(subtour.ring());
            walk = known;
        }
        return known;
    }

    /** Returns the nodes that are still to be inserted. */
    public IntStream outside() {
        return problem.nodes().filter(this::isOutside);
    }

    public boolean isOutside(int node) {
        return node != instance().end() && !subtour.contains(node);
    }

    /** Returns whether the node could be inserted in this step. */
    public boolean ready(int node) {
        return isOutside(node) && (placesDepot() ? node == chosen.node() : subtour.ready(node));
    }

    /**
     * Returns the nodes that must be inserted before this one: its parents, or its children if the tour is built
     * backwards.
     */
    public IntStream prerequisites(int node) {
        return problem.precedence().parents(node);
    }

    /** Returns the node's prerequisites that are not yet in the subtour. */
    public IntStream waitsFor(int node) {
        return prerequisites(node).filter(other -> !subtour.contains(other));
    }

    /**
     * Returns the prerequisite at which a ready node's valid segment starts, or ends if the tour is built backwards. It
     * is empty if the node has no prerequisites.
     */
    public OptionalInt bound(int node) {
        int start = subtour.validSegmentStart(node);
        return start == 0 ? OptionalInt.empty() : OptionalInt.of(subtour.node(start));
    }

    /** Returns the part of the walk on which a ready node may be inserted. */
    public Tour validSegment(int node) {
        int start = subtour.validSegmentStart(node);
        return backwards() ? walk().slice(0, walk().size() - start) : walk().slice(start, walk().size());
    }

    /** Returns whether the edge is in a ready node's valid segment. */
    public boolean valid(int node, int edge) {
        return asBuilt(edge) >= subtour.validSegmentStart(node);
    }

    /** Returns the insertion of the node on the edge, whether it is valid or not. */
    public Insertion price(int node, int edge) {
        return subtour.price(node, asBuilt(edge));
    }

    /** Returns the insertion of a ready node on its best valid edge. */
    public Insertion best(int node) {
        return subtour.price(node, subtour.bestEdge(node));
    }

    /** Returns a ready node's insertions on the valid edges whose edge score is at most the limit, in the order of the walk. */
    public List<Insertion> atMost(int node, double limit) {
        List<Insertion> found = subtour.atMost(node, limit);
        if (backwards()) {
            Collections.reverse(found);
        }
        return found;
    }

    /**
     * Returns the insertion of the same node that would be better than the given one, if a constraint forbids one.
     * An insertion that is better by rounding error alone does not count.
     */
    public Optional<Insertion> forbidden(Insertion best) {
        return subtour.forbidden(best);
    }

    /**
     * Returns the best insertion of every ready node, best first, so that the first is the chosen one. Without a k-d
     * tree it takes O(n²) time.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public List<Insertion> ranking(Progress progress) {
        List<Insertion> ranking = new ArrayList<>();
        IntFunction<Insertion> best =
                problem.tree().filter(tree -> !placesDepot()).map(this::bestIn).orElse(this::best);
        outside().filter(this::ready).forEach(node -> {
            progress.report((double) node / instance().size());
            ranking.add(best.apply(node));
        });
        ranking.sort(Comparator.<Insertion>comparingDouble(rule()::nodeScore)
                .thenComparingDouble(Insertion::detour)
                .thenComparingInt(Insertion::node));
        return ranking;
    }

    private IntFunction<Insertion> bestIn(KdTree tree) {
        LinkedRing ring = new LinkedRing(tree, problem.precedence(), subtour.ring());
        EdgeIndex edges = new EdgeIndex(tree, ring, rule());
        return node -> {
            int edge = edges.bestFor(tree.slotOf[node]);
            return problem.insertion(node, tree.nodeAt[edge], tree.nodeAt[ring.next[edge]]);
        };
    }

    /** Converts the index of an edge from the direction of driving to the direction of building. */
    private int asBuilt(int edge) {
        return backwards() ? subtour.size() - 1 - edge : edge;
    }
}
