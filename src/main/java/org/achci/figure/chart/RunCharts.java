package org.achci.figure.chart;

import java.awt.geom.Ellipse2D;
import java.util.Comparator;
import java.util.Optional;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.figure.story.Sentence;
import org.achci.figure.walkthrough.StepChart;
import org.achci.problem.Role;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** Charts of a single run. */
public final class RunCharts {
    /** More bars than this would be thinner than a pixel. */
    private static final int MOST_BARS = 150;

    private RunCharts() {}

    /**
     * Draws a bar for each step of a run. A long run is split into groups of steps, and shows the highest bar of each.
     */
    public static JFreeChart steps(StepChart chart, String method, Theme theme) {
        int group = group(chart);
        XYIntervalSeries free = new XYIntervalSeries("free");
        XYIntervalSeries waited = new XYIntervalSeries("waited");
        for (int first = 0; first < chart.bars().size(); first += group) {
            double start = chart.bars().get(first).position() - 0.5;
            highest(chart, first)
                    .ifPresent(bar -> (bar.waited() ? waited : free)
                            .add(start + group / 2.0, start, start + group, bar.value(), chart.base(), bar.value()));
        }

        Palette palette = theme.palette();
        XYBarRenderer renderer =
                Charts.bars(chart.bars().size() < 60 ? 0.2 : 0, palette.muted(), palette.of(chart.waiting()));
        renderer.setUseYInterval(true);
        NumberAxis range = Charts.axis(chart.quantity(), chart.base() == 1 ? "0.0#" : "#,##0.##");
        XYPlot plot = new XYPlot(Charts.both(free, waited), Charts.countAxis("step"), range, renderer);
        // The bars of nodes that waited also have a dot on top, so that colour is not all that tells them apart.
        XYIntervalSeriesCollection tops = new XYIntervalSeriesCollection();
        tops.addSeries(waited);
        XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
        dots.setSeriesPaint(0, palette.ink());
        dots.setSeriesShape(0, new Ellipse2D.Double(-theme.px(1.6), -theme.px(6), theme.px(3.2), theme.px(3.2)));
        dots.setDefaultCreateEntities(false);
        plot.setDataset(1, tops);
        plot.setRenderer(1, dots);
        int firstStep = chart.bars().isEmpty() ? 1 : chart.bars().get(0).position();
        plot.getDomainAxis()
                .setRange(firstStep - 0.6, firstStep + Math.max(1, chart.bars().size()) - 0.4);
        plot.setNoDataMessage("There is no step to make.");
        String waiting = chart.waiting() == Role.PARENT ? "a dot marks a parent" : "a dot marks a child";
        boolean finite = chart.bars().stream().allMatch(bar -> Double.isFinite(bar.value()));
        String subtitle = Sentence.joined(
                "; ",
                method,
                chart.remark(),
                waited.isEmpty() ? "" : waiting,
                group > 1 ? "highest of each " + group : "",
                finite ? "" : "no bar for ∞, on an edge of cost 0");
        return Charts.of(chart.title(), subtitle, plot, theme);
    }

    /**
     * Returns the position of the step whose bar is centred on this x value.
     *
     * @throws java.util.NoSuchElementException if no bar is drawn there
     */
    public static int positionAt(StepChart chart, double middle) {
        int first = (int) (middle + 0.5 - chart.bars().get(0).position()) / group(chart) * group(chart);
        return highest(chart, first).orElseThrow().position();
    }

    private static int group(StepChart chart) {
        return group(chart.bars().size());
    }

    /** How many of so many steps share a bar. */
    static int group(int steps) {
        return Math.max(1, (steps + MOST_BARS - 1) / MOST_BARS);
    }

    private static Optional<StepChart.Bar> highest(StepChart chart, int first) {
        return chart.bars().subList(first, Math.min(chart.bars().size(), first + group(chart))).stream()
                .filter(bar -> Double.isFinite(bar.value()))
                .max(Comparator.comparingDouble(StepChart.Bar::value));
    }

    /** An empty chart, shown until there is a run. */
    public static JFreeChart blank(String title, Theme theme) {
        XYPlot plot = new XYPlot(null, Charts.countAxis(""), Charts.countAxis(""), null);
        return Charts.of(title, "Not solved yet", plot, theme);
    }
}
