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
 * Each node also keeps a bound on its second-best edge. If its best edge is the one that was split, that bound takes its
 * place, and unless a new edge beats the bound, the node is <i>stale</i>. A stale node is scanned again only when its bound is
 * the lowest of all.
 *
 * <p>Under {@link Rule#TWO_STAGE} the bound is on the edge's detour and says nothing of the node's ratio, so a stale node is
 * scanned again at once.
 */
final class ScanGrowth implements Growth {
    /** An insertion by {@link TreeGrowth} takes about as long as examining this many nodes or edges here. */
    private static final int WORK_OF_TREE = 300;

    /** How ties are settled. */
    enum Ties {
        /** Among edges the lowest first node wins, and among nodes the lower detour and then the lowest node. */
        OURS,
        /** Among edges the earliest in the subtour wins, and among nodes the lowest. */
        OF_THE_TABLE
    }

    private static final int NO_EDGE = Integer.MAX_VALUE;

    private final ReducedProblem problem;
    private final Ties ties;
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

        /**
         * No valid edge but the best beats one with this score, this detour and this first node. The edge that they came
         * from may since have been split.
         */
        double rivalScore;

        double rivalDetour;

        int rivalFrom;

        Candidate(int node) {
            this.node = node;
        }

        /** Gives up the best edge for the bound on the others. */
        void fallBack() {
            from = rivalFrom;
            edgeScore = rivalScore;
            nodeScore = rivalScore;
            detour = rivalDetour;
            stale = true;
        }

        void setRival(double score, double itsDetour, int itsFrom) {
            rivalScore = score;
            rivalDetour = itsDetour;
            rivalFrom = itsFrom;
        }
    }

    ScanGrowth(ReducedProblem problem, Subtour subtour, Ties ties, @Nullable Function<Tour, Growth> successor) {
        this.ties = ties;
        this.successor = successor;
        this.problem = problem;
        this.rule = problem.rule();
        this.subtour = subtour;
        this.ready = new Candidate[problem.instance().size()];
        problem.nodes().filter(subtour::ready).forEach(this::addCandidate);
    }

    @Override
    public boolean isEmpty() {
        return count == 0;
    }

    @Override
    public NextInsertion cheapest() {
        cheapestSlot = cheapestCandidate();
        while (ready[cheapestSlot].stale) {
            rescan(ready[cheapestSlot]);
            cheapestSlot = cheapestCandidate();
        }
        Candidate best = ready[cheapestSlot];
        return new NextInsertion(best.node, best.from, subtour.node(subtour.placeOf(best.from) + 1));
    }

    @Override
    public Growth insert(NextInsertion cheapest) {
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
                candidate.fallBack();
            }
            // The cost to or from k alone rules out most nodes, which saves computing their other cost.
            double toK = costs.between(candidate.node, k);
            double fromK = symmetric ? toK : costs.between(k, candidate.node);
            double limit = candidate.rivalScore;
            if (!rule.surelyAbove(toK, ik, limit)) {
                offer(candidate, i, costs.between(i, candidate.node) + toK, ik);
            }
            if (!rule.surelyAbove(fromK, kj, limit)) {
                offer(candidate, k, fromK + costs.between(candidate.node, j), kj);
            }
            if (candidate.stale && rule == Rule.TWO_STAGE) {
                rescan(candidate);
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
                    && Rule.beats(
                            other.nodeScore, tieBreak(other), other.node, best.nodeScore, tieBreak(best), best.node)) {
                cheapest = slot;
                best = other;
            }
        }
        return cheapest;
    }

    private double tieBreak(Candidate candidate) {
        return ties == Ties.OURS ? candidate.detour : 0;
    }

    /** Whether one edge is better for a node than another. No insertion changes the answer. */
    private boolean beats(double score, double detour, int from, double otherScore, double otherDetour, int otherFrom) {
        return (ties == Ties.OURS || otherFrom == NO_EDGE)
                ? Rule.beats(score, detour, from, otherScore, otherDetour, otherFrom)
                : Rule.beats(score, detour, subtour.placeOf(from), otherScore, otherDetour, subtour.placeOf(otherFrom));
    }

    private void addCandidate(int node) {
        Candidate candidate = new Candidate(node);
        candidate.segmentStart = subtour.validSegmentStart(node);
        rescan(candidate);
        ready[count++] = candidate;
    }

    private void rescan(Candidate candidate) {
        workBeyondTree += subtour.size() - candidate.segmentStart;
        Costs costs = problem.costs();
        boolean symmetric = problem.symmetric();
        candidate.setRival(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, NO_EDGE);
        candidate.fallBack();
        double out = 0;
        for (int edge = candidate.segmentStart; edge < subtour.size(); edge++) {
            int from = subtour.node(edge);
            double in = symmetric && edge > candidate.segmentStart ? out : costs.between(from, candidate.node);
            out = costs.between(candidate.node, subtour.node(edge + 1));
            offer(candidate, from, in + out, subtour.edgeCost(edge));
        }
    }

    /**
     * Takes the edge if it beats the cached one, and lowers the rival to whichever of them loses. If it beats a stale
     * bound it beats every old edge, so the node is fresh again.
     */
    private void offer(Candidate candidate, int from, double via, double edge) {
        if (rule.surelyAbove(via, edge, candidate.rivalScore)) {
            return;
        }
        double score = rule.edgeScore(via, edge);
        double detour = via - edge;
        if (beats(score, detour, from, candidate.edgeScore, candidate.detour, candidate.from)) {
            candidate.setRival(candidate.edgeScore, candidate.detour, candidate.from);
            candidate.from = from;
            candidate.edgeScore = score;
            candidate.nodeScore = rule.nodeScore(via, edge);
            candidate.detour = detour;
            candidate.stale = false;
        } else if (beats(score, detour, from, candidate.rivalScore, candidate.rivalDetour, candidate.rivalFrom)) {
            candidate.setRival(score, detour, from);
        }
    }
}
