package org.achci.figure.picture;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.problem.Box;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.solve.Progress;

/** What would happen with one node at each spot of a grid. It is sampled from coarse to fine, on every core. */
public final class OutcomeGrid {
    /** The first draft has this many samples along the longer side. */
    private static final int COARSEST_SIDE = 8;

    /**
     * The outcome at one spot.
     *
     * @param ratio the cost ratio of the method to its yardstick
     * @param overloaded whether either of their tours is overloaded, which leaves the cost ratio without a meaning
     * @param tour a {@link #fingerprint} of the method's tour
     */
    public record Sample(Point spot, double ratio, boolean overloaded, long tour) {
        /** Whether the cost ratio can be drawn and compared. */
        public boolean hasRatio() {
            return !overloaded && Double.isFinite(ratio);
        }
    }

    private final Box area;
    private final int rows;
    private final int columns;

    /** The drafts share this array. Each reads only every so many cells, which later rounds never write again. */
    private final Sample[] samples;

    private final int stride;

    private OutcomeGrid(Box area, int rows, int columns, Sample[] samples, int stride) {
        this.area = area;
        this.rows = rows;
        this.columns = columns;
        this.samples = samples;
        this.stride = stride;
    }

    /**
     * Samples an area, and hands out a draft each time that the grid has been halved.
     *
     * @param side how many cells lie along the longer side: a power of two
     */
    public static OutcomeGrid of(
            Box area, int side, Function<Point, Sample> sampler, Consumer<OutcomeGrid> onDraft, Progress progress) {
        double cell = Math.max(area.width(), area.height()) / side;
        int rows = (int) Math.max(1, Math.round(area.height() / cell));
        int columns = (int) Math.max(1, Math.round(area.width() / cell));
        Sample[] samples = new Sample[rows * columns];
        AtomicInteger done = new AtomicInteger();
        for (int stride = Math.max(1, side / COARSEST_SIDE); ; stride /= 2) {
            OutcomeGrid draft = new OutcomeGrid(area, rows, columns, samples, stride);
            IntStream.range(0, samples.length).parallel().filter(draft::needs).forEach(at -> {
                progress.report((double) done.getAndIncrement() / samples.length);
                samples[at] = sampler.apply(draft.centre(at / columns, at % columns));
            });
            if (stride == 1) {
                return draft;
            }
            onDraft.accept(draft);
        }
    }

    /** A 64-bit hash, so that a grid need not keep a tour for each of its cells. */
    public static long fingerprint(Tour tour) {
        long hash = 0;
        for (int place = 0; place < tour.size(); place++) {
            hash = (hash ^ (hash >>> 29) ^ (tour.node(place) + 1)) * 0x9E3779B97F4A7C15L;
        }
        return hash;
    }

    public Box area() {
        return area;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    /** Row 0 is at the top. A draft answers with the nearest sample that it has. */
    public Sample at(int row, int column) {
        return samples[nearest(row, rows) * columns + nearest(column, columns)];
    }

    /** Every cell's sample, row by row. */
    public Stream<Sample> cells() {
        return IntStream.range(0, samples.length).mapToObj(at -> at(at / columns, at % columns));
    }

    private boolean needs(int at) {
        return at / columns % stride == 0 && at % columns % stride == 0 && samples[at] == null;
    }

    private int nearest(int index, int count) {
        return Math.min((index + stride / 2) / stride, (count - 1) / stride) * stride;
    }

    private Point centre(int row, int column) {
        return new Point(
                area.minX() + (column + 0.5) * area.width() / columns,
                area.maxY() - (row + 0.5) * area.height() / rows);
    }
}
