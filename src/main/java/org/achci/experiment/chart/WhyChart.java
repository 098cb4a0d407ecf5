package org.achci.experiment.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.achci.experiment.InstanceResult;
import org.achci.experiment.PaperReading;
import org.achci.experiment.Results;
import org.achci.figure.chart.Charts;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.format.text.Numbers;
import org.achci.method.Ability;
import org.achci.method.TourMethod;
import org.achci.problem.Layout;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.labels.XYItemLabelGenerator;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYIntervalSeries;

/** A stacked bar for each layout: the mean cost ratio, with the part of it that constraints forced on top. */
public record WhyChart(Results results) {
    private static final String TITLE = "Why: what constraints forced";
    /** The layouts' full titles do not fit under the bars of a small chart. */
    private static final List<String> LAYOUTS = Layout.OF_THE_PAPER.stream()
            .map(layout -> layout.toString().replace("central-", ""))
            .toList();

    private static final double HALF_A_BAR = 0.44;
    /** The axis reaches this far above the tallest bar, to leave room for its total. */
    private static final double HEADROOM = 1.14;

    public JFreeChart chart(Theme theme) {
        Palette palette = theme.palette();
        List<InstanceResult> rows = results.rows().stream()
                .filter(row -> row.cells().values().stream()
                        .allMatch(cell -> cell.forcedRatio().isPresent()))
                .toList();
        XYIntervalSeries rest = new XYIntervalSeries("rest");
        XYIntervalSeries forced = new XYIntervalSeries("forced");
        NumberAxis range = Charts.axis("cost ratio", "0.0");
        XYPlot plot = new XYPlot(Charts.both(rest, forced), layouts(), range, bars(theme));
        double tallest = 1;
        for (int x = 0; x < Layout.OF_THE_PAPER.size() && !rows.isEmpty(); x++) {
            Layout layout = Layout.OF_THE_PAPER.get(x);
            double whole = mean(rows, row -> row.cell(layout).costRatio());
            double part = mean(rows, row -> row.cell(layout).forcedRatio().orElseThrow());
            rest.add(x, x - HALF_A_BAR, x + HALF_A_BAR, whole - part, 0, whole - part);
            forced.add(x, x - HALF_A_BAR, x + HALF_A_BAR, part, whole - part, whole);
            plot.addAnnotation(total(x, whole, theme));
            tallest = Math.max(tallest, whole);
        }
        range.setRange(0, HEADROOM * tallest);
        plot.addRangeMarker(Charts.marker(1, palette.ink(), theme.dashed(1.2, 4)), Layer.BACKGROUND);
        return Charts.of(TITLE, subtitle(rows.size()), plot, theme);
    }

    private String subtitle(int count) {
        TourMethod method = results.experiment().method();
        if (!method.can(Ability.WHY)) {
            return Ability.WHY.lackedBy(method.name());
        }
        if (results.recorded() || results.experiment().reading() == PaperReading.TABLE) {
            return "This needs a fresh run, by a reading that starts at the depot";
        }
        return results.name().subject() + (count == 0 ? "" : ", mean of " + count) + "; the dashed line is NN";
    }

    private static double mean(List<InstanceResult> rows, ToDoubleFunction<InstanceResult> value) {
        return rows.stream().mapToDouble(value).average().orElseThrow();
    }

    private static SymbolAxis layouts() {
        SymbolAxis axis = new SymbolAxis("layout, by who is central", LAYOUTS.toArray(String[]::new));
        axis.setGridBandsVisible(false);
        axis.setRange(-0.5, Layout.OF_THE_PAPER.size() - 0.5);
        return axis;
    }

    /** Each part is named on its bar, where the words fit, so that the chart needs no legend. */
    private static XYBarRenderer bars(Theme theme) {
        Palette palette = theme.palette();
        // The library's own labels leave the later bars undrawn once a label does not fit.
        XYBarRenderer bars = new XYBarRenderer() {
            private static final long serialVersionUID = 1;

            @Override
            protected void drawItemLabel(
                    Graphics2D g,
                    XYDataset data,
                    int series,
                    int item,
                    XYPlot plot,
                    XYItemLabelGenerator generator,
                    Rectangle2D bar,
                    boolean negative) {
                Font font = getDefaultItemLabelFont();
                Stream.of(
                                generator.generateLabel(data, series, item),
                                data.getSeriesKey(series).toString())
                        .filter(text -> Fonts.width(font, text) < bar.getWidth() && font.getSize2D() < bar.getHeight())
                        .findFirst()
                        .ifPresent(text ->
                                Fonts.drawCentred(g, text, font, palette.paper(), bar.getCenterX(), bar.getCenterY()));
            }
        };
        Charts.flat(bars, palette.muted(), palette.alarm());
        bars.setUseYInterval(true);
        bars.setDefaultItemLabelGenerator((data, series, item) ->
                data.getSeriesKey(series) + " " + Numbers.fixed(data.getYValue(series, item), 2));
        bars.setDefaultItemLabelsVisible(true);
        bars.setDefaultItemLabelFont(theme.bold(10.5));
        bars.setDefaultCreateEntities(false);
        return bars;
    }

    private static XYTextAnnotation total(double x, double whole, Theme theme) {
        // The dashed line at 1 would run through the total of a bar that ends just below it.
        double foot = whole > 0.86 ? Math.max(1, whole) : whole;
        XYTextAnnotation total = new XYTextAnnotation(Numbers.fixed(whole, 2), x, foot + 0.01);
        total.setFont(theme.bold(12));
        total.setPaint(theme.palette().ink());
        total.setBackgroundPaint(theme.palette().paper());
        total.setTextAnchor(TextAnchor.BOTTOM_CENTER);
        return total;
    }
}
