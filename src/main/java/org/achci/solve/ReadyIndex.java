package org.achci.solve;

import java.util.Arrays;

/**
 * Finds the best ready node for a given edge. It searches the k-d tree within an {@link Ellipse} that shrinks as better
 * nodes are found.
 */
final class ReadyIndex {
    private static final int NONE = KdTree.NONE;

    /** The number of boxes opened and nodes priced so far. */
    long work;

    /** The score of the node that the last search found. */
    double score;
    /** The detour of the node that the last search found. */
    double detour;

    private final KdTree tree;
    private final LinkedRing ring;
    private final Rule rule;
    private final Ellipse ellipse;
    /** For each slot, the first edge of its node's valid segment, or NONE if the node is not ready. */
    private final int[] start;
    /**
     * For each box, the earliest start among its slots. Insertions never reorder the ring, so they cannot invalidate
     * it.
     */
    private final int[] earliest;

    private int edge;
    private long edgePlace;
    private int best;

    ReadyIndex(KdTree tree, LinkedRing ring, Rule rule) {
        this.tree = tree;
        this.ring = ring;
        this.rule = rule;
        ellipse = new Ellipse(tree);
        start = new int[tree.size()];
        earliest = new int[2 * tree.leaves];
        Arrays.fill(start, NONE);
        Arrays.fill(earliest, NONE);
    }

    boolean isEmpty() {
        return earliest[KdTree.ROOT] == NONE;
    }

    void add(int slot) {
        int from = ring.validSegmentStart(slot);
        start[slot] = from;
        for (int box = tree.leafOf[slot]; box > 0 && earlier(earliest[box], from) != earliest[box]; box /= 2) {
            earliest[box] = from;
        }
    }

    void remove(int slot) {
        int box = tree.leafOf[slot];
        boolean mattered = start[slot] == earliest[box];
        start[slot] = NONE;
        if (!mattered) {
            return;
        }
        int first = NONE;
        for (int other = tree.first(box); other < tree.end(box); other++) {
            first = earlier(first, start[other]);
        }
        for (; box > 0 && earliest[box] != first; box /= 2) {
            earliest[box] = first;
            first = earlier(first, earliest[box ^ 1]);
        }
    }

    /**
     * Returns the best node that may be inserted on the edge, or {@link KdTree#NONE} if no node qualifies.
     *
     * @param near the end of the edge from which the search works outwards
     * @param ceiling the highest score to accept
     */
    int bestFor(int edge, int near, double ceiling) {
        this.edge = edge;
        edgePlace = ring.place[edge];
        best = NONE;
        if (!includesEdge(earliest[KdTree.ROOT])) {
            return NONE;
        }
        ellipse.around(edge, ring.next[edge]);
        if (ceiling < Double.POSITIVE_INFINITY) {
            ellipse.limit(rule.viaAt(ceiling, ring.edgeCost[edge]));
        }
        score = ceiling;
        int leaf = tree.leafOf[near];
        if (includesEdge(earliest[leaf])) {
            search(leaf);
        }
        for (int box = leaf; box > KdTree.ROOT && !ellipse.within(box); box /= 2) {
            if (distanceTo(box ^ 1) <= 1) {
                search(box ^ 1);
            }
        }
        return best;
    }

    private void search(int box) {
        work++;
        if (box >= tree.leaves) {
            for (int slot = tree.first(box), end = tree.end(box); slot < end; slot++) {
                if (ellipse.holds(slot) && includesEdge(start[slot])) {
                    offer(slot);
                }
            }
            return;
        }
        double lower = distanceTo(2 * box);
        double upper = distanceTo(2 * box + 1);
        int nearer = lower <= upper ? 2 * box : 2 * box + 1;
        int before = best;
        if (lower <= 1 || upper <= 1) {
            search(nearer);
        }
        if (lower <= 1 && upper <= 1 && (best == before || distanceTo(nearer ^ 1) <= 1)) {
            search(nearer ^ 1);
        }
    }

    private void offer(int slot) {
        work++;
        double via = tree.cost(edge, slot) + tree.cost(slot, ring.next[edge]);
        double cost = ring.edgeCost[edge];
        double itsScore = rule.edgeScore(via, cost);
        if (best == NONE
                ? itsScore <= score
                : Rule.beats(itsScore, via - cost, tree.nodeAt[slot], score, detour, tree.nodeAt[best])) {
            best = slot;
            score = itsScore;
            detour = via - cost;
            ellipse.limit(via);
        }
    }

    /**
     * Returns {@link Ellipse#distanceTo}, or infinity if the box can be pruned. The ring's order is checked last,
     * because that lookup often misses the cache.
     */
    private double distanceTo(int box) {
        double distance = earliest[box] == NONE ? Double.POSITIVE_INFINITY : ellipse.distanceTo(box);
        return distance <= 1 && includesEdge(earliest[box]) ? distance : Double.POSITIVE_INFINITY;
    }

    /** Returns whether a valid segment with this start includes the edge that is being searched for. */
    private boolean includesEdge(int segmentStart) {
        return segmentStart != NONE && ring.place[segmentStart] <= edgePlace;
    }

    private int earlier(int one, int other) {
        return one == NONE || (other != NONE && ring.place[other] < ring.place[one]) ? other : one;
    }
}
