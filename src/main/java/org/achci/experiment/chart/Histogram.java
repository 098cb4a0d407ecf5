package org.achci.experiment.chart;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.achci.experiment.PublishedTable;
import org.achci.experiment.Ratios;
import org.achci.experiment.Results;
import org.achci.figure.chart.Charts;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.figure.text.Sentence;
import org.achci.format.text.Numbers;
import org.achci.method.MethodName;
import org.achci.problem.Layout;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * The paper's cost-ratio histogram: a method's cost over its yardstick's, with a line at 1 and the share of wins.
 * @param title what stands before the verdict, if anything
 * @param method the subject of the verdict
 * @param quotient the label of the axis
 * @param published drawn as an outline, if there are any
 * @param mark the ratio of one instance to point out
 */
public record Histogram(
        String title,
        String subject,
        String method,
        String quotient,
        Ratios ratios,
        Ratios published,
        Bins bins,
        OptionalDouble mark) {
    public static final Ratios NONE = new Ratios(List.of());

    /** A suite in one layout, with one instance marked. */
    public static Histogram marking(
            MethodName method, MethodName yardstick, OptionalDouble mark, String subject, Ratios ratios) {

        Bins bins = Bins.covering(
                Stream.concat(ratios.values().stream(), mark.stream().boxed()));
        return new Histogram(
                "", subject, method.subject(), "cost ratio to " + yardstick.noun(), ratios, NONE, bins, mark);
    }

    /** One layout of an experiment, on bins common to all three, and with the published ones where they apply. */
    public static Histogram of(Results results, Layout layout) {
        Function<Layout, Ratios> published = each -> results.anyPublished() ? PublishedTable.ratios(each) : NONE;
        Bins bins = Bins.covering(Layout.OF_THE_PAPER.stream()
                .flatMap(each -> Stream.of(results.ratios(each), published.apply(each)))
                .flatMap(ratios -> ratios.values().stream()));
        if (results.ofTheYardstick()) {
            String why = "NN is the yardstick here, so there is nothing to compare";
            return new Histogram(
                    layout.title(), why, results.name().noun(), "cost ratio", NONE, NONE, bins, OptionalDouble.empty());
        }
        String subject = results.anyPublished()
                ? "Outline: as published, " + published.apply(layout).wins() + " wins"
                : results.experiment().suite().name();
        return new Histogram(
                layout.title(),
                subject + results.variant(),
                results.name().noun(),
                "cost ratio to NN",
                results.ratios(layout),
                published.apply(layout),
                bins,
                OptionalDouble.empty());
    }

    public JFreeChart chart(Theme theme) {
        Palette palette = theme.palette();
        NumberAxis domain = Charts.axis(quotient + "; lower is better", "0.00");
        domain.setRange(bins.start(bins.first() - 1), bins.start(bins.last() + 2));
        NumberAxis counts = Charts.countAxis("instances");
        long tallest = 1;
        for (int bin = bins.first(); bin <= bins.last(); bin++) {
            tallest = Math.max(tallest, Math.max(bins.count(ratios, bin), bins.count(published, bin)));
        }
        counts.setRange(0, tallest * (mark.isPresent() ? 1.3 : 1.08));

        XYPlot plot = new XYPlot(bars(), domain, counts, Charts.bars(0.08, palette.win(), palette.loss()));
        if (published.size() > 0) {
            plot.setDataset(1, outline());
            plot.setRenderer(1, Charts.lines(theme, palette.ink()));
            plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        }
        plot.addDomainMarker(Charts.marker(1, palette.ink(), theme.dashed(1.2, 4)));
        mark.ifPresent(ratio -> plot.addDomainMarker(instanceMarker(ratio, domain, theme)));
        String verdict = ratios.size() == 0 ? "" : method + " wins " + ratios.shareOfWins();
        String heading = Sentence.joined(": ", title, verdict);
        return Charts.of(heading.isEmpty() ? "Cost ratio" : heading, subject, plot, theme);
    }

    /** Wins are one series and losses another. */
    private XYIntervalSeriesCollection bars() {
        XYIntervalSeries wins = new XYIntervalSeries("wins");
        XYIntervalSeries losses = new XYIntervalSeries("losses");
        for (int bin = bins.first(); bin <= bins.last(); bin++) {
            double count = (double) bins.count(ratios, bin);
            if (count > 0) {
                (bin < 0 ? wins : losses)
                        .add(bins.start(bin) + bins.width() / 2, bins.start(bin), bins.start(bin + 1), count, 0, count);
            }
        }
        return Charts.both(wins, losses);
    }

    private XYSeriesCollection outline() {
        XYSeries outline = new XYSeries("published", false);
        IntSummaryStatistics used =
                published.values().stream().mapToInt(bins::of).summaryStatistics();
        outline.add(bins.start(used.getMin()), 0);
        for (int bin = used.getMin(); bin <= used.getMax(); bin++) {
            outline.add(bins.start(bin), (double) bins.count(published, bin));
            outline.add(bins.start(bin + 1), (double) bins.count(published, bin));
        }
        outline.add(bins.start(used.getMax() + 1), 0);
        return new XYSeriesCollection(outline);
    }

    private static ValueMarker instanceMarker(double ratio, NumberAxis domain, Theme theme) {
        // The label goes to the side that has more room.
        boolean left = ratio > domain.getRange().getCentralValue();
        ValueMarker marker = Charts.marker(
                Math.min(ratio, domain.getUpperBound()), theme.palette().accent(), theme.solid(2.5));
        marker.setLabel("this one: " + Numbers.fixed(ratio, 2));
        marker.setLabelFont(theme.bold(11));
        marker.setLabelPaint(theme.palette().accent());
        marker.setLabelBackgroundColor(theme.palette().paper());
        marker.setLabelAnchor(left ? RectangleAnchor.TOP_LEFT : RectangleAnchor.TOP_RIGHT);
        marker.setLabelTextAnchor(left ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_LEFT);
        marker.setLabelOffset(new RectangleInsets(0, 6, 0, 6));
        return marker;
    }
}
