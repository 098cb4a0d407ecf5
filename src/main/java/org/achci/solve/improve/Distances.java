package org.achci.solve.improve;

import java.util.Arrays;
import org.achci.problem.Costs;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * Fast access to costs for local search. It caches them in a table if the instance is small, and keeps neighbour lists.
 */
final class Distances {
    private static final int MOST_NODES_IN_TABLE = 1_500;
    private static final int NEIGHBOURS = 24;

    private final Instance instance;
    private final Costs outward;
    private final Costs inward;
    private final int[] @Nullable [] nearest;

    Distances(Instance instance) {
        Costs costs = instance.costs();
        this.instance = instance;
        this.outward = tabulated(costs, instance.size());
        this.inward =
                instance.geometry().symmetric() ? outward : tabulated((i, j) -> costs.between(j, i), instance.size());
        this.nearest = new int[instance.size()][];
    }

    double between(int from, int to) {
        return outward.between(from, to);
    }

    /** Returns {@code between(from, to)} from the transposed table, which is faster in a loop over {@code from}. */
    double into(int to, int from) {
        return inward.between(to, from);
    }

    /**
     * Returns the nodes that are cheapest to go to from this one, cheapest first. The list is computed on first use.
     */
    int[] nearest(int node) {
        int[] known = nearest[node];
        if (known == null) {
            known = findNearest(node);
            nearest[node] = known;
        }
        return known;
    }

    private int[] findNearest(int node) {
        int[] found = new int[NEIGHBOURS + 1];
        double[] costs = new double[NEIGHBOURS + 1];
        int count = 0;
        for (int other = 0; other < instance.size(); other++) {
            double cost = between(node, other);
            if (other != node && cost != Matrix.FORBIDDEN) {
                int at = count;
                for (; at > 0 && cost < costs[at - 1]; at--) {
                    found[at] = found[at - 1];
                    costs[at] = costs[at - 1];
                }
                found[at] = other;
                costs[at] = cost;
                count = Math.min(NEIGHBOURS, count + 1);
            }
        }
        return Arrays.copyOf(found, count);
    }

    private static Costs tabulated(Costs costs, int size) {
        if (size > MOST_NODES_IN_TABLE) {
            return costs;
        }
        double[] table = new double[size * size];
        Arrays.setAll(table, at -> costs.between(at / size, at % size));
        return (i, j) -> table[i * size + j];
    }
}
