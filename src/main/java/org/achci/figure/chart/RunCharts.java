package org.achci.figure.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.format.text.Numbers;
import org.achci.problem.Point;
import org.achci.solve.Insertion;
import org.achci.solve.Trace;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Charts of a single run. */
public final class RunCharts {
    /** More bars than this would be thinner than a pixel. */
    private static final int MOST_BARS = 150;

    private RunCharts() {}

    /** The ratio of each insertion in the chosen direction. A long run shows the highest of each few. */
    public static JFreeChart insertionRatios(Trace trace, Theme theme) {
        List<Insertion> insertions = trace.chosen().insertions();
        int group = group(insertions);
        XYIntervalSeries free = new XYIntervalSeries("free");
        XYIntervalSeries waited = new XYIntervalSeries("waited");
        for (int first = 0; first < insertions.size(); first += group) {
            double start = first + 0.5;
            highest(insertions, first)
                    .ifPresent(highest -> (trace.startsHull(highest.node()) ? free : waited)
                            .add(start + group / 2.0, start, start + group, highest.ratio(), 1, highest.ratio()));
        }
        XYIntervalSeriesCollection bars = new XYIntervalSeriesCollection();
        bars.addSeries(free);
        bars.addSeries(waited);

        Palette palette = theme.palette();
        boolean backwards = trace.method().backwards();
        XYBarRenderer renderer = Charts.bars(
                insertions.size() < 60 ? 0.2 : 0, palette.muted(), backwards ? palette.parent() : palette.child());
        renderer.setUseYInterval(true);
        XYPlot plot = new XYPlot(bars, Charts.countAxis("insertion"), Charts.axis("ratio", "0.0#"), renderer);
        plot.getDomainAxis().setRange(0.4, Math.max(1, insertions.size()) + 0.6);
        plot.setNoDataMessage("The hull is the whole tour.");
        String colours = waited.isEmpty() ? "" : backwards ? "; parents in orange" : "; children in green";
        return Charts.of(
                "Insertion ratios",
                "ACHCI's " + trace.chosen().direction().words() + " run" + colours
                        + (group > 1 ? "; highest of each " + group : "")
                        + (insertions.stream().allMatch(insertion -> Double.isFinite(insertion.ratio()))
                                ? ""
                                : "; no bar for ∞, on an edge of cost 0"),
                plot,
                theme);
    }

    /** The index of the insertion whose bar has its middle here. */
    public static int insertionAt(Trace trace, double middle) {
        List<Insertion> insertions = trace.chosen().insertions();
        int first = (int) (middle - 0.5) / group(insertions) * group(insertions);
        return highest(insertions, first).map(insertions::indexOf).orElse(first);
    }

    private static int group(List<Insertion> insertions) {
        return Math.max(1, (insertions.size() + MOST_BARS - 1) / MOST_BARS);
    }

    private static Optional<Insertion> highest(List<Insertion> insertions, int first) {
        return insertions.stream()
                .skip(first)
                .limit(group(insertions))
                .filter(insertion -> Double.isFinite(insertion.ratio()))
                .max(Comparator.comparingDouble(Insertion::ratio));
    }

    /** Holds the place of the insertion ratios until there is a run. */
    public static JFreeChart blank(Theme theme) {
        return Charts.of(
                "Insertion ratios",
                "Not solved yet",
                new XYPlot(null, Charts.countAxis("insertion"), Charts.axis("ratio", "0.0#"), null),
                theme);
    }

    /** The best cost so far against seconds of local search. */
    public static JFreeChart costCurve(String origin, List<Point> curve, Theme theme) {
        XYSeries costs = new XYSeries("cost", false);
        for (int i = 0; i < curve.size(); i++) {
            costs.add(curve.get(i).x(), curve.get(Math.max(0, i - 1)).y());
            costs.add(curve.get(i).x(), curve.get(i).y());
        }
        NumberAxis range = Charts.axis("cost", "#,##0.#");
        // Else a flat curve has the same number at every tick.
        range.setAutoRangeMinimumSize(1);
        XYPlot plot = new XYPlot(
                new XYSeriesCollection(costs),
                Charts.axis("seconds", "0.#"),
                range,
                Charts.lines(theme, theme.palette().accent()));
        plot.getDomainAxis().setRange(0, Math.max(1, curve.get(curve.size() - 1).x()));
        plot.getRenderer().setSeriesStroke(0, theme.solid(2.2));
        double start = curve.get(0).y();
        double best = curve.get(curve.size() - 1).y();
        return Charts.of(
                "Local search (ours)",
                "Starts from " + origin + ", " + Numbers.grouped(start)
                        + (best < start ? ", and has reached " + Numbers.grouped(best) : "; nothing shorter found"),
                plot,
                theme);
    }
}
