package org.achci.figure.paint;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;

/**
 * Draws the load on each edge against the capacity, under the strip. An overloaded edge is red, both there and on the
 * map.
 */
final class LoadChart {
    private static final double HEIGHT = 44;
    private static final double CAPTION = 15;

    private LoadChart() {}

    /** Returns the chart's height, which is 0 if the instance has no capacity. */
    static double height(Instance instance, Theme theme) {
        return instance.cargo().limited() ? HEIGHT * theme.scale() : 0;
    }

    static void draw(Graphics2D g, StripLayout layout) {
        Instance instance = layout.picture.instance();
        double[] aboard = aboard(layout.picture);
        if (aboard.length < 2) {
            return;
        }
        Theme theme = layout.theme;
        Palette palette = theme.palette();
        double capacity = instance.cargo().capacity();
        double most = Arrays.stream(aboard).max().orElse(0);
        double foot = layout.height + height(instance, theme) - 2 * theme.scale();
        double unit = (HEIGHT - CAPTION - 3) * theme.scale() / Math.max(capacity, most);
        for (int edge = 0; edge < aboard.length - 1; edge++) {
            g.setColor(instance.cargo().holds(aboard[edge]) ? palette.faint(palette.win()) : palette.alarm());
            double bar = unit * aboard[edge];
            g.fill(new Rectangle2D.Double(layout.x(edge), foot - bar, layout.widthOf(edge) + 0.4, bar + 1));
        }
        g.setColor(palette.ink());
        g.setStroke(theme.dashed(1, 4));
        double limit = foot - unit * capacity;
        g.draw(new Line2D.Double(layout.x(0), limit, layout.width - layout.x(0), limit));
        String caption =
                "Load aboard: up to " + Numbers.grouped(most) + ". Capacity, dashed: " + Numbers.grouped(capacity);
        Color colour = instance.cargo().holds(most) ? palette.muted() : palette.alarm();
        Fonts.draw(g, caption, theme.regular(11), colour, layout.x(0), layout.height + theme.px(11));
    }

    static void drawOverloads(MapFrame map) {
        double[] aboard = aboard(map.picture);
        Color colour = map.palette.tint(map.palette.alarm(), 0.4);
        BitSet overloaded = new BitSet();
        for (int edge = 0; edge < aboard.length - 1; edge++) {
            overloaded.set(edge, !map.instance.cargo().holds(aboard[edge]));
        }
        for (Mark.ValidSegment run : Mark.ValidSegment.over(overloaded)) {
            map.pen.band(map.stretch(run.from(), run.to()), colour, map.palette.alarm(), 20 * map.weight(0.45));
            map.legend.add(Legend.Key.OVERLOADED);
        }
    }

    /**
     * Returns the load on each edge, or an empty array if there is no capacity or the walk does not start at the
     * depot. A closed subtour counts only the pairs that are wholly in it, since it is not yet known how far the other
     * loads are carried.
     */
    private static double[] aboard(Picture picture) {
        Instance instance = picture.instance();
        Tour walk = picture.walk();
        if (!instance.cargo().limited() || walk.size() == 0 || walk.node(0) != instance.depot()) {
            return new double[0];
        }
        BitSet inside = walk.asSet();
        Precedence precedence = instance.precedence();
        IntFunction<IntStream> partners = node -> IntStream.concat(precedence.parents(node), precedence.children(node));
        IntPredicate counted = node -> !picture.closed() || partners.apply(node).allMatch(inside::get);
        double[] aboard = walk.nodes()
                .mapToDouble(node -> counted.test(node) ? instance.loading(node) : 0)
                .toArray();
        Arrays.parallelPrefix(aboard, Double::sum);
        return aboard;
    }
}
