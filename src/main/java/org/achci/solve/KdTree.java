package org.achci.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.achci.problem.Coordinates;
import org.achci.problem.Costs;
import org.achci.problem.Instance;
import org.achci.problem.Metric;

/**
 * A balanced k-d tree over all nodes of a planar Euclidean instance. It never changes, so threads can share it: each
 * search keeps its own summary of every box in arrays of its own. The tree's cells are called <i>boxes</i>. Box 1 is
 * the root, box b has the children 2b and 2b + 1, and its sibling is {@code b ^ 1}.
 *
 * <p>A node's <i>slot</i> is its index when the nodes are ordered by leaf. Arrays are indexed by slot, so that nodes
 * that are close in the plane are close in memory too.
 */
final class KdTree {
    static final int ROOT = 1;
    static final int NONE = -1;
    private static final int MOST_IN_LEAF = 12;
    private static final Set<Metric> PLANAR = Set.of(Metric.EUC_2D, Metric.CEIL_2D, Metric.EXACT_2D, Metric.ATT);

    /** The number of leaves, which is also the index of the first box that is a leaf. */
    final int leaves;

    final double[] x;
    final double[] y;
    final int[] nodeAt;
    final int[] slotOf;
    final int[] leafOf;
    /** The left, right, bottom and top of box b, at indices 4b to 4b + 3. */
    final double[] bounds;

    private final int[] firstOfLeaf;
    private final Costs costs;
    private final double distancePerCost;
    private final double roundingError;

    KdTree(Instance instance) {
        Coordinates coordinates = (Coordinates) instance.geometry();
        int size = instance.size();

        distancePerCost = (coordinates.metric() == Metric.ATT ? Math.sqrt(10) : 1) * (1 + 1e-9);
        roundingError = coordinates.rounded() && coordinates.metric() == Metric.EUC_2D ? 0.5 : 0;

        leaves = Integer.highestOneBit(Math.max(1, 2 * ((size - 1) / MOST_IN_LEAF)));
        x = new double[size];
        y = new double[size];
        nodeAt = new int[size];
        slotOf = new int[size];
        leafOf = new int[size];
        bounds = new double[8 * leaves];
        firstOfLeaf = new int[leaves + 1];
        Arrays.setAll(firstOfLeaf, leaf -> (int) ((long) leaf * size / leaves));
        List<Coordinates.Site> sites = coordinates.sites();
        for (int node = 0; node < size; node++) {
            x[node] = sites.get(node).x();
            y[node] = sites.get(node).y();
            nodeAt[node] = node;
        }
        build(ROOT, 0, leaves);
        costs = coordinates.costsInPlane(x, y);
    }

    /**
     * Returns whether the costs are distances in the plane, rounded or not. An open path does not qualify, because its
     * edges into the depot have the costs of edges into its end.
     */
    static boolean fits(Instance instance) {
        return !instance.open()
                && instance.geometry() instanceof Coordinates coordinates
                && PLANAR.contains(coordinates.metric());
    }

    int size() {
        return x.length;
    }

    /** Returns the first slot of a leaf. */
    int first(int leaf) {
        return firstOfLeaf[leaf - leaves];
    }

    /** Returns the slot after the last one of a leaf. */
    int end(int leaf) {
        return firstOfLeaf[leaf - leaves + 1];
    }

    double cost(int slot, int other) {
        return costs.between(slot, other);
    }

    /**
     * Returns an upper bound on the total Euclidean length of this many edges that have this total cost. It allows for
     * the metric's rounding and for floating-point error.
     */
    double reach(double cost, int edges) {
        return (cost + edges * roundingError) * distancePerCost + 1e-150;
    }

    double squaredDistance(int slot, int other) {
        double dx = x[slot] - x[other];
        double dy = y[slot] - y[other];
        return dx * dx + dy * dy;
    }

    double squaredDistanceToBox(int slot, int box) {
        double dx = positive(bounds[4 * box] - x[slot]) + positive(x[slot] - bounds[4 * box + 1]);
        double dy = positive(bounds[4 * box + 2] - y[slot]) + positive(y[slot] - bounds[4 * box + 3]);
        return dx * dx + dy * dy;
    }

    /** Returns max(value, 0) without a branch, which the processor would often mispredict during a search. */
    static double positive(double value) {
        return 0.5 * (value + Math.abs(value));
    }

    private void build(int box, int firstLeaf, int endLeaf) {
        int from = firstOfLeaf[firstLeaf];
        int to = firstOfLeaf[endLeaf];
        boolean wide = measure(x, from, to, 4 * box) >= measure(y, from, to, 4 * box + 2);
        if (box >= leaves) {
            for (int slot = from; slot < to; slot++) {
                slotOf[nodeAt[slot]] = slot;
                leafOf[slot] = box;
            }
            return;
        }
        int middle = (firstLeaf + endLeaf) / 2;
        select(wide ? x : y, from, to - 1, firstOfLeaf[middle]);
        build(2 * box, firstLeaf, middle);
        build(2 * box + 1, middle, endLeaf);
    }

    /** Stores the least and the greatest coordinate of the slots in {@link #bounds}, and returns their difference. */
    private double measure(double[] axis, int from, int to, int bound) {
        double least = axis[from];
        double greatest = least;
        for (int slot = from + 1; slot < to; slot++) {
            if (axis[slot] < least) {
                least = axis[slot];
            }
            if (axis[slot] > greatest) {
                greatest = axis[slot];
            }
        }
        bounds[bound] = least;
        bounds[bound + 1] = greatest;
        return greatest - least;
    }

    /** Partitions the slots around the given rank by quickselect. Pseudo-random pivots keep it fast on sorted input. */
    private void select(double[] axis, int first, int last, int rank) {
        int low = first;
        int high = last;
        for (long randomState = rank; low < high; ) {
            randomState = randomState * 6364136223846793005L + 1442695040888963407L;
            double pivot = axis[low + (int) (((randomState >>> 33) * (high - low + 1)) >>> 31)];
            int up = low;
            int down = high;
            while (up <= down) {
                while (axis[up] < pivot) {
                    up++;
                }
                while (axis[down] > pivot) {
                    down--;
                }
                if (up <= down) {
                    swap(up++, down--);
                }
            }
            low = down < rank ? up : low;
            high = rank < up ? down : high;
        }
    }

    private void swap(int one, int other) {
        double keptX = x[one];
        double keptY = y[one];
        int node = nodeAt[one];
        x[one] = x[other];
        y[one] = y[other];
        nodeAt[one] = nodeAt[other];
        x[other] = keptX;
        y[other] = keptY;
        nodeAt[other] = node;
    }
}
