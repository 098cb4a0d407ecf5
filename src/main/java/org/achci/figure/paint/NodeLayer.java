package org.achci.figure.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import org.achci.figure.scene.Mark;
import org.achci.figure.scene.Presence;
import org.achci.problem.Instance;
import org.achci.problem.Role;

/** The nodes: hollow until inserted, faint while they wait, and stars where the action is. */
final class NodeLayer {
    /** Below this radius a shape cannot be made out, and a square dot draws much faster. */
    private static final double DOT_RADIUS = 2;

    private NodeLayer() {}

    static void draw(MapFrame map) {
        BitSet stars = map.stars;
        Instance instance = map.instance;
        for (int node : map.visible) {
            if (stars.get(node) || node == instance.depot() || node == instance.end()) {
                continue;
            }
            if (map.radius < DOT_RADIUS) {
                drawDot(map, node);
            } else {
                drawNode(map, node, Glyphs.of(instance.role(node), map.at(node), map.radius), map.radius);
            }
        }
        double prominent = prominent(map);
        if (instance.open()) {
            // An end often lies under the start, and must show round it.
            double radius =
                    prominent * (map.at(instance.end()).distanceTo(map.at(instance.depot())) < prominent ? 1.8 : 1);
            drawNode(map, instance.end(), Glyphs.of(Role.END, map.at(instance.end()), radius), prominent);
        }
        if (!stars.get(instance.depot())) {
            drawNode(map, instance.depot(), Glyphs.of(Role.DEPOT, map.at(instance.depot()), prominent), prominent);
        }
        stars.stream().forEach(node -> drawNode(map, node, Glyphs.star(map.at(node), 2 * prominent), prominent));

        map.g.setColor(map.palette.accent());
        map.g.setStroke(map.theme.solid(2));
        map.picture
                .marks(Mark.Selected.class)
                .forEach(selected ->
                        map.g.draw(Glyphs.circle(map.at(selected.node()), 1.5 * map.radius + 5 * map.theme.scale())));
        map.picture.marks(Mark.Cross.class).forEach(cross -> {
            Shape shape = Glyphs.cross(map.viewport.toScreen(cross.at()), prominent);
            outline(map.g, shape, map.palette.paper(), map.theme.solid(7));
            outline(map.g, shape, map.palette.alarm(), map.theme.solid(3));
        });
    }

    /** The radius of what must stand out however dense the picture is. */
    static double prominent(MapFrame map) {
        return Math.max(map.radius, 5.5 * map.theme.scale());
    }

    static void drawShape(Graphics2D g, Palette palette, Shape shape, Color colour, Presence presence, double radius) {
        g.setColor(presence == Presence.INSERTED ? colour : palette.paper());
        g.fill(shape);
        if (presence != Presence.INSERTED) {
            outline(
                    g,
                    shape,
                    presence == Presence.WAITING ? palette.tint(colour, 0.48) : colour,
                    new BasicStroke((float) Math.max(1, radius * 0.27), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        }
    }

    private static void drawNode(MapFrame map, int node, Shape shape, double radius) {
        if (radius > 4) {
            // A rim of paper lifts the node off the lines that meet in it.
            outline(map.g, shape, map.palette.paper(), map.theme.solid(3));
        }
        drawShape(
                map.g,
                map.palette,
                shape,
                map.palette.of(map.instance.role(node)),
                map.picture.presence().apply(node),
                radius);
    }

    private static void drawDot(MapFrame map, int node) {
        double strength = switch (map.picture.presence().apply(node)) {
            case INSERTED -> 1;
            case READY -> 0.6;
            case WAITING -> 0.25;
        };
        // Smaller still where dots would hide the tour between them.
        double half = map.radius * Math.max(0.45, Math.min(0.8, map.spacing / 14));
        map.g.setColor(map.palette.tint(map.palette.of(map.instance.role(node)), strength));
        map.g.fill(new Rectangle2D.Double(map.at(node).x() - half, map.at(node).y() - half, 2 * half, 2 * half));
    }

    private static void outline(Graphics2D g, Shape shape, Color colour, BasicStroke pen) {
        g.setColor(colour);
        g.setStroke(pen);
        g.draw(shape);
    }
}
