package org.achci.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.achci.explore.Sweep;
import org.achci.explore.SweepChart;
import org.achci.explore.SweepCurve;
import org.achci.figure.paint.Theme;
import org.achci.format.Examples;
import org.achci.method.Methods;
import org.achci.problem.Instance;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.ui.RectangleEdge;
import org.junit.jupiter.api.Test;

class DistinctLabelsAxisTest {

    @Test
    void anAxisHasTheDecimalsThatTellItsTicksApart() {
        Instance instance = Examples.open("first-tour.tsp").instance();
        List<SweepCurve.Stop> flat =
                List.of(new SweepCurve.Stop(0.5, 9, 9, 1, false), new SweepCurve.Stop(2, 9, 9, 1, false));
        SweepCurve curve = new SweepCurve(Sweep.SPREAD, Methods.ACHCI, instance, flat);
        assertThat(labels(SweepChart.of(curve, Optional.empty(), OptionalDouble.empty(), Theme.PLAIN)))
                .doesNotHaveDuplicates()
                .contains("1.0", "1.005");
    }

    /** The labels of the vertical axis, when the chart is as tall as a slide. */
    private static List<String> labels(JFreeChart chart) {
        Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        List<?> ticks = chart.getXYPlot()
                .getRangeAxis()
                .refreshTicks(g, new AxisState(), new Rectangle2D.Double(0, 0, 1200, 600), RectangleEdge.LEFT);
        return ticks.stream()
                .map(tick -> ((Tick) tick).getText())
                .filter(text -> !text.isEmpty())
                .toList();
    }
}
