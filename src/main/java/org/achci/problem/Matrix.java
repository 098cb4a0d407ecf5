package org.achci.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A geometry whose costs are given as a matrix. Its positions are used only for the hull, the layouts and the drawing.
 */
public final class Matrix implements Geometry {
    public static final int MOST_NODES = 5_000;

    /**
     * The value of C(i,j) in a sequential ordering (SOP) file when j must precede i. No feasible tour uses that edge.
     */
    public static final double FORBIDDEN = -1;

    private final int size;
    private final double[] entries;
    private final List<Point> positions;
    private final boolean approximate;
    private final boolean symmetric;

    /**
     * Creates the geometry. It keeps the array, because a copy could take another 200 MB, so the caller must not change
     * it.
     *
     * @param entries the costs in row-major order
     * @param approximate whether the positions were estimated from the costs
     * @throws InputException if there are more than {@link #MOST_NODES} nodes
     * @throws IllegalArgumentException if there is not exactly one entry for each ordered pair of nodes
     */
    public Matrix(double[] entries, List<Point> positions, boolean approximate) {
        this.size = positions.size();
        requireWithinLimit(size);
        if (entries.length != size * size) {
            throw new IllegalArgumentException("the matrix is not " + size + " by " + size);
        }
        this.entries = entries;
        this.positions = List.copyOf(positions);
        this.approximate = approximate;
        this.symmetric = IntStream.range(0, size)
                .allMatch(i -> IntStream.range(0, i).allMatch(j -> entries[i * size + j] == entries[j * size + i]));
    }

    /**
     * Creates a geometry whose positions are estimated from the costs, by classical multidimensional scaling.
     *
     * @param sequentialOrdering whether the entry from the first node to the last is a placeholder, as in a SOP file
     * @throws InputException if there are too many nodes, or the scaling does not converge
     */
    public static Matrix scaled(int size, double[] entries, boolean sequentialOrdering) {
        int last = size - 1;
        // Replace the placeholder with the cheapest route through one other node. A huge value would use up one axis to
        // separate the two ends, and put all other nodes on a line.
        double throughOne = IntStream.range(1, last)
                .filter(k -> entries[k] != FORBIDDEN && entries[k * size + last] != FORBIDDEN)
                .mapToDouble(k -> entries[k] + entries[k * size + last])
                .min()
                .orElse(1);
        Costs real = (i, j) -> sequentialOrdering && i == 0 && j == last ? throughOne : entries[i * size + j];
        Costs averaged = (i, j) -> {
            double there = real.between(i, j);
            double back = real.between(j, i);
            return there == FORBIDDEN || back == FORBIDDEN ? Math.max(there, back) : (there + back) / 2;
        };
        return new Matrix(entries, ClassicalScaling.positions(size, averaged), true);
    }

    /**
     * Checks a count of nodes, so that a reader can refuse a file before it allocates memory.
     *
     * @throws InputException if the count is above {@link #MOST_NODES}
     */
    public static void requireWithinLimit(long nodes) {
        if (nodes > MOST_NODES) {
            throw new InputException("more nodes than the limit of 5,000 for a matrix");
        }
    }

    /** Returns the precedence constraints that the {@link #FORBIDDEN} entries encode. */
    public Stream<Arc> constraints() {
        return IntStream.range(0, entries.length)
                .filter(at -> entries[at] == FORBIDDEN)
                .mapToObj(at -> new Arc(at % size, at / size));
    }

    /** Returns whether the positions were estimated from the costs. */
    public boolean approximate() {
        return approximate;
    }

    @Override
    public double between(int from, int to) {
        return entries[from * size + to];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Point position(int node) {
        return positions.get(node);
    }

    @Override
    public boolean symmetric() {
        return symmetric;
    }

    @Override
    public String metricName() {
        return "EXPLICIT";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix that
                && approximate == that.approximate
                && positions.equals(that.positions)
                && Arrays.equals(entries, that.entries);
    }

    @Override
    public int hashCode() {
        return positions.hashCode();
    }
}
