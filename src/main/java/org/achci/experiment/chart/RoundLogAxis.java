package org.achci.experiment.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.achci.figure.chart.Charts;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis with its labels at round numbers: the powers of ten, and 2 and 5 times those if it is short. */
final class RoundLogAxis extends LogAxis {
    private static final long serialVersionUID = 1;
    private static final double WIDEST_WITH_STEPS = 100;

    RoundLogAxis(String label) {
        super(label);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<Integer> steps = getUpperBound() / getLowerBound() > WIDEST_WITH_STEPS ? List.of(1) : List.of(1, 2, 5);
        return IntStream.rangeClosed((int) Math.floor(Math.log10(getLowerBound())), (int) Math.log10(getUpperBound()))
                .boxed()
                .flatMap(power -> steps.stream().map(step -> step * Math.pow(10, power)))
                .filter(getRange()::contains)
                .map(value -> new NumberTick(
                        value, Charts.format("#,##0.######").format(value), anchor, TextAnchor.CENTER, 0))
                .toList();
    }
}
