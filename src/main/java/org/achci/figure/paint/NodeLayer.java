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

    static void draw(Sheet sheet) {
        BitSet stars = sheet.stars;
        Instance instance = sheet.instance;
        for (int node : sheet.visible) {
            if (stars.get(node) || node == instance.depot() || node == instance.end()) {
                continue;
            }
            if (sheet.radius < DOT_RADIUS) {
                drawDot(sheet, node);
            } else {
                drawNode(sheet, node, Glyphs.of(instance.role(node), sheet.at(node), sheet.radius), sheet.radius);
            }
        }
        double prominent = prominent(sheet);
        if (instance.open()) {
            // An end often lies under the start, and must show round it.
            double radius =
                    prominent * (sheet.at(instance.end()).distanceTo(sheet.at(instance.depot())) < prominent ? 1.8 : 1);
            drawNode(sheet, instance.end(), Glyphs.of(Role.END, sheet.at(instance.end()), radius), prominent);
        }
        if (!stars.get(instance.depot())) {
            drawNode(sheet, instance.depot(), Glyphs.of(Role.DEPOT, sheet.at(instance.depot()), prominent), prominent);
        }
        stars.stream().forEach(node -> drawNode(sheet, node, Glyphs.star(sheet.at(node), 2 * prominent), prominent));

        sheet.g.setColor(sheet.palette.accent());
        sheet.g.setStroke(sheet.look.solid(2));
        sheet.picture
                .marks(Mark.Selected.class)
                .forEach(selected -> sheet.g.draw(
                        Glyphs.circle(sheet.at(selected.node()), 1.5 * sheet.radius + 5 * sheet.look.scale())));
        sheet.picture.marks(Mark.Cross.class).forEach(cross -> {
            Shape shape = Glyphs.cross(sheet.viewport.toScreen(cross.at()), prominent);
            outline(sheet.g, shape, sheet.palette.paper(), sheet.look.solid(7));
            outline(sheet.g, shape, sheet.palette.alarm(), sheet.look.solid(3));
        });
    }

    /** The radius of what must stand out however dense the picture is. */
    static double prominent(Sheet sheet) {
        return Math.max(sheet.radius, 5.5 * sheet.look.scale());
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

    private static void drawNode(Sheet sheet, int node, Shape shape, double radius) {
        if (radius > 4) {
            // A rim of paper lifts the node off the lines that meet in it.
            outline(sheet.g, shape, sheet.palette.paper(), sheet.look.solid(3));
        }
        drawShape(
                sheet.g,
                sheet.palette,
                shape,
                sheet.palette.of(sheet.instance.role(node)),
                sheet.picture.presence().apply(node),
                radius);
    }

    private static void drawDot(Sheet sheet, int node) {
        double strength = switch (sheet.picture.presence().apply(node)) {
            case INSERTED -> 1;
            case READY -> 0.6;
            case WAITING -> 0.25;
        };
        // Smaller still where dots would hide the tour between them.
        double half = sheet.radius * Math.max(0.45, Math.min(0.8, sheet.spacing / 14));
        sheet.g.setColor(sheet.palette.tint(sheet.palette.of(sheet.instance.role(node)), strength));
        sheet.g.fill(
                new Rectangle2D.Double(sheet.at(node).x() - half, sheet.at(node).y() - half, 2 * half, 2 * half));
    }

    private static void outline(Graphics2D g, Shape shape, Color colour, BasicStroke pen) {
        g.setColor(colour);
        g.setStroke(pen);
        g.draw(shape);
    }
}
