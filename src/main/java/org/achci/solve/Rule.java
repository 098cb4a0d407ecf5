package org.achci.solve;

import java.util.Locale;

/** How an insertion is scored: first among a node's edges, then among the nodes. Lower is better. */
public enum Rule {
    /** The paper's: edge and node by (C(i,k) + C(k,j)) / C(i,j). */
    RATIO,
    /** Plain cheapest insertion: edge and node by C(i,k) + C(k,j) − C(i,j). */
    DETOUR,
    /** The classic convex hull heuristic: the edge by detour, the node by ratio. */
    TWO_STAGE;

    public boolean picksEdgeByRatio() {
        return this == RATIO;
    }

    public boolean picksNodeByRatio() {
        return this != DETOUR;
    }

    double edgeScore(double via, double edge) {
        return picksEdgeByRatio() ? ratio(via, edge) : via - edge;
    }

    /** The way round that gives an edge this score. */
    double viaAt(double score, double edge) {
        return picksEdgeByRatio() ? score * edge : score + edge;
    }

    /** Whether the edge score is surely above a limit. It spares most edges a division, and errs only towards no. */
    boolean surelyAbove(double via, double edge, double limit) {
        return picksEdgeByRatio() ? via > limit * edge * (1 + 1e-12) : via - edge > limit;
    }

    double nodeScore(double via, double edge) {
        return picksNodeByRatio() ? ratio(via, edge) : via - edge;
    }

    public double edgeScore(Insertion insertion) {
        return edgeScore(insertion.via(), insertion.edge());
    }

    public double nodeScore(Insertion insertion) {
        return nodeScore(insertion.via(), insertion.edge());
    }

    /** An edge of cost 0 is still allowed: its ratio is 1 if the way round is free too, else infinite. */
    static double ratio(double via, double edge) {
        return via == 0 && edge == 0 ? 1 : via / edge;
    }

    /** Every tie is settled the same way: by score, then by detour, then by the lower node. */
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
