package org.achci.experiment.chart;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.achci.experiment.Results;
import org.achci.experiment.Row;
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

/** Time against nodes on log-log axes, for a method and NN, each with its fitted power law. */
public final class TimingChart {
    private final XYSeries achci;
    private final XYSeries nn = new XYSeries("yardstick NN");

    private final String variant;
    private final String name;

    public TimingChart(Results results) {
        variant = results.variant();
        name = results.name().noun();
        achci = new XYSeries(name);
        for (Row row : results.rows()) {
            for (Layout layout : Layout.OF_THE_PAPER) {
                row.cell(layout)
                        .timing()
                        .filter(timing -> timing.achci() > 0 && timing.nn() > 0)
                        .ifPresent(timing -> {
                            achci.add(row.nodes(), 1000 * timing.achci());
                            nn.add(row.nodes(), 1000 * timing.nn());
                        });
            }
        }
    }

    /**
     * Returns words such as "ACHCI grows as n^1.98, NN as n^1.91", or empty if fewer than two sizes have been timed.
     */
    public Optional<String> growth() {
        return fits() ? Optional.of(name + " grows as " + power(achci) + ", NN as " + power(nn)) : Optional.empty();
    }

    public JFreeChart chart(Theme theme) {
        Palette palette = theme.palette();
        XYSeriesCollection data = new XYSeriesCollection(achci);
        data.addSeries(nn);
        XYLineAndShapeRenderer renderer =
                Charts.lines(theme, palette.win(), palette.loss(), palette.ink(), palette.ink());
        double size = 4 * theme.scale();
        List<Shape> shapes = List.of(
                new Ellipse2D.Double(-size / 2, -size / 2, size, size),
                new Rectangle2D.Double(-size / 2, -size / 2, size, size));
        for (int series = 0; series < shapes.size(); series++) {
            renderer.setSeriesLinesVisible(series, false);
            renderer.setSeriesShapesVisible(series, true);
            renderer.setSeriesShape(series, shapes.get(series));
            renderer.setSeriesStroke(series + 2, theme.dashed(1, 4));
        }
        if (fits()) {
            data.addSeries(fitted(achci));
            data.addSeries(fitted(nn));
        }
        double least = Math.min(achci.getMinY(), nn.getMinY());
        LogAxis time = logAxis("milliseconds", least, Math.max(achci.getMaxY(), nn.getMaxY()));
        XYPlot plot = new XYPlot(data, logAxis("nodes", achci.getMinX(), achci.getMaxX()), time, renderer);
        plot.setNoDataMessage("Timed once every row is in.");
        String key = fits() ? " (dots) ~ " + power(achci) + ", NN (squares) ~ " + power(nn) : " as dots, NN as squares";
        return Charts.of("Time on one thread", name + key + variant, plot, theme);
    }

    private static String power(XYSeries series) {
        return "n^" + Numbers.fixed(fit(series)[1], 2);
    }

    private boolean fits() {
        return achci.getMaxX() > achci.getMinX();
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
