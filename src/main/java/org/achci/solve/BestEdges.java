package org.achci.solve;

import org.achci.problem.Costs;
import org.achci.problem.Precedence;

/**
 * Remembers each ready node's best edge, which turns ACHCI's O(n³) into about O(n²) time and changes no tour.
 *
 * <p>An insertion never changes whether an old edge is valid for a node, so only the two new edges need a look. Where
 * the best edge itself was split, its score is still a lower bound for the other old edges. Such a stale node is
 * scanned again only when that bound would win a step.
 */
final class BestEdges {
    private final Circuit circuit;
    private final Rule rule;
    private final Subtour subtour;
    private final Candidate[] ready;
    private int count;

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

    BestEdges(Circuit circuit, Rule rule, Subtour subtour) {
        this.circuit = circuit;
        this.rule = rule;
        this.subtour = subtour;
        this.ready = new Candidate[circuit.instance().size()];
        circuit.nodes().filter(subtour::ready).forEach(this::admit);
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** A node, and the edge of the subtour where it goes. */
    record Choice(int node, int edge) {}

    /** Hands out the node to insert next, and forgets it. */
    Choice takeCheapest() {
        int cheapest = cheapest();
        while (ready[cheapest].stale) {
            scan(ready[cheapest]);
            cheapest = cheapest();
        }
        Candidate taken = ready[cheapest];
        ready[cheapest] = ready[--count];
        return new Choice(taken.node, subtour.placeOf(taken.from));
    }

    /** Catches up with the subtour after the choice was inserted. */
    void update(Choice inserted) {
        Costs costs = circuit.costs();
        boolean symmetric = circuit.symmetric();
        int edge = inserted.edge();
        int i = subtour.node(edge);
        int k = inserted.node();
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
        Precedence precedence = circuit.precedence();
        for (int c = 0; c < precedence.childCount(k); c++) {
            if (subtour.ready(precedence.child(k, c))) {
                admit(precedence.child(k, c));
            }
        }
    }

    private int cheapest() {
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
