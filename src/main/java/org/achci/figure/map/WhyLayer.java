package org.achci.figure.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.achci.figure.paint.LegendKey;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Shapes;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Mark;
import org.achci.problem.Point;

/** Draws a {@link Mark.Forced}: the hull as a pale shape, and a disc round each node whose area is its forced detour. */
public record WhyLayer(MapFrame map, Mark.Forced forced) {
    /** The radius of a disc for a detour as large as the unforced rest of the tour, as a share of the map's size. */
    private static final double FULL_RADIUS = 0.14;

    /** A larger disc would be cut off at the map's margin, so all of them shrink until the largest has this radius. */
    private static final double LARGEST_RADIUS = 22;

    /** A disc that reaches less far than this beyond its node would only blur the node. */
    private static final double THINNEST = 1.5;

    private static final int MOST_KEPT_CLEAR = 5;

    static Optional<WhyLayer> of(MapFrame map) {
        return map.picture.mark(Mark.Forced.class).map(forced -> new WhyLayer(map, forced));
    }

    /** The hull is blue, so that the forced detours are the only warm patches on the map. */
    public static Color hullGround(Palette palette) {
        return palette.tint(palette.depot(), 0.14);
    }

    public static Color discGround(Palette palette) {
        return palette.tint(palette.alarm(), 0.3);
    }

    /** Draws a disc with a rim. Two fills are quicker than a fill and a stroke. */
    public static void drawDisc(Graphics2D g, Theme theme, Point at, double radius) {
        g.setColor(theme.palette().faint(theme.palette().alarm()));
        g.fill(Shapes.circle(at, radius));
        g.setColor(discGround(theme.palette()));
        g.fill(Shapes.circle(at, radius - theme.px(0.8)));
    }

    /** Draws what lies under the tour. */
    void drawGround() {
        map.pen.fillRoughly(hullGround(map.palette), List.of(Shapes.polygon(outline())));
        map.pen.solid(map.palette.faint(map.palette.depot()), 1.1).through(outline());
        for (Mark.Forced.Portion part : forced.parts()) {
            double radius = radius(part);
            if (radius >= map.radius + map.px(THINNEST) && map.viewport.shows(map.at(part.node()), -radius)) {
                drawDisc(map.g, map.theme, map.at(part.node()), radius);
                map.legend.add(LegendKey.FORCED);
            }
        }
    }

    void drawLargest() {
        map.pen.solid(map.palette.accent(), 3.2 * map.weight(0.8));
        edgesOfLargest().forEach(edges -> {
            map.pen.through(edges);
            WalkLayer.drawHeads(map, edges, edge -> true, edge -> {});
        });
    }

    /** Keeps labels off the hull, the edges of the largest detours, and the next largest discs after the named ones. */
    void markObstacles(LabelSpace space) {
        space.avoid(outline(), false);
        edgesOfLargest().forEach(edges -> space.avoid(edges, true));
        forced.parts().stream()
                .skip(forced.largest().size())
                .limit(MOST_KEPT_CLEAR)
                .forEach(part -> space.take(
                        Shapes.circle(map.at(part.node()), radius(part)).getBounds2D()));
    }

    /** The radius of a node's disc, which is 0 if it has none. */
    double radius(int node) {
        return forced.largest().stream()
                .filter(part -> part.node() == node)
                .mapToDouble(this::radius)
                .findFirst()
                .orElse(0);
    }

    /** The hull's corners on the screen, with the first repeated at the end. */
    List<Point> outline() {
        return map.at(forced.hull().then(forced.hull().node(0)));
    }

    /** The tour's two edges at each of the nodes with the largest forced detours. */
    private Stream<List<Point>> edgesOfLargest() {
        return forced.largest().stream()
                .map(part -> map.picture.walk().placeOf(part.node()))
                .map(place -> map.stretch(place - 1, place + 1));
    }

    private double radius(Mark.Forced.Portion part) {
        double size = Math.min(map.viewport.width(), map.viewport.height());
        double most = forced.parts().get(0).amount();
        double largest = FULL_RADIUS * size * Math.sqrt(most / Math.max(most, forced.rest()));
        return Math.min(map.px(LARGEST_RADIUS), largest) * Math.sqrt(part.amount() / most);
    }
}
