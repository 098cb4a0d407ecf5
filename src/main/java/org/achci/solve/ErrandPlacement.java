package org.achci.solve;

import java.util.Arrays;
import org.achci.problem.Costs;
import org.achci.problem.Instance;

/**
 * For each edge that an errand's node could go on, the best edge for its partner and the cost that the two add
 * together.
 */
final class ErrandPlacement {
    /** The cost added for each edge, which is infinite where the node may not go. */
    final double[] added;
    /**
     * The partner's best edge for each edge of the node. If they are the same, the partner directly follows the node.
     */
    final int[] partnerEdge;

    /**
     * Scans the subtour once from its end, and keeps the best later edge for the partner. An edge without room for the
     * load resets that, because the load could not be carried across it.
     */
    ErrandPlacement(ReducedProblem problem, Subtour subtour, Errand errand) {
        Instance instance = problem.instance();
        Costs costs = problem.costs();
        int node = errand.node();
        int partner = errand.partner();
        added = new double[subtour.size()];
        partnerEdge = new int[subtour.size()];
        Arrays.fill(added, Double.POSITIVE_INFINITY);
        int partnerStart = errand.alone() ? 0 : subtour.validSegmentStart(partner);
        double between = errand.alone() ? 0 : costs.between(node, partner);
        double load = instance.loading(node);
        double aboard = 0;
        double later = Double.POSITIVE_INFINITY;
        int laterEdge = 0;
        for (int edge = subtour.size() - 1, start = subtour.validSegmentStart(node);
                edge >= start;
                aboard -= instance.loading(subtour.node(edge--))) {
            int from = subtour.node(edge);
            int to = subtour.node(edge + 1);
            if (!instance.cargo().holds(aboard + load)) {
                later = Double.POSITIVE_INFINITY;
                continue;
            }
            double in = costs.between(from, node) - subtour.edgeCost(edge);
            added[edge] = in + costs.between(node, to) + (errand.alone() ? 0 : later);
            partnerEdge[edge] = laterEdge;
            if (!errand.alone() && edge >= partnerStart) {
                double out = costs.between(partner, to);
                if (in + between + out <= added[edge]) {
                    added[edge] = in + between + out;
                    partnerEdge[edge] = edge;
                }
                double detour = costs.between(from, partner) + out - subtour.edgeCost(edge);
                if (detour <= later) {
                    later = detour;
                    laterEdge = edge;
                }
            }
        }
    }

    /** Returns the edge for the node that adds the least, and the earliest one on a tie. */
    int cheapest() {
        int best = 0;
        for (int edge = 1; edge < added.length; edge++) {
            best = added[edge] < added[best] ? edge : best;
        }
        return best;
    }
}
