package org.achci.experiment.chart;

import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.achci.experiment.Ratios;

/**
 * Equal bins of the cost ratio, with a border at 1 so that no bar mixes wins and losses. Bin 0 starts at 1, and the
 * outermost bins also take whatever lies beyond.
 */
public record Bins(double width, int first, int last) {
    private static final double HIGHEST = 4;

    /** Bins that cover all these ratios, and always a little to either side of 1. */
    public static Bins covering(Stream<Double> ratios) {
        DoubleSummaryStatistics range = Stream.concat(ratios, Stream.of(0.8, 1.19))
                .mapToDouble(ratio -> Math.min(HIGHEST, ratio))
                .summaryStatistics();
        double width = range.getMax() - range.getMin() > 1.8 ? 0.1 : 0.05;
        return new Bins(
                width, (int) Math.floor((range.getMin() - 1) / width), (int) Math.floor((range.getMax() - 1) / width));
    }

    public int of(double ratio) {
        // A ratio on a border belongs to the bin above, even if rounding left it just below. But any ratio under 1 is
        // a win.
        double place = Math.floor((ratio - 1) / width + 1e-9);
        return (int) Math.max(first, Math.min(last, ratio < 1 ? Math.min(-1, place) : place));
    }

    public double start(int bin) {
        return 1 + bin * width;
    }

    public long count(Ratios ratios, int bin) {
        return ratios.values().stream().filter(ratio -> of(ratio) == bin).count();
    }
}
