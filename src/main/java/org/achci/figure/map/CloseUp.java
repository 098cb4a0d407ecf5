package org.achci.figure.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.achci.figure.paint.Badge;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.Pen;
import org.achci.figure.paint.Shapes;
import org.achci.figure.paint.Viewport;
import org.achci.figure.picture.Mark;
import org.achci.format.text.Numbers;
import org.achci.problem.Box;
import org.achci.problem.Point;

/** An inset that magnifies a step which is too small to read. It has a place of its own beside the map, so it covers no node. */
final class CloseUp {
    /** A triangle's side that is shorter than this many pixels has no room for its cost, and so triggers a close-up. */
    static final double SHORTEST_SIDE = 34;

    private final MapFrame map;
    private final Mark.Spot spot;
    private final Rectangle2D area;
    private final Viewport closer;

    private CloseUp(MapFrame map, Mark.Spot spot, Rectangle2D area, Viewport closer) {
        this.map = map;
        this.spot = spot;
        this.area = area;
        this.closer = closer;
    }

    static Optional<CloseUp> of(MapFrame map, Rectangle2D area) {
        return map.picture.spot().flatMap(spot -> {
            List<Point> shortest = shortestSide(map, spot);
            if (length(shortest) >= map.px(SHORTEST_SIDE) || !map.viewport.shows(shortest.get(0), 0)) {
                return Optional.empty();
            }
            TriangleLayer.Corners corners = TriangleLayer.Corners.of(map, spot.from(), spot.node(), spot.to());
            return Optional.of(new CloseUp(map, spot, area, closer(map, area, corners, shortest)));
        });
    }

    Rectangle2D area() {
        return area;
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
        Map<Integer, Point> moved = separatedNodes();
        String caption =
                !moved.isEmpty() ? "close-up, drawn apart" : "close-up × " + Numbers.fixed(zoom, zoom < 3 ? 1 : 0);
        Badge badge = Badge.plain(caption, map.theme.regular(10.5), map.palette.muted());
        Rectangle2D corner = badge.around(map.px(5) + badge.width() / 2, map.px(11));
        Drawable inset = (g, w, h) -> {
            MapFrame magnified = map.magnified(g, closer, moved);
            magnified.drawLayers();
            new LabelLayer(magnified, Optional.of(corner), false).draw();
            badge.draw(g, map.palette, corner.getCenterX(), corner.getCenterY());
        };
        inset.drawIn(around, area.getX(), area.getY(), area.getWidth(), area.getHeight());
        pen.solid(rim, 1.6).g().draw(area);
    }

    /**
     * Returns new positions for nodes that coincide, which no zoom can separate. The edge's start moves left, and its
     * end moves right.
     */
    private Map<Integer, Point> separatedNodes() {
        Map<Integer, Point> moved = new HashMap<>();
        Point node = closer.place(map.instance, spot.node());
        Point from = closer.place(map.instance, spot.from());
        Point to = closer.place(map.instance, spot.to());
        double near = map.px(22);
        if (from.distanceTo(node) < near) {
            from = node.plus(-map.px(50), map.px(28));
            moved.put(spot.from(), from);
        }
        if (spot.to() != spot.from() && (to.distanceTo(node) < near || to.distanceTo(from) < near)) {
            moved.put(spot.to(), to.plus(map.px(50), map.px(28)));
        }
        return moved;
    }

    /** Returns the triangle's shortest side. A subtour of one node has an old edge of length 0, which is ignored. */
    private static List<Point> shortestSide(MapFrame map, Mark.Spot spot) {
        return TriangleLayer.Corners.of(map, spot.from(), spot.node(), spot.to()).sides().stream()
                .limit(spot.from() == spot.to() ? 2 : 3)
                .min(Comparator.comparingDouble(CloseUp::length))
                .orElseThrow();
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
        if (!Double.isFinite(zoom) || zoom < 1.4 || (least > 0 && zoom * least < map.px(SHORTEST_SIDE))) {
            zoom = least > 0 ? Math.min(1e6, map.px(62) / least) : 3;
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
