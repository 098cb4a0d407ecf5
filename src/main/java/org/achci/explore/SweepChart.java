package org.achci.explore;

import java.awt.geom.Ellipse2D;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.achci.figure.chart.ChartDrawing;
import org.achci.figure.chart.Charts;
import org.achci.figure.compose.Slide;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.method.TourMethod;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** The cost ratio at every value of a sweep: one instance's curve, in front of the suite's median and middle half. */
public final class SweepChart {
    private SweepChart() {}

    /** The chart, with a line at the value that is on show, if any is. */
    public static JFreeChart of(SweepCurve curve, Optional<SweepBand> band, OptionalDouble onShow, Theme theme) {
        Palette palette = theme.palette();
        TourMethod choice = curve.choice();
        XYSeries ratios = new XYSeries("instance");
        // An overloaded tour has no ratio, and NaN leaves a gap in the line.
        curve.stops()
                .forEach(stop -> ratios.add(curve.place(stop.value()), stop.hasRatio() ? stop.ratio() : Double.NaN));
        XYLineAndShapeRenderer line = Charts.lines(theme, palette.accent());
        line.setDrawSeriesLineAsPath(false);
        line.setSeriesShapesVisible(0, true);
        line.setSeriesShape(
                0, new Ellipse2D.Double(-2 * theme.scale(), -2 * theme.scale(), 4 * theme.scale(), 4 * theme.scale()));
        XYPlot plot = new XYPlot(
                new XYSeriesCollection(ratios), domain(curve.sweep()), Charts.axis("cost ratio", "0.0#"), line);
        band.ifPresent(suite -> addBand(plot, suite, theme));
        plot.addRangeMarker(Charts.marker(1, palette.ink(), theme.dashed(1.2, 4)));
        onShow.ifPresent(
                value -> plot.addDomainMarker(Charts.marker(curve.place(value), palette.accent(), theme.solid(1.5))));
        Range range = Range.expandToInclude(plot.getDataRange(plot.getRangeAxis()), 1);
        plot.getRangeAxis().setRange(range.getLowerBound() - 0.04, range.getUpperBound() + 0.04);
        String key = "Dots: " + Slide.nameOf(curve.instance())
                + (curve.stops().stream().allMatch(SweepCurve.Stop::hasRatio) ? "." : ", where no tour is overloaded.")
                + band.map(suite -> " Band: the median and middle half of " + suite.instances() + " clouds, "
                                + suite.layout().title().toLowerCase(Locale.ROOT) + ".")
                        .orElse("");
        return Charts.of(
                choice.name().subject() + " / " + choice.yardstick().name().noun() + ": below 1 it wins",
                key,
                plot,
                theme);
    }

    /** The same, with type large enough for a slide. */
    public static Drawable slide(SweepCurve curve, Optional<SweepBand> band, OptionalDouble onShow, Palette palette) {
        return new ChartDrawing(of(curve, band, onShow, new Theme(palette, 1.8)));
    }

    private static ValueAxis domain(Sweep sweep) {
        if (sweep == Sweep.REVERSE) {
            NumberAxis share = Charts.axis("constraints reversed", "0'%'");
            share.setRange(-2, 104);
            return share;
        }
        LogAxis factor = new LogAxis("spread of the children");
        factor.setBase(2);
        factor.setTickUnit(new NumberTickUnit(1));
        factor.setNumberFormatOverride(Charts.format("×0.##"));
        factor.setMinorTickMarksVisible(false);
        factor.setRange(0.23, 4.3);
        return factor;
    }

    private static void addBand(XYPlot plot, SweepBand band, Theme theme) {
        YIntervalSeries series = new YIntervalSeries("suite");
        band.places().forEach(each -> series.add(each.place(), each.median(), each.lower(), each.upper()));
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        data.addSeries(series);
        DeviationRenderer renderer = new DeviationRenderer(true, false);
        renderer.setSeriesPaint(0, theme.palette().muted());
        renderer.setSeriesFillPaint(0, theme.palette().muted());
        renderer.setSeriesStroke(0, theme.solid(2));
        renderer.setAlpha(0.22f);
        plot.setDataset(1, data);
        plot.setRenderer(1, renderer);
    }
}
