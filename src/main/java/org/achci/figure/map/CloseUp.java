package org.achci.figure.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.achci.figure.paint.Badge;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.Pen;
import org.achci.figure.paint.Shapes;
import org.achci.figure.paint.Viewport;
import org.achci.format.text.Numbers;
import org.achci.problem.Box;
import org.achci.problem.Point;

/** An inset that magnifies a step which is too small to read. It has a place of its own beside the map, so it covers no node. */
record CloseUp(MapFrame map, Rectangle2D area, Viewport closer) {
    /** A triangle's side that is shorter than this many pixels has no room for its cost, and so triggers a close-up. */
    static final double SHORTEST_SIDE = 34;

    static Optional<CloseUp> of(MapFrame map, Rectangle2D area) {
        return map.picture.spot().flatMap(spot -> {
            TriangleLayer.Corners corners = TriangleLayer.Corners.of(map, spot.from(), spot.node(), spot.to());
            // No zoom can separate nodes that coincide, so a side of length 0 is ignored.
            return corners.sides().stream()
                    .filter(side -> length(side) > 0)
                    .min(Comparator.comparingDouble(CloseUp::length))
                    .filter(side -> length(side) < map.px(SHORTEST_SIDE) && map.viewport.shows(side.get(0), 0))
                    .map(side -> new CloseUp(map, area, closer(map, area, corners, side)));
        });
    }

    void draw(Graphics2D around) {
        double zoom = closer.scale() / map.viewport.scale();
        Point centre = map.viewport.toScreen(closer.centre());
        double width = Math.max(map.px(26), area.getWidth() / zoom);
        double height = width * area.getHeight() / area.getWidth();
        Rectangle2D source = new Rectangle2D.Double(centre.x() - width / 2, centre.y() - height / 2, width, height);
        Color rim = map.palette.faint(map.palette.muted());
        map.pen.solid(rim, 1).g().draw(source);
        Pen pen = new Pen(around, map.theme, new Box(0, 0, area.getMaxX(), map.viewport.height()));
        Point onInset = Shapes.nearest(area, centre);
        pen.dashed(rim, 1, 2).line(Shapes.nearest(source, onInset), onInset);

        String caption = "close-up × " + Numbers.fixed(zoom, zoom < 3 ? 1 : 0);
        Badge badge = Badge.plain(caption, map.theme.regular(10.5), map.palette.muted());
        Rectangle2D corner = badge.around(map.px(5) + badge.width() / 2, map.px(11));
        Drawable inset = (g, w, h) -> {
            MapFrame magnified = new MapFrame(g, map.picture, closer, map.theme, map.display, map.legend, true);
            magnified.drawLayers();
            new LabelLayer(magnified).drawInCloseUp(corner);
            badge.draw(g, map.palette, corner.getCenterX(), corner.getCenterY());
        };
        inset.drawIn(around, area.getX(), area.getY(), area.getWidth(), area.getHeight());
        pen.solid(rim, 1.6).g().draw(area);
    }

    /**
     * Returns the inset's viewport. It fits the whole triangle if the shortest side is then readable, and otherwise
     * centres on that side.
     */
    private static Viewport closer(
            MapFrame map, Rectangle2D area, TriangleLayer.Corners corners, List<Point> shortest) {
        Box whole = Box.around(corners.all());
        double zoom = Math.min(
                (area.getWidth() - map.px(84)) / whole.width(), (area.getHeight() - map.px(76)) / whole.height());
        Point centre = whole.centre();
        double least = length(shortest);
        if (zoom < 1.4 || zoom * least < map.px(SHORTEST_SIDE)) {
            zoom = Math.min(1e6, map.px(62) / least);
            centre = shortest.get(0).towards(shortest.get(1), 0.5);
            double away = centre.distanceTo(whole.centre());
            centre = away > 0 ? centre.towards(whole.centre(), Math.min(1, map.px(20) / zoom / away)) : centre;
        }
        Point inPlane = map.viewport.toPlane(centre.x(), centre.y());
        double scale = zoom * map.viewport.scale();
        return new Viewport(
                inPlane, scale, area.getWidth(), area.getHeight(), map.viewport.turns(), map.viewport.aspect());
    }

    private static double length(List<Point> side) {
        return side.get(0).distanceTo(side.get(1));
    }
}
