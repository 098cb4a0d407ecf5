package org.achci.experiment;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.achci.problem.Box;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.solve.Progress;

/** The cost ratio of an instance with one node moved to each spot of a grid: where a method wins, and where it loses. */
public final class WinMap {
    /** Cells along the longer side: a power of two, as the grid is halved, and the more the quicker a solve is. */
    private static final NavigableMap<Integer, Integer> CELLS_FROM_SIZE =
            new TreeMap<>(Map.of(0, 256, 40, 128, 150, 64));

    private static final int COARSEST_CELLS = 4;
    private static final long NANOS_BETWEEN_DRAFTS = 100_000_000;

    private final int node;
    private final Box area;
    private final double[][] ratios;

    private WinMap(int node, Box area, double[][] ratios) {
        this.node = node;
        this.area = area;
        this.ratios = Stream.of(ratios).map(double[]::clone).toArray(double[][]::new);
    }

    /** Works from coarse to fine, and hands out drafts on the way. The arcs stay with their nodes. */
    public static WinMap compute(
            Instance instance,
            ToDoubleBiFunction<Instance, Progress> costRatio,
            int node,
            Box area,
            Consumer<WinMap> onDraft,
            Progress progress) {
        Edits.requireEditable(instance);
        int cells = CELLS_FROM_SIZE.headMap(instance.size(), true).lastEntry().getValue();
        int coarsest = cells / COARSEST_CELLS;
        double side = Math.max(area.width(), area.height()) / cells;
        int rows = (int) Math.max(1, Math.round(area.height() / side));
        int columns = (int) Math.max(1, Math.round(area.width() / side));
        double[][] ratios = new double[rows][columns];
        Stream.of(ratios).forEach(row -> Arrays.fill(row, Double.NaN));
        int solved = 0;
        long drafted = System.nanoTime();
        for (int stride = coarsest; stride >= 1; stride /= 2) {
            for (int row = 0; row < rows; row += stride) {
                for (int column = 0; column < columns; column += stride) {
                    if (stride < coarsest && row % (2 * stride) == 0 && column % (2 * stride) == 0) {
                        continue;
                    }
                    double done = (double) solved++ / (rows * columns);
                    Instance moved = Edits.move(instance, Map.of(node, centre(area, rows, columns, row, column)));
                    double ratio = costRatio.applyAsDouble(moved, progress.part(done, done));
                    for (int r = row; r < Math.min(rows, row + stride); r++) {
                        Arrays.fill(ratios[r], column, Math.min(columns, column + stride), ratio);
                    }
                    if (System.nanoTime() - drafted > NANOS_BETWEEN_DRAFTS) {
                        onDraft.accept(new WinMap(node, area, ratios));
                        drafted = System.nanoTime();
                    }
                }
            }
        }
        return new WinMap(node, area, ratios);
    }

    public int node() {
        return node;
    }

    public Box area() {
        return area;
    }

    public int rows() {
        return ratios.length;
    }

    public int columns() {
        return ratios[0].length;
    }

    /** Row 0 is at the top. A cell that has not been reached yet is NaN. */
    public double ratio(int row, int column) {
        return ratios[row][column];
    }

    public Point centre(int row, int column) {
        return centre(area, rows(), columns(), row, column);
    }

    private static Point centre(Box area, int rows, int columns, int row, int column) {
        return new Point(
                area.minX() + (column + 0.5) * area.width() / columns,
                area.maxY() - (row + 0.5) * area.height() / rows);
    }
}
