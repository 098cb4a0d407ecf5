package org.achci.solve;

import java.util.Arrays;

/**
 * A ring's edges in a k-d tree, each filed under its first node, to find the best of them for a node. An edge of cost c
 * whose first node is d away has a way round of at least 2d − c, so a box is cut off by its longest edge. Where that
 * edge alone could reach, it is priced at once, which spares the way down to each long edge of the ring.
 */
final class EdgeIndex {
    private static final int NONE = KdTree.NONE;

    /** How many boxes have been opened. */
    long work;

    double score;
    double detour;

    private final KdTree tree;
    private final LinkedRing ring;
    private final Rule rule;
    private final int[] longestEdge;
    private final double[] longest;
    private final double[] secondLongest;

    private final int[] oldest;
    /** The edge of each box that comes last in the ring. */
    private final int[] latest;

    private int node;
    private long firstPlace;
    private long endPlace;
    private int newest;
    private double detourBelow;
    private int best;

    EdgeIndex(KdTree tree, LinkedRing ring, Rule rule) {
        this.tree = tree;
        this.ring = ring;
        this.rule = rule;
        longest = new double[2 * tree.leaves];
        longestEdge = new int[2 * tree.leaves];
        secondLongest = new double[2 * tree.leaves];
        Arrays.fill(longest, -1);
        oldest = new int[2 * tree.leaves];
        latest = new int[2 * tree.leaves];
        Arrays.fill(oldest, Integer.MAX_VALUE);
        Arrays.fill(latest, NONE);
        int edge = ring.depot;
        do {
            file(edge);
            edge = ring.next[edge];
        } while (edge != ring.depot);
    }

    /** Puts a node into the ring, and files the two new edges. */
    void insert(int slot, int edge) {
        ring.insert(slot, edge);
        file(edge);
        if (tree.leafOf[slot] != tree.leafOf[edge]) {
            file(slot);
        }
    }

    /** A node's best edge from the start of its valid segment on, among those made by a time. There may be none. */
    int bestFor(int slot, int segmentStart, int madeBy) {
        firstPlace = ring.place[segmentStart];
        endPlace = Long.MAX_VALUE;
        newest = madeBy;
        score = Double.POSITIVE_INFINITY;
        detourBelow = Double.POSITIVE_INFINITY;
        return searchFrom(slot);
    }

    /** Whether an edge before the node's valid segment has both a lower score and a lower detour than its insertion. */
    boolean forbidsCheaper(Insertion valid) {
        int slot = tree.slotOf[valid.node()];
        firstPlace = 0;
        endPlace = ring.place[ring.validSegmentStart(slot)];
        newest = Integer.MAX_VALUE - 1;
        score = rule.edgeScore(valid);
        detourBelow = valid.detour();
        return endPlace > 0 && searchFrom(slot) != NONE && score < rule.edgeScore(valid);
    }

    private int searchFrom(int slot) {
        node = slot;
        best = NONE;
        int leaf = tree.leafOf[slot];
        search(leaf, 0);
        for (int box = leaf; box > KdTree.ROOT; box /= 2) {
            search(box ^ 1, tree.squaredDistanceToBox(slot, box ^ 1));
        }
        return best;
    }

    private void search(int box, double squaredDistance) {
        if (tooFar(squaredDistance, longest[box]) || oldest[box] > newest || ring.place[latest[box]] < firstPlace) {
            return;
        }
        work++;
        if (tooFar(squaredDistance, secondLongest[box])) {
            consider(longestEdge[box]);
        } else if (box >= tree.leaves) {
            for (int edge = tree.first(box); edge < tree.end(box); edge++) {
                if (ring.contains(edge)) {
                    consider(edge);
                }
            }
        } else {
            double lower = tree.squaredDistanceToBox(node, 2 * box);
            double upper = tree.squaredDistanceToBox(node, 2 * box + 1);
            search(lower <= upper ? 2 * box : 2 * box + 1, lower <= upper ? lower : upper);
            search(lower <= upper ? 2 * box + 1 : 2 * box, lower <= upper ? upper : lower);
        }
    }

    /** An infinite score times a cost of 0 is no number, and rules nothing out. */
    private boolean tooFar(double squaredDistance, double cost) {
        double reach = tree.reach(cost + rule.viaAt(score, cost), 3);
        return 4 * squaredDistance > reach * reach;
    }

    /** The squares of the two legs add up to no more than the square of their sum, which needs no root. */
    private void consider(int edge) {
        double via = tree.reach(rule.viaAt(score, ring.edgeCost[edge]), 2);
        boolean tooLong = tree.squaredDistance(node, edge) + tree.squaredDistance(node, ring.next[edge]) > via * via;
        if (!tooLong && ring.born[edge] <= newest && ring.place[edge] >= firstPlace && ring.place[edge] < endPlace) {
            offer(edge);
        }
    }

    private void offer(int edge) {
        work++;
        double via = tree.cost(edge, node) + tree.cost(node, ring.next[edge]);
        double cost = ring.edgeCost[edge];
        double itsScore = rule.edgeScore(via, cost);
        if (via - cost < detourBelow
                && (best == NONE
                        ? itsScore <= score
                        : Rule.beats(itsScore, via - cost, tree.nodeAt[edge], score, detour, tree.nodeAt[best]))) {
            best = edge;
            score = itsScore;
            detour = via - cost;
        }
    }

    /** Sums the edge's leaf up again, and the boxes above it for as long as they change. */
    private void file(int slot) {
        int box = tree.leafOf[slot];
        int edge = NONE;
        double length = -1;
        double second = 0;
        int age = Integer.MAX_VALUE;
        int last = NONE;
        for (int other = tree.first(box); other < tree.end(box); other++) {
            if (ring.contains(other)) {
                second = Math.max(second, Math.min(length, ring.edgeCost[other]));
                edge = ring.edgeCost[other] > length ? other : edge;
                length = ring.edgeCost[edge];
                age = Math.min(age, ring.born[other]);
                last = later(last, other);
            }
        }
        while (box > 0
                && (longestEdge[box] != edge
                        || longest[box] != length
                        || secondLongest[box] != second
                        || oldest[box] != age
                        || latest[box] != last)) {
            longestEdge[box] = edge;
            longest[box] = length;
            secondLongest[box] = second;
            oldest[box] = age;
            latest[box] = last;
            int other = box ^ 1;
            second = Math.max(Math.max(second, secondLongest[other]), Math.min(length, longest[other]));
            edge = longest[other] > length ? longestEdge[other] : edge;
            length = Math.max(length, longest[other]);
            age = Math.min(age, oldest[other]);
            last = later(last, latest[other]);
            box /= 2;
        }
    }

    private int later(int one, int other) {
        return one == NONE || (other != NONE && ring.place[other] > ring.place[one]) ? other : one;
    }
}
