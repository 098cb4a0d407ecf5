package org.achci.figure.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** The styling that all charts share. */
public final class Charts {
    private Charts() {}

    public static JFreeChart of(String title, String subtitle, XYPlot plot, Theme theme) {
        Palette palette = theme.palette();
        // The chart's own paper shows through. The plot would keep its plain white in place of one with a dark
        // counterpart.
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(palette.grid());
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setInsets(new RectangleInsets(8, 4, 0, theme.px(14)));
        plot.setNoDataMessageFont(theme.regular(12));
        plot.setNoDataMessagePaint(palette.muted());
        style(plot.getDomainAxis(), theme);
        style(plot.getRangeAxis(), theme);
        plot.getRangeAxis().setAxisLineVisible(false);
        plot.getRangeAxis().setTickMarksVisible(false);

        JFreeChart chart = new JFreeChart(plot);
        chart.removeLegend();
        chart.setBackgroundPaint(palette.paper());
        chart.setPadding(new RectangleInsets(6, 6, 2, 0));

        chart.setTitle(text(title, theme.bold(13), palette.ink()));
        chart.addSubtitle(text(subtitle, theme.regular(11), palette.muted()));
        return chart;
    }

    /** An axis whose labels follow a pattern, with more decimals where the ticks are too close for it. */
    public static NumberAxis axis(String label, String pattern) {
        NumberAxis axis = new DistinctLabelsAxis(label, pattern);
        axis.setAutoRangeIncludesZero(false);
        return axis;
    }

    public static NumberAxis countAxis(String label) {
        NumberAxis axis = axis(label, "#,##0");
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        return axis;
    }

    public static DecimalFormat format(String pattern) {
        return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT));
    }

    /** Draws each series as a line, in the given colours. */
    public static XYLineAndShapeRenderer lines(Theme theme, Color... colours) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        for (int series = 0; series < colours.length; series++) {
            renderer.setSeriesPaint(series, colours[series]);
            renderer.setSeriesStroke(series, theme.solid(1.5));
        }
        return renderer;
    }

    /** Draws two series as flat bars, with the given share of each bar's width left as a gap. */
    public static XYBarRenderer bars(double gap, Color first, Color second) {
        return flat(new XYBarRenderer(gap), first, second);
    }

    /** Gives a renderer the look of {@link #bars}, and returns it. */
    public static XYBarRenderer flat(XYBarRenderer renderer, Color first, Color second) {
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setSeriesPaint(0, first);
        renderer.setSeriesPaint(1, second);
        return renderer;
    }

    public static XYIntervalSeriesCollection both(XYIntervalSeries first, XYIntervalSeries second) {
        XYIntervalSeriesCollection both = new XYIntervalSeriesCollection();
        both.addSeries(first);
        both.addSeries(second);
        return both;
    }

    private static TextTitle text(String text, Font font, Color colour) {
        TextTitle title = new TextTitle(text, font);
        title.setPaint(colour);
        title.setHorizontalAlignment(HorizontalAlignment.LEFT);
        title.setTextAlignment(HorizontalAlignment.LEFT);
        title.setPadding(1, 6, 1, 6);
        return title;
    }

    private static void style(ValueAxis axis, Theme theme) {
        Palette palette = theme.palette();
        axis.setLabelFont(theme.regular(11));
        axis.setLabelPaint(palette.muted());
        axis.setLabelInsets(new RectangleInsets(1, 2, 1, 2));
        axis.setTickLabelFont(theme.regular(11));
        axis.setTickLabelPaint(palette.muted());
        axis.setTickLabelInsets(new RectangleInsets(4, 7, 4, 7));
        axis.setAxisLinePaint(palette.muted());
        axis.setTickMarkPaint(palette.muted());
    }

    /** An opaque line across a plot. */
    public static ValueMarker marker(double value, Color colour, BasicStroke pen) {
        return new ValueMarker(value, colour, pen, null, null, 1);
    }

    /** An empty chart, shown until there is something to draw. */
    public static JFreeChart blank(String title, Theme theme) {
        return of(title, "Not solved yet", new XYPlot(null, countAxis(""), countAxis(""), null), theme);
    }
}
