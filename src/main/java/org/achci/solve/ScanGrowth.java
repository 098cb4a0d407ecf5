package org.achci.solve;

import java.util.function.Function;
import org.achci.problem.Costs;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;
import org.jspecify.annotations.Nullable;

/**
 * Remembers each ready node's best edge, which turns ACHCI's O(n³) into about O(n²) time and changes no tour.
 *
 * <p>An insertion never changes whether an old edge is valid for a node, so only the two new edges need a look. Where
 * the best edge itself was split, its score is still a lower bound for the other old edges. Such a stale node is
 * scanned again only when that bound would win a step.
 */
final class ScanGrowth implements Growth {
    /** An insertion by {@link TreeGrowth} takes about as long as looking at so many nodes or edges. */
    private static final int WORK_OF_TREE = 300;

    private final ReducedProblem problem;
    private final Rule rule;
    private final Subtour subtour;
    private final Candidate[] ready;
    private int count;
    private int cheapestSlot;
    private final @Nullable Function<Tour, Growth> successor;
    /** The nodes and edges looked at, beyond what a tree would have taken. */
    private long excess;

    private static final class Candidate {
        final int node;
        int segmentStart;
        /** The node that the best edge leaves. */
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
        problem.nodes().filter(subtour::ready).forEach(this::admit);
    }

    @Override
    public boolean isEmpty() {
        return count == 0;
    }

    @Override
    public Choice cheapest() {
        cheapestSlot = lowest();
        while (ready[cheapestSlot].stale) {
            scan(ready[cheapestSlot]);
            cheapestSlot = lowest();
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
        excess += count - WORK_OF_TREE;
        return successor != null && excess > (long) WORK_OF_TREE * ready.length / 8 ? successor.apply(ring()) : this;
    }

    @Override
    public Tour ring() {
        return subtour.ring();
    }

    /** Catches up with the subtour after this edge was split. */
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
                    // Here the old score bounds the edge's detour, but not the node's ratio.
                    scan(candidate);
                    continue;
                }
                candidate.stale = true;
            }
            // The leg to or from k alone rules most nodes out, which spares their other leg.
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
                admit(precedence.child(k, c));
            }
        }
    }

    private int lowest() {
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

    private void admit(int node) {
        Candidate candidate = new Candidate(node);
        candidate.segmentStart = subtour.validSegmentStart(node);
        scan(candidate);
        ready[count++] = candidate;
    }

    private void scan(Candidate candidate) {
        excess += subtour.size() - candidate.segmentStart;
        int edge = subtour.bestEdge(candidate.node);
        keep(candidate, subtour.node(edge), subtour.price(candidate.node, edge).via(), subtour.edgeCost(edge));
    }

    /** An edge that beats a stale bound beats every old edge too, so the node is then up to date. */
    private void offer(Candidate candidate, int from, double via, double edge) {
        if (Rule.beats(
                rule.edgeScore(via, edge), via - edge, from, candidate.edgeScore, candidate.detour, candidate.from)) {
            keep(candidate, from, via, edge);
        }
    }

    private void keep(Candidate candidate, int from, double via, double edge) {
        candidate.from = from;
        candidate.edgeScore = rule.edgeScore(via, edge);
        candidate.nodeScore = rule.nodeScore(via, edge);
        candidate.detour = via - edge;
        candidate.stale = false;
    }
}
