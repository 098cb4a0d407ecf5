package org.achci.figure.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.achci.figure.paint.DocumentStructure;
import org.achci.figure.paint.Drawable;
import org.achci.figure.picture.Description;
import org.achci.figure.text.Sentence;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.data.xy.XYDataset;

/** A chart as a {@link Drawable}, and in words for a reader who cannot see it. */
public record ChartDrawing(JFreeChart chart) implements Drawable {
    @Override
    public void draw(Graphics2D g, double width, double height) {
        DocumentStructure.figure(
                g, this::description, () -> chart.draw(g, new Rectangle2D.Double(0, 0, width, height)));
    }

    @Override
    public String title() {
        return chart.getTitle().getText();
    }

    /** Gives the titles, the axes, and the points of each series. */
    public String description() {
        XYPlot plot = chart.getXYPlot();
        List<String> sentences = new ArrayList<>(List.of(title()));
        if (chart.getSubtitleCount() > 0 && chart.getSubtitle(0) instanceof TextTitle subtitle) {
            sentences.add(subtitle.getText().replaceFirst("\\.$", ""));
        }
        String axes =
                plot.getDomainAxis().getLabel() + ": " + plot.getRangeAxis().getLabel();
        for (int layer = 0; layer < plot.getDatasetCount(); layer++) {
            XYDataset data = plot.getDataset(layer);
            for (int series = 0; data != null && series < data.getSeriesCount(); series++) {
                if (data.getItemCount(series) > 0) {
                    sentences.add(
                            "Series " + data.getSeriesKey(series) + ", as " + axes + ". " + points(plot, data, series));
                }
            }
        }
        return Sentence.joined(". ", sentences.stream().distinct().toArray(String[]::new)) + ".";
    }

    private static String points(XYPlot plot, XYDataset data, int series) {
        DecimalFormat format = Charts.format("0.###");
        DoubleFunction<String> x =
                plot.getDomainAxis() instanceof SymbolAxis names ? names::valueToString : format::format;
        IntFunction<String> point = item -> x.apply(data.getXValue(series, item)) + ": "
                + (Double.isNaN(data.getYValue(series, item)) ? "none" : format.format(data.getYValue(series, item)));
        return Description.listed(data.getItemCount(series), point, "; ");
    }
}
