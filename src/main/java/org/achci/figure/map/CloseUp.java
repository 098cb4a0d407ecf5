package org.achci.figure.map;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.achci.figure.paint.Drawing;
import org.achci.figure.paint.Glyphs;
import org.achci.figure.paint.Tag;
import org.achci.figure.paint.Viewport;
import org.achci.figure.picture.Mark;
import org.achci.format.text.Numbers;
import org.achci.problem.Box;
import org.achci.problem.Point;

/**
 * An inset that magnifies a step which is too small to read. It lies beside the nodes if there is room, and never
 * covers a named one.
 */
final class CloseUp {
    /** A triangle's side that is shorter than this many pixels has no room for its cost, and so triggers a close-up. */
    static final double SHORTEST_SIDE = 34;

    private static final double WIDTH = 224;
    private static final double HEIGHT = 164;
    private static final double NARROWEST = 185;
    private static final double WIDEST = 330;
    private static final double MARGIN = 8;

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

    static Optional<CloseUp> of(MapFrame map) {
        return map.picture.spot().flatMap(spot -> {
            List<Point> shortest = shortestSide(map, spot);
            if (length(shortest) >= map.px(SHORTEST_SIDE) || !map.viewport.shows(shortest.get(0), 0)) {
                return Optional.empty();
            }
            TriangleLayer.Corners corners = TriangleLayer.Corners.of(map, spot.from(), spot.node(), spot.to());
            return freeArea(map, corners)
                    .map(area -> new CloseUp(map, spot, area, closer(map, area, corners, shortest)));
        });
    }

    Rectangle2D area() {
        return area;
    }

    void draw() {
        double zoom = closer.scale() / map.viewport.scale();
        Point centre = map.viewport.toScreen(closer.centre());
        double width = Math.max(map.px(26), area.getWidth() / zoom);
        double height = width * area.getHeight() / area.getWidth();
        Rectangle2D source = new Rectangle2D.Double(centre.x() - width / 2, centre.y() - height / 2, width, height);
        Color rim = map.palette.faint(map.palette.muted());
        map.pen.solid(rim, 1).g().draw(source);
        // A margin in the background colour separates the inset's lines from the map's.
        map.pen.solid(map.palette.paper(), 12).g().draw(area);
        Point onInset = Glyphs.nearest(area, centre);
        map.pen.dashed(rim, 1, 2).line(Glyphs.nearest(source, onInset), onInset);
        map.g.setColor(map.palette.paper());
        map.g.fill(area);
        Map<Integer, Point> moved = separatedNodes();
        String caption =
                !moved.isEmpty() ? "close-up, drawn apart" : "close-up × " + Numbers.fixed(zoom, zoom < 3 ? 1 : 0);
        Tag tag = Tag.plain(caption, map.theme.regular(10.5), map.palette.muted());
        Rectangle2D corner = tag.around(map.px(5) + tag.width() / 2, map.px(11));
        Drawing inset = (g, w, h) -> {
            MapFrame magnified = map.magnified(g, closer, moved);
            magnified.drawLayers();
            new LabelLayer(magnified, Optional.of(corner)).draw();
            tag.draw(g, map.palette, corner.getCenterX(), corner.getCenterY());
        };
        inset.drawIn(map.g, area.getX(), area.getY(), area.getWidth(), area.getHeight());
        map.pen.solid(rim, 1.6).g().draw(area);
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

    /**
     * Picks the place for the inset that hides least, or returns empty if the view is too small. The ordinary nodes
     * are the same at every step, so the inset moves only to avoid the triangle or a named node.
     */
    private static Optional<Rectangle2D> freeArea(MapFrame map, TriangleLayer.Corners corners) {
        double margin = map.px(MARGIN);
        double right = Arrays.stream(map.visible)
                .mapToDouble(node -> map.at(node).x())
                .max()
                .orElse(0);
        double beside = map.viewport.width() - right - 3 * margin;
        boolean clear = beside >= map.px(NARROWEST);
        double width = clear ? Math.min(map.px(WIDEST), beside) : map.px(WIDTH);
        double height = Math.min(map.viewport.height() - 2 * margin, clear ? width : map.px(HEIGHT));
        if (height < map.px(100) || width > map.viewport.width() / 2) {
            return Optional.empty();
        }
        Rectangle2D best = null;
        double least = Double.POSITIVE_INFINITY;
        for (double across : new double[] {1, 0, 0.5}) {
            for (double down : new double[] {0, 1}) {
                double x = Math.rint(margin + across * (map.viewport.width() - width - 2 * margin)) + 0.5;
                double y = Math.rint(margin + down * (map.viewport.height() - height - 2 * margin)) + 0.5;
                Rectangle2D area = new Rectangle2D.Double(x, y, Math.rint(width), Math.rint(height));
                double cost = coverPenalty(map, corners, area) + (across == 0.5 ? 0.5 : 0);
                if (cost < least - 0.02) {
                    best = area;
                    least = cost;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static double coverPenalty(MapFrame map, TriangleLayer.Corners corners, Rectangle2D area) {
        for (Mark.Named named : map.named) {
            Point at = map.at(named.node());
            if (map.inView(named.node()) && Glyphs.nearest(area, at).distanceTo(at) < map.px(18)) {
                return Double.POSITIVE_INFINITY;
            }
        }
        long nodes = Arrays.stream(map.visible)
                .filter(node -> area.contains(map.at(node).x(), map.at(node).y()))
                .count();
        long sides = corners.sides().stream()
                .filter(side -> area.intersectsLine(Glyphs.line(side.get(0), side.get(1))))
                .count();
        return sides + (double) nodes / Math.max(1, map.visible.length);
    }

    private static double length(List<Point> side) {
        return side.get(0).distanceTo(side.get(1));
    }
}
