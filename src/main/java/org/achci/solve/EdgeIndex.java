package org.achci.solve;

import java.util.Arrays;

/**
 * Finds the best edge of a ring for a given node. Each edge is stored in the k-d tree under its first node.
 *
 * <p>If an edge has cost c and its first node is a distance d from the given node, going via that node costs at least
 * 2d − c. So a box can be pruned by its distance and its longest edge. If only the longest edge of a box could be good
 * enough, that edge is priced directly, which saves descending to every long edge of the ring.
 */
final class EdgeIndex {
    private static final int NONE = KdTree.NONE;

    /** The number of boxes opened and edges priced so far. */
    long work;

    /** The score of the edge that the last search found. */
    double score;
    /** The detour of the edge that the last search found. */
    double detour;

    private final KdTree tree;
    private final LinkedRing ring;
    private final Rule rule;
    /** For each box, its longest edge. The next two arrays hold that edge's cost, and the second highest cost. */
    private final int[] longestEdge;

    private final double[] longest;
    private final double[] secondLongest;

    /** For each box, its edge that comes last in the ring. */
    private final int[] latest;

    /**
     * The slot that the current search is for. The fields below hold that search's limits, and its best edge so far.
     */
    private int node;

    private long firstPlace;
    private long endPlace;
    private double detourBelow;
    private boolean latestWinsTies;
    private int best;

    EdgeIndex(KdTree tree, LinkedRing ring, Rule rule) {
        this.tree = tree;
        this.ring = ring;
        this.rule = rule;
        longest = new double[2 * tree.leaves];
        longestEdge = new int[2 * tree.leaves];
        secondLongest = new double[2 * tree.leaves];
        Arrays.fill(longest, -1);
        latest = new int[2 * tree.leaves];
        Arrays.fill(latest, NONE);
        int edge = ring.depot;
        do {
            refreshBoxes(edge);
            edge = ring.next[edge];
        } while (edge != ring.depot);
    }

    /** Inserts a node into the ring, and indexes the two new edges. */
    void insert(int slot, int edge) {
        ring.insert(slot, edge);
        refreshBoxes(edge);
        if (tree.leafOf[slot] != tree.leafOf[edge]) {
            refreshBoxes(slot);
        }
    }

    /** Returns the best edge in a ready node's valid segment. */
    int bestFor(int slot) {
        firstPlace = ring.place[ring.validSegmentStart(slot)];
        endPlace = Long.MAX_VALUE;
        score = Double.POSITIVE_INFINITY;
        detourBelow = Double.POSITIVE_INFINITY;
        latestWinsTies = false;
        return searchFrom(slot);
    }

    /**
     * Returns how much lower this insertion's detour would be on the edge that {@link Subtour#forbidden} finds, or 0 if
     * there is none.
     */
    double forcedPartOf(Insertion valid) {
        int slot = tree.slotOf[valid.node()];
        firstPlace = 0;
        endPlace = ring.place[ring.validSegmentStart(slot)];
        score = rule.edgeScore(valid);
        detourBelow = valid.clearlyLowerDetour();
        latestWinsTies = true;
        boolean found = endPlace > 0 && searchFrom(slot) != NONE && score < rule.edgeScore(valid);
        return found ? valid.detour() - detour : 0;
    }

    /** Searches the node's own leaf first, and then the sibling of each box on the way up to the root. */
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
        if (tooFar(squaredDistance, longest[box]) || latest[box] == NONE || ring.place[latest[box]] < firstPlace) {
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

    /**
     * Returns whether an edge of this cost, at this distance, cannot match the best score so far. An infinite score
     * times a cost of 0 is NaN, for which the comparison is false and nothing is pruned.
     */
    private boolean tooFar(double squaredDistance, double cost) {
        double reach = tree.reach(cost + rule.viaAt(score, cost), 3);
        return 4 * squaredDistance > reach * reach;
    }

    /**
     * Prices the edge unless it is out of bounds or clearly too far. The test for distance needs no square root,
     * because a² + b² ≤ (a + b)² for the two legs.
     */
    private void consider(int edge) {
        double via = tree.reach(rule.viaAt(score, ring.edgeCost[edge]), 2);
        boolean tooLong = tree.squaredDistance(node, edge) + tree.squaredDistance(node, ring.next[edge]) > via * via;
        if (!tooLong && ring.place[edge] >= firstPlace && ring.place[edge] < endPlace) {
            offer(edge);
        }
    }

    private void offer(int edge) {
        work++;
        double via = tree.cost(edge, node) + tree.cost(node, ring.next[edge]);
        double cost = ring.edgeCost[edge];
        double itsScore = rule.edgeScore(via, cost);
        if (via - cost < detourBelow && beatsBest(edge, itsScore, via - cost)) {
            best = edge;
            score = itsScore;
            detour = via - cost;
        }
    }

    private boolean beatsBest(int edge, double itsScore, double itsDetour) {
        if (best == NONE) {
            return itsScore <= score;
        }
        return latestWinsTies
                ? itsScore < score || (itsScore == score && ring.place[edge] > ring.place[best])
                : Rule.beats(itsScore, itsDetour, tree.nodeAt[edge], score, detour, tree.nodeAt[best]);
    }

    /** Recomputes the summary of the slot's leaf, and of the boxes above it until one does not change. */
    private void refreshBoxes(int slot) {
        int box = tree.leafOf[slot];
        int edge = NONE;
        double length = -1;
        double second = 0;
        int last = NONE;
        for (int other = tree.first(box); other < tree.end(box); other++) {
            if (ring.contains(other)) {
                second = Math.max(second, Math.min(length, ring.edgeCost[other]));
                edge = ring.edgeCost[other] > length ? other : edge;
                length = ring.edgeCost[edge];
                last = later(last, other);
            }
        }
        while (box > 0
                && (longestEdge[box] != edge
                        || longest[box] != length
                        || secondLongest[box] != second
                        || latest[box] != last)) {
            longestEdge[box] = edge;
            longest[box] = length;
            secondLongest[box] = second;
            latest[box] = last;
            int other = box ^ 1;
            second = Math.max(Math.max(second, secondLongest[other]), Math.min(length, longest[other]));
            edge = longest[other] > length ? longestEdge[other] : edge;
            length = Math.max(length, longest[other]);
            last = later(last, latest[other]);
            box /= 2;
        }
    }

    private int later(int one, int other) {
        return one == NONE || (other != NONE && ring.place[other] > ring.place[one]) ? other : one;
    }
}
