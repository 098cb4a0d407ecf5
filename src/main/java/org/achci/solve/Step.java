package org.achci.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/**
 * The choice before one insertion: the subtour so far, and what each node outside it would cost. Everything is told
 * as the tour is driven, and edge e runs from place e of the {@link #walk} to the next.
 */
public final class Step {
    private final ReducedProblem problem;
    private final Rule rule;
    private final Subtour subtour;
    private final Insertion chosen;
    private final Tour walk;

    Step(ReducedProblem problem, Rule rule, Subtour subtour, Insertion chosen) {
        this.problem = problem;
        this.rule = rule;
        this.subtour = subtour;
        this.chosen = chosen;
        this.walk = problem.walk(subtour.ring());
    }

    public Instance instance() {
        return problem.instance();
    }

    public Rule rule() {
        return rule;
    }

    /** Whether the tour is built from its end, so that a node waits for its children rather than its parents. */
    public boolean backwards() {
        return problem.backwards();
    }

    public Insertion chosen() {
        return chosen;
    }

    /** Whether this is the depot's insertion, in which no other node competes. */
    public boolean placesDepot() {
        return chosen.node() == problem.depot();
    }

    public Tour walk() {
        return walk;
    }

    /** The nodes that are still to be inserted. */
    public IntStream outside() {
        return problem.nodes().filter(this::isOutside);
    }

    public boolean isOutside(int node) {
        return node != instance().end() && !subtour.contains(node);
    }

    /** Whether the node could be inserted now. */
    public boolean ready(int node) {
        return isOutside(node) && (placesDepot() ? node == chosen.node() : subtour.ready(node));
    }

    /** The nodes that must be in the subtour first: the parents, or with the children's hull the children. */
    public IntStream prerequisites(int node) {
        return problem.precedence().parents(node);
    }

    public IntStream waitsFor(int node) {
        return prerequisites(node).filter(other -> !subtour.contains(other));
    }

    /** The prerequisite at which a ready node's valid segment starts, or ends if the tour is built backwards. */
    public OptionalInt bound(int node) {
        int start = subtour.validSegmentStart(node);
        return start == 0 ? OptionalInt.empty() : OptionalInt.of(subtour.node(start));
    }

    /** The stretch of the walk that is open to a ready node. */
    public Tour validSegment(int node) {
        int start = subtour.validSegmentStart(node);
        return backwards() ? walk.slice(0, walk.size() - start) : walk.slice(start, walk.size());
    }

    public boolean valid(int node, int edge) {
        return asBuilt(edge) >= subtour.validSegmentStart(node);
    }

    public Insertion price(int node, int edge) {
        return subtour.price(node, asBuilt(edge));
    }

    /** A ready node's insertion on its best edge. */
    public Insertion best(int node) {
        return subtour.price(node, subtour.bestEdge(node));
    }

    /** The cheaper insertion that a constraint denies this one, if there is one. */
    public Optional<Insertion> forbidden(Insertion best) {
        return subtour.forbidden(best);
    }

    /** Every ready node on its best edge, the chosen one first.  Without coordinates it takes O(n²) time. */
    public List<Insertion> ranking(Progress progress) {
        List<Insertion> ranking = new ArrayList<>();
        IntFunction<Insertion> best =
                problem.tree().filter(tree -> !placesDepot()).map(this::bestIn).orElse(this::best);
        outside().filter(this::ready).forEach(node -> {
            progress.report((double) node / instance().size());
            ranking.add(best.apply(node));
        });
        ranking.sort(Comparator.<Insertion>comparingDouble(rule::nodeScore)
                .thenComparingDouble(Insertion::detour)
                .thenComparingInt(Insertion::node));
        return ranking;
    }

    private IntFunction<Insertion> bestIn(KdTree tree) {
        LinkedRing ring = new LinkedRing(tree, problem.precedence(), subtour.ring());
        EdgeIndex edges = new EdgeIndex(tree, ring, rule);
        return node -> {
            int edge = edges.bestFor(tree.slotOf[node], ring.validSegmentStart(tree.slotOf[node]), ring.insertions());
            return problem.insertion(node, tree.nodeAt[edge], tree.nodeAt[ring.next[edge]]);
        };
    }

    private int asBuilt(int edge) {
        return backwards() ? subtour.size() - 1 - edge : edge;
    }
}
