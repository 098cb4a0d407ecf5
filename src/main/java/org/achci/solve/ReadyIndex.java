package org.achci.solve;

import java.util.Arrays;

/** The ready nodes in a k-d tree, to find the best of them for an edge. */
final class ReadyIndex {
    private static final int NONE = KdTree.NONE;

    /** How many boxes have been opened. */
    long work;

    double score;
    double detour;

    private final KdTree tree;
    private final LinkedRing ring;
    private final Rule rule;
    private final Ellipse ellipse;
    /** Where each ready node's valid segment starts. */
    private final int[] start;
    /** The earliest of those in each box. Insertions never reorder the ring, so it stays the earliest. */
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

    int validSegmentStart(int slot) {
        return start[slot];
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

    /** The best node that may go on the edge, with a score up to the ceiling, or none. The search works outwards from the end that is named. */
    int bestFor(int edge, int near, double ceiling) {
        this.edge = edge;
        edgePlace = ring.place[edge];
        best = NONE;
        if (!offers(earliest[KdTree.ROOT])) {
            return NONE;
        }
        ellipse.around(edge, ring.next[edge]);
        if (ceiling < Double.POSITIVE_INFINITY) {
            ellipse.limit(rule.viaAt(ceiling, ring.edgeCost[edge]), Integer.MAX_VALUE);
        }
        score = ceiling;
        int leaf = tree.leafOf[near];
        if (offers(earliest[leaf])) {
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
                if (ellipse.holds(slot) && offers(start[slot])) {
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
            ellipse.limit(via, tree.nodeAt[slot]);
        }
    }

    /** Places are looked up last, since they lie far off in memory. */
    private double distanceTo(int box) {
        double distance = earliest[box] == NONE ? Double.POSITIVE_INFINITY : ellipse.distanceTo(box);
        return distance <= 1 && offers(earliest[box]) ? distance : Double.POSITIVE_INFINITY;
    }

    /** Whether a valid segment that starts there has the edge. */
    private boolean offers(int segmentStart) {
        return segmentStart != NONE && ring.place[segmentStart] <= edgePlace;
    }

    private int earlier(int one, int other) {
        return one == NONE || (other != NONE && ring.place[other] < ring.place[one]) ? other : one;
    }
}
