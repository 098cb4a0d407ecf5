package org.achci.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Nodes whose costs are listed one by one. Their positions serve only the hull, the layouts and the drawing. */
public final class Matrix implements Geometry {
    public static final int MOST_NODES = 5_000;

    /** The entry C(i,j) of a SOP file where j must come before i. No feasible tour uses that edge. */
    public static final double FORBIDDEN = -1;

    private final int size;
    private final double[] entries;
    private final List<Point> positions;
    private final boolean approximate;
    private final boolean symmetric;

    /**
     * Takes the entries over, row by row, as a copy would double up to 200 MB. The caller must not change them.
     *
     * @param approximate whether the positions were estimated from the costs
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
     * A matrix placed by multidimensional scaling.
     *
     * @param sequentialOrdering whether the entry from the first node to the last is a placeholder, as in a SOP file
     */
    public static Matrix scaled(int size, double[] entries, boolean sequentialOrdering) {
        int last = size - 1;
        // Any huge stand-in would spend a whole axis on parting the two ends, and lay all other nodes on a line.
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

    public static void requireWithinLimit(long nodes) {
        if (nodes > MOST_NODES) {
            throw new InputException("more nodes than the limit of 5,000 for a matrix");
        }
    }

    /** The arcs that its forbidden edges stand for. */
    public Stream<Arc> constraints() {
        return IntStream.range(0, entries.length)
                .filter(at -> entries[at] == FORBIDDEN)
                .mapToObj(at -> new Arc(at % size, at / size));
    }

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
