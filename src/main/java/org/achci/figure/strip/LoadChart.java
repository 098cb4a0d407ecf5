package org.achci.figure.strip;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Panel;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;

/**
 * Draws the load on each edge against the capacity, under the strip. An overloaded edge is red, both there and on the
 * map.
 */
public final class LoadChart {
    private static final double HEIGHT = 44;
    private static final double CAPTION = 15;

    private LoadChart() {}

    /** Returns the chart's height, which is 0 if the instance has no capacity. */
    public static double height(Instance instance, Theme theme) {
        return instance.cargo().limited() ? HEIGHT * theme.scale() : 0;
    }

    /** Returns the load that fills the chart's height: the largest in any of the panels, or the capacity. */
    public static double fullLoad(List<Panel> panels) {
        return panels.stream()
                .map(Panel::picture)
                .filter(picture -> picture.instance().cargo().limited())
                .flatMapToDouble(picture -> DoubleStream.concat(
                        DoubleStream.of(picture.instance().cargo().capacity()), Arrays.stream(picture.aboard())))
                .max()
                .orElse(0);
    }

    public static void draw(Graphics2D g, StripLayout layout, double fullLoad) {
        Instance instance = layout.picture.instance();
        double[] aboard = layout.picture.aboard();
        if (aboard.length < 2) {
            return;
        }
        Theme theme = layout.theme;
        Palette palette = theme.palette();
        double capacity = instance.cargo().capacity();
        double most = Arrays.stream(aboard).max().orElse(0);
        double foot = layout.height + height(instance, theme) - 2 * theme.scale();
        double unit = (HEIGHT - CAPTION - 3) * theme.scale() / fullLoad;
        for (int edge = 0; edge < aboard.length - 1; edge++) {
            g.setColor(instance.cargo().holds(aboard[edge]) ? palette.faint(palette.win()) : palette.alarm());
            double bar = unit * aboard[edge];
            g.fill(new Rectangle2D.Double(layout.x(edge), foot - bar, layout.widthOf(edge) + 0.4, bar + 1));
        }
        g.setColor(palette.ink());
        g.setStroke(theme.dashed(1, 4));
        double limit = foot - unit * capacity;
        g.draw(new Line2D.Double(layout.x(0), limit, layout.width - layout.x(0), limit));
        // During an insertion the strip has the subtour as it was, and so has the chart.
        String when = layout.picture.mainTriangle().isPresent() ? " before this step" : "";
        String caption = "Load aboard" + when + ": up to " + Numbers.grouped(most) + ". Capacity, dashed: "
                + Numbers.grouped(capacity);
        Color colour = instance.cargo().holds(most) ? palette.muted() : palette.alarm();
        Fonts.draw(g, caption, theme.regular(11), colour, layout.x(0), layout.height + theme.px(11));
    }
}
