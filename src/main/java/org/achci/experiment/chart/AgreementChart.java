package org.achci.experiment.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import org.achci.experiment.InstanceResult;
import org.achci.experiment.PublishedTable;
import org.achci.experiment.Results;
import org.achci.figure.chart.Charts;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.figure.text.Sentence;
import org.achci.problem.Layout;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Our reduction against the published one, with a dot for each cell of Table 1. Equal cells lie on the diagonal. */
public record AgreementChart(Results results) {
    /** The axes cover at least this range, which holds all four readings, so that only the dots move between them. */
    private static final double LOWEST = -90;

    private static final double HIGHEST = 45;

    public JFreeChart chart(Theme theme) {
        Palette palette = theme.palette();
        XYSeriesCollection dots = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setDefaultCreateEntities(false);
        float radius = (float) (2.8 * theme.scale());
        for (Layout layout : PublishedTable.DETERMINISTIC) {
            boolean children = layout == Layout.CENTRAL_CHILDREN;
            Color colour = children ? palette.child() : palette.parent();
            Shape shape = children
                    ? new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius)
                    : ShapeUtils.createUpTriangle(1.1f * radius);
            for (boolean equal : new boolean[] {true, false}) {
                int series = dots.getSeriesCount();
                dots.addSeries(series(layout, equal));
                renderer.setSeriesPaint(series, colour);
                renderer.setSeriesShape(series, shape);
                renderer.setSeriesShapesFilled(series, equal);
                renderer.setSeriesOutlineStroke(series, theme.solid(1.1));
            }
        }
        NumberAxis published = Charts.axis("published reduction, %", "0");
        NumberAxis ours = Charts.axis("our reduction, %", "0");
        published.setRange(LOWEST, HIGHEST);
        ours.setRange(Range.combineIgnoringNaN(published.getRange(), dots.getRangeBounds(false)));
        renderer.addAnnotation(
                new XYLineAnnotation(LOWEST, LOWEST, HIGHEST, HIGHEST, theme.solid(1), palette.muted()),
                Layer.BACKGROUND);
        XYPlot plot = new XYPlot(dots, published, ours, renderer);

        String key = "Central children are circles, and central parents triangles; filled if equal";
        return Charts.of(
                Sentence.capitalised(results.experiment().reading() + ": " + results.agreement()),
                key + results.variant(),
                plot,
                theme);
    }

    private XYSeries series(Layout layout, boolean equal) {
        XYSeries series = new XYSeries(layout.title() + (equal ? ", equal" : ", different"));
        for (InstanceResult row : results.rows()) {
            if (row.equalsPublished(layout) == equal) {
                row.published(layout)
                        .ifPresent(figure -> series.add(figure, row.cell(layout).reduction()));
            }
        }
        return series;
    }
}
