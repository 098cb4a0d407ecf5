package org.achci.experiment.chart;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.achci.experiment.InstanceResult;
import org.achci.experiment.LayoutResult;
import org.achci.experiment.Results;
import org.achci.figure.chart.Charts;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.format.text.Numbers;
import org.achci.problem.Layout;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.statistics.Regression;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * Time against nodes on log-log axes, for a method and NN, each with its fitted power law. A busy machine interrupts long
 * solves more often than short ones, which steepens the slope, so its times get no fit.
 */
public final class TimingChart {
    private static final List<String> SHAPE_NAMES = List.of("dots", "squares");

    private static final String WHOSE = ". This times our faster solver; the paper's takes O(n³)";

    private final Results results;

    /** The method's times, and then NN's unless that is the method. */
    private final List<XYSeries> times = new ArrayList<>();

    public TimingChart(Results results) {
        this.results = results;
        times.add(series(results.name().noun(), LayoutResult.Timing::achci));
        if (!results.ofTheYardstick()) {
            times.add(series("NN", LayoutResult.Timing::nn));
        }
    }

    /**
     * Returns words such as "ACHCI grows as n^1.98, NN as n^1.91", or empty if fewer than two sizes have been timed.
     */
    public Optional<String> growth() {
        if (!severalSizes()) {
            return Optional.empty();
        }
        if (results.machineBusy()) {
            return Optional.of("no growth is fitted, since other programs kept the machine busy");
        }
        return Optional.of(inWords(at -> (at == 0 ? " grows as " : " as ") + power(times.get(at))));
    }

    public JFreeChart chart(Theme theme) {
        Palette palette = theme.palette();
        XYSeriesCollection data = new XYSeriesCollection();
        times.forEach(data::addSeries);
        XYLineAndShapeRenderer renderer = Charts.lines(theme, palette.win(), palette.loss());
        double size = 4 * theme.scale();
        List<Shape> shapes = List.of(
                new Ellipse2D.Double(-size / 2, -size / 2, size, size),
                new Rectangle2D.Double(-size / 2, -size / 2, size, size));
        for (int series = 0; series < times.size(); series++) {
            renderer.setSeriesLinesVisible(series, false);
            renderer.setSeriesShapesVisible(series, true);
            renderer.setSeriesShape(series, shapes.get(series));
            renderer.setSeriesPaint(times.size() + series, palette.ink());
            renderer.setSeriesStroke(times.size() + series, theme.dashed(1, 4));
        }
        boolean fits = severalSizes() && !results.machineBusy();
        if (fits) {
            times.forEach(series -> data.addSeries(fitted(series)));
        }
        XYSeries first = times.get(0);
        XYSeries last = times.get(times.size() - 1);
        LogAxis time = logAxis(
                "milliseconds", Math.min(first.getMinY(), last.getMinY()), Math.max(first.getMaxY(), last.getMaxY()));
        XYPlot plot = new XYPlot(data, logAxis("nodes", first.getMinX(), first.getMaxX()), time, renderer);
        plot.setNoDataMessage(results.recorded() ? "Recorded results have no times." : "Timed once every row is in.");
        String key = inWords(
                at -> fits ? " (" + SHAPE_NAMES.get(at) + ") ~ " + power(times.get(at)) : " as " + SHAPE_NAMES.get(at));
        String warning = results.machineBusy() ? ". The machine was busy: times are too long, and not fitted" : "";
        return Charts.of(
                "Time on one thread, as measured here", key + results.variant() + warning + WHOSE, plot, theme);
    }

    private XYSeries series(String name, ToDoubleFunction<LayoutResult.Timing> seconds) {
        XYSeries series = new XYSeries(name);
        for (InstanceResult row : results.rows()) {
            for (Layout layout : Layout.OF_THE_PAPER) {
                row.cell(layout)
                        .timing()
                        .filter(timing -> timing.achci() > 0 && timing.nn() > 0)
                        .ifPresent(timing -> series.add(row.nodes(), 1000 * seconds.applyAsDouble(timing)));
            }
        }
        return series;
    }

    /** Lists each series by its name, followed by the words for its index. */
    private String inWords(IntFunction<String> words) {
        return IntStream.range(0, times.size())
                .mapToObj(at -> times.get(at).getKey() + words.apply(at))
                .collect(Collectors.joining(", "));
    }

    private static String power(XYSeries series) {
        return "n^" + Numbers.fixed(fit(series)[1], 2);
    }

    private boolean severalSizes() {
        return times.get(0).getMaxX() > times.get(0).getMinX();
    }

    /** Fits y = a·x^b to the series, and returns {a, b}. */
    private static double[] fit(XYSeries series) {
        return Regression.getPowerRegression(new XYSeriesCollection(series), 0);
    }

    private static XYSeries fitted(XYSeries series) {
        double[] law = fit(series);
        XYSeries line = new XYSeries(series.getKey() + " fit");
        DoubleStream.of(series.getMinX(), series.getMaxX())
                .forEach(nodes -> line.add(nodes, law[0] * Math.pow(nodes, law[1])));
        return line;
    }

    private static LogAxis logAxis(String label, double least, double most) {
        LogAxis axis = new RoundLogAxis(label);
        axis.setRange(Double.isNaN(least) ? 10 : least / 1.4, Double.isNaN(most) ? 1_000 : most * 1.4);
        return axis;
    }
}
