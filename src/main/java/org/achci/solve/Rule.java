package org.achci.solve;

import java.util.Locale;

/** The scores by which ACHCI picks first each node's best edge, and then the best node. A lower score is better. */
public enum Rule {
    /** The paper's rule, which picks both the edge and the node by (C(i,k) + C(k,j)) / C(i,j). */
    RATIO,
    /** Plain cheapest insertion, which picks both the edge and the node by C(i,k) + C(k,j) − C(i,j). */
    DETOUR,
    /** The classic convex hull heuristic, which picks the edge by detour and the node by ratio. */
    TWO_STAGE;

    public boolean picksEdgeByRatio() {
        return this == RATIO;
    }

    public boolean picksNodeByRatio() {
        return this != DETOUR;
    }

    /** The two-stage rule has no ellipses of reach, because a node may have a low ratio on an edge that it does not take. */
    public boolean hasReach() {
        return this != TWO_STAGE;
    }

    double edgeScore(double via, double edge) {
        return picksEdgeByRatio() ? ratio(via, edge) : via - edge;
    }

    /** The inverse of the edge score: returns the via cost at which an edge of this cost has this score. */
    double viaAt(double score, double edge) {
        return picksEdgeByRatio() ? score * edge : score + edge;
    }

    /**
     * Tests, without a division, whether the edge score is above a limit. It may return false for a score that is
     * barely above.
     */
    boolean surelyAbove(double via, double edge, double limit) {
        return picksEdgeByRatio() ? via > limit * edge * (1 + 1e-12) : via - edge > limit;
    }

    double nodeScore(double via, double edge) {
        return picksNodeByRatio() ? ratio(via, edge) : via - edge;
    }

    /** Returns the score by which the edges for one node are compared. */
    public double edgeScore(Insertion insertion) {
        return edgeScore(insertion.via(), insertion.edge());
    }

    /** Returns the score by which nodes are compared, each on its best edge. */
    public double nodeScore(Insertion insertion) {
        return nodeScore(insertion.via(), insertion.edge());
    }

    /** Returns via / edge. For an edge of cost 0, that is 1 if via is 0 too, and otherwise infinite. */
    static double ratio(double via, double edge) {
        return via == 0 && edge == 0 ? 1 : via / edge;
    }

    /**
     * Returns whether the first candidate wins: by the lower score, then the lower detour, then the lower node number.
     */
    static boolean beats(double score, double detour, int node, double otherScore, double otherDetour, int otherNode) {
        if (score != otherScore) {
            return score < otherScore;
        }
        return detour != otherDetour ? detour < otherDetour : node < otherNode;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
