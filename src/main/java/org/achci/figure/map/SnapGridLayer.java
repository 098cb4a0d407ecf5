package org.achci.figure.map;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.achci.figure.paint.Badge;
import org.achci.figure.paint.SnapGrid;
import org.achci.figure.paint.Viewport;
import org.achci.problem.Box;
import org.achci.problem.Point;

/** The grid that edited nodes snap to, with its coordinates along the map's left and lower borders. */
final class SnapGridLayer {
    private static final double LEAST_PIXELS_BETWEEN_NUMBERS = 36;

    /**
     * The lines of one axis.
     *
     * @param upright whether they run down the screen, which depends on how the map is turned
     * @param onScreen gives a point of the line at a coordinate
     *
     */
    private record Lines(SnapGrid.Axis axis, List<BigDecimal> values, boolean upright, DoubleFunction<Point> onScreen) {
        double pixel(BigDecimal value) {
            Point at = onScreen.apply(value.doubleValue());
            return upright ? at.x() : at.y();
        }
    }

    private SnapGridLayer() {}

    static void drawLines(MapFrame map) {
        Graphics2D g = (Graphics2D) map.g.create();
        // The lines lie on whole pixels of the device, so that all are equally faint wherever the map starts.
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_NORMALIZE);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        g.setColor(map.palette.grid());
        g.setStroke(new BasicStroke(1));
        for (Lines lines : linesOf(map)) {
            for (BigDecimal value : lines.values()) {
                double at = lines.pixel(value);
                g.draw(
                        lines.upright()
                                ? new Line2D.Double(at, 0, at, map.viewport.height())
                                : new Line2D.Double(0, at, map.viewport.width(), at));
            }
        }
        g.dispose();
    }

    /** Numbers the lines at even intervals, wherever the map's own labels and marks have left room. */
    static void drawNumbers(MapFrame map, LabelSpace space) {

        for (Lines lines : linesOf(map)) {
            BigDecimal interval = intervalOfNumbers(map, lines);
            for (BigDecimal value : lines.values()) {
                if (value.remainder(interval).signum() == 0) {
                    Badge badge = number(map, value);
                    double x = lines.upright() ? lines.pixel(value) : 3 + badge.width() / 2;
                    double y = lines.upright() ? map.viewport.height() - 3 - badge.height() / 2 : lines.pixel(value);
                    if (space.takeIfClear(badge.around(x, y))) {
                        badge.draw(map.g, map.palette, x, y);
                    }
                }
            }
        }
    }

    private static BigDecimal intervalOfNumbers(MapFrame map, Lines lines) {
        double widest = lines.values().stream()
                .mapToDouble(value -> lines.upright() ? number(map, value).width() : 0)
                .max()
                .orElse(0);
        double room = Math.max(map.px(LEAST_PIXELS_BETWEEN_NUMBERS), widest + map.px(12));
        double pixelsApart = Math.abs(lines.pixel(lines.axis().spacing()) - lines.pixel(BigDecimal.ZERO));
        int every = IntStream.of(1, 2, 5)
                .filter(count -> count * pixelsApart >= room)
                .findFirst()
                .orElse(10);
        return lines.axis().spacing().multiply(BigDecimal.valueOf(every));
    }

    private static Badge number(MapFrame map, BigDecimal value) {
        String text = value.stripTrailingZeros().toPlainString().replace('-', '−');
        return Badge.plain(text, map.theme.regular(10), map.palette.muted());
    }

    private static List<Lines> linesOf(MapFrame map) {
        if (!map.display.grid() || map.magnified) {
            return List.of();
        }
        Viewport viewport = map.viewport;
        SnapGrid grid = SnapGrid.of(viewport, map.theme);
        Box visible = viewport.visible();
        Point centre = viewport.centre();
        boolean turned = viewport.turns() % 2 == 1;
        return List.of(
                new Lines(
                        grid.x(),
                        grid.x().lines(visible.minX(), visible.maxX()),
                        !turned,
                        x -> viewport.toScreen(new Point(x, centre.y()))),
                new Lines(
                        grid.y(),
                        grid.y().lines(visible.minY(), visible.maxY()),
                        turned,
                        y -> viewport.toScreen(new Point(centre.x(), y))));
    }
}
