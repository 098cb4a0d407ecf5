package org.achci.solve;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import org.achci.problem.Costs;
import org.achci.problem.Instance;

/**
 * For each node, the other nodes in order of cost. A list starts short and grows only when a search asks beyond its
 * end, so most nodes never have more than a few neighbours sorted. Threads may share it.
 */
final class Neighbours {
    private static final int FIRST_LENGTH = 16;

    /** All lists together take at most 12 bytes times this, so that they fit in a small heap. */
    private static final int MOST_ENTRIES = 3_000_000;

    /** The first nodes in order of cost, with their costs. It is not changed once it is filled. */
    private static final class Nearest {
        final int[] nodes;
        final double[] costs;

        Nearest(int[] nodes, double[] costs) {
            this.nodes = nodes;
            this.costs = costs;
        }
        /** Returns whether the list holds every node that costs less than the bound. */
        boolean covers(double bound, int others) {
            return nodes.length == others || (nodes.length > 0 && costs[nodes.length - 1] >= bound);
        }
    }

    private final Costs costs;
    private final int size;
    private final AtomicReferenceArray<Nearest> lists;
    private final AtomicInteger entries = new AtomicInteger();

    Neighbours(Instance instance) {
        costs = instance.costs();
        size = instance.size();
        Nearest[] empty = new Nearest[size];
        Arrays.fill(empty, new Nearest(new int[0], new double[0]));
        lists = new AtomicReferenceArray<>(empty);
    }

    /** Passes every other node that costs less than the bound from this one to the action, in no promised order. */
    void within(int node, double bound, IntConsumer action) {
        if (!(bound > 0)) {
            return;
        }
        Nearest nearest = lists.get(node);
        while (!nearest.covers(bound, size - 1) && entries.get() < MOST_ENTRIES) {
            Nearest longer = nearest(node, Math.min(size - 1, Math.max(FIRST_LENGTH, 4 * nearest.nodes.length)));
            entries.addAndGet(longer.nodes.length - nearest.nodes.length);
            lists.set(node, longer);
            nearest = longer;
        }
        if (nearest.covers(bound, size - 1)) {
            for (int at = 0; at < nearest.nodes.length && nearest.costs[at] < bound; at++) {
                action.accept(nearest.nodes[at]);
            }
        } else {
            for (int other = 0; other < size; other++) {
                if (other != node && costs.between(node, other) < bound) {
                    action.accept(other);
                }
            }
        }
    }

    /**
     * Selects the nearest nodes by insertion into a sorted array. Nodes that are close in the file are often close in
     * the plane, so the scan works outwards from the node, and then few of the later ones get in.
     */
    private Nearest nearest(int node, int length) {
        int[] nodes = new int[length];
        double[] sorted = new double[length];
        Arrays.fill(sorted, Double.POSITIVE_INFINITY);
        for (int count = 1; count < size; count++) {
            int other = node + (count % 2 == 1 ? (count + 1) / 2 : -count / 2);
            other += other < 0 ? size : other >= size ? -size : 0;
            double cost = costs.between(node, other);
            if (cost < sorted[length - 1]) {
                int at = Math.min(count, length) - 1;
                for (; at > 0 && sorted[at - 1] > cost; at--) {
                    sorted[at] = sorted[at - 1];
                    nodes[at] = nodes[at - 1];
                }
                sorted[at] = cost;
                nodes[at] = other;
            }
        }
        return new Nearest(nodes, sorted);
    }
}
