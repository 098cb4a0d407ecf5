package org.achci.solve;

import java.util.function.Function;
import org.achci.problem.Costs;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;
import org.jspecify.annotations.Nullable;

/**
 * Finds ACHCI's insertions by caching each ready node's best edge. That takes about O(n²) time instead of the O(n³) of
 * the literal method, gives the same tours, and works for any costs.
 *
 * <p>An insertion never changes whether an old edge is valid for a node, so only the two new edges need to be examined.
 * If a node's best edge was the one that was split, its cached score is still a lower bound for the remaining old
 * edges. The node is then marked stale, and is scanned again only when that bound is the lowest of all.
 */
final class ScanGrowth implements Growth {
    /** An insertion by {@link TreeGrowth} takes about as long as examining this many nodes or edges here. */
    private static final int WORK_OF_TREE = 300;

    private final ReducedProblem problem;
    private final Rule rule;
    private final Subtour subtour;
    private final Candidate[] ready;
    private int count;
    private int cheapestSlot;
    /** Creates the growth that takes over if scanning proves slower than a tree, or is null to scan until the end. */
    private final @Nullable Function<Tour, Growth> successor;
    /** How many more nodes and edges have been examined than a tree would have had time for. */
    private long workBeyondTree;

    /** A ready node with its cached best edge. */
    private static final class Candidate {
        final int node;
        int segmentStart;
        /** The first node of the best edge. */
        int from;

        double edgeScore;
        double nodeScore;
        double detour;
        boolean stale;

        Candidate(int node) {
            this.node = node;
        }
    }

    ScanGrowth(ReducedProblem problem, Rule rule, Subtour subtour, @Nullable Function<Tour, Growth> successor) {
        this.successor = successor;
        this.problem = problem;
        this.rule = rule;
        this.subtour = subtour;
        this.ready = new Candidate[problem.instance().size()];
        problem.nodes().filter(subtour::ready).forEach(this::addCandidate);
    }

    @Override
    public boolean isEmpty() {
        return count == 0;
    }

    @Override
    public Choice cheapest() {
        cheapestSlot = cheapestCandidate();
        while (ready[cheapestSlot].stale) {
            rescan(ready[cheapestSlot]);
            cheapestSlot = cheapestCandidate();
        }
        Candidate best = ready[cheapestSlot];
        return new Choice(best.node, best.from, subtour.node(subtour.placeOf(best.from) + 1));
    }

    @Override
    public Growth insert(Choice cheapest) {
        ready[cheapestSlot] = ready[--count];
        int edge = subtour.placeOf(cheapest.from());
        subtour.insert(cheapest.node(), edge);
        update(edge);
        workBeyondTree += count - WORK_OF_TREE;
        return successor != null && workBeyondTree > (long) WORK_OF_TREE * ready.length / 8
                ? successor.apply(ring())
                : this;
    }

    @Override
    public Tour ring() {
        return subtour.ring();
    }

    /** Updates the cached edges after the given edge was split, and adds the nodes that have become ready. */
    private void update(int edge) {
        Costs costs = problem.costs();
        boolean symmetric = problem.symmetric();
        int i = subtour.node(edge);
        int k = subtour.node(edge + 1);
        int j = subtour.node(edge + 2);
        double ik = subtour.edgeCost(edge);
        double kj = subtour.edgeCost(edge + 1);
        for (int slot = 0; slot < count; slot++) {
            Candidate candidate = ready[slot];
            if (candidate.segmentStart > edge) {
                candidate.segmentStart++;
                continue;
            }
            if (candidate.from == i) {
                if (rule == Rule.TWO_STAGE) {
                    // Under this rule the old score is a bound on the edge's detour but not on the node's ratio, so the
                    // node cannot wait as stale.
                    rescan(candidate);
                    continue;
                }
                candidate.stale = true;
            }
            // The cost to or from k alone rules out most nodes, which saves computing their other cost.
            double toK = costs.between(candidate.node, k);
            double fromK = symmetric ? toK : costs.between(k, candidate.node);
            if (!rule.surelyAbove(toK, ik, candidate.edgeScore)) {
                offer(candidate, i, costs.between(i, candidate.node) + toK, ik);
            }
            if (!rule.surelyAbove(fromK, kj, candidate.edgeScore)) {
                offer(candidate, k, fromK + costs.between(candidate.node, j), kj);
            }
        }
        Precedence precedence = problem.precedence();
        for (int c = 0; c < precedence.childCount(k); c++) {
            if (subtour.ready(precedence.child(k, c))) {
                addCandidate(precedence.child(k, c));
            }
        }
    }

    private int cheapestCandidate() {
        int cheapest = 0;
        Candidate best = ready[0];
        for (int slot = 1; slot < count; slot++) {
            Candidate other = ready[slot];
            if (other.nodeScore <= best.nodeScore
                    && Rule.beats(other.nodeScore, other.detour, other.node, best.nodeScore, best.detour, best.node)) {
                cheapest = slot;
                best = other;
            }
        }
        return cheapest;
    }

    private void addCandidate(int node) {
        Candidate candidate = new Candidate(node);
        candidate.segmentStart = subtour.validSegmentStart(node);
        rescan(candidate);
        ready[count++] = candidate;
    }

    private void rescan(Candidate candidate) {
        workBeyondTree += subtour.size() - candidate.segmentStart;
        int edge = subtour.bestEdge(candidate.node);
        setBestEdge(
                candidate,
                subtour.node(edge),
                subtour.price(candidate.node, edge).via(),
                subtour.edgeCost(edge));
    }

    /**
     * Takes the edge if it beats the cached one. If it beats a stale bound it beats every old edge, so the node is
     * fresh again.
     */
    private void offer(Candidate candidate, int from, double via, double edge) {
        if (Rule.beats(
                rule.edgeScore(via, edge), via - edge, from, candidate.edgeScore, candidate.detour, candidate.from)) {
            setBestEdge(candidate, from, via, edge);
        }
    }

    private void setBestEdge(Candidate candidate, int from, double via, double edge) {
        candidate.from = from;
        candidate.edgeScore = rule.edgeScore(via, edge);
        candidate.nodeScore = rule.nodeScore(via, edge);
        candidate.detour = via - edge;
        candidate.stale = false;
    }
}
