package org.achci.figure.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.achci.figure.paint.LegendKey;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Shapes;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.NodeState;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Role;
import org.achci.problem.Tour;

/** The nodes: hollow until inserted, dotted while they wait, large where they are named, and a star for the one going in. */
public final class NodeLayer {
    /** Below this radius a shape cannot be made out, and a square dot draws much faster. */
    private static final double DOT_RADIUS = 2;

    private static final double STAR = 2.1;
    private static final double RECEDING = 0.68;

    private NodeLayer() {}

    /** Whether the nodes are drawn before the walk. Dense dots would otherwise hide a finished tour. */
    static boolean liesUnderTheWalk(MapFrame map) {
        return map.radius < map.px(DOT_RADIUS)
                && map.picture.mark(Mark.Finished.class).isPresent();
    }

    static void drawOrdinary(MapFrame map) {
        Instance instance = map.instance;
        BitSet large = Tour.of(instance.depot(), instance.finish()).asSet();
        map.named.forEach(named -> large.set(named.node()));
        boolean dots = map.radius < map.px(DOT_RADIUS);
        for (int node : map.visible) {
            Role role = instance.role(node);
            NodeState nodeState = map.picture.nodeState().apply(node);
            map.legend.add(role, nodeState);
            if (large.get(node)) {
                continue;
            }
            if (dots) {
                drawDot(map, node, nodeState);
            } else {
                Color colour = map.palette.faded(map.palette.of(role), map.receding ? RECEDING : 1);
                drawNode(map, node, Shapes.of(role, map.at(node), map.radius), map.radius, colour);
            }
        }
    }

    /** Draws the depot, the end of a path, the named nodes and the selection. */
    static void drawProminent(MapFrame map) {
        Instance instance = map.instance;
        double radius = map.prominent();
        IntStream.of(instance.depot(), instance.finish())
                .distinct()
                .filter(end -> !map.isNamed(end))
                .forEach(end -> {
                    Shape shape = Shapes.of(instance.role(end), map.at(end), radius);
                    drawNode(map, end, shape, radius, map.palette.depot());
                });
        // The most important last, so that it lies on top.
        for (int i = map.named.size() - 1; i >= 0; i--) {
            drawNamed(map, map.named.get(i));
        }
        map.pen.solid(map.palette.accent(), 2);
        map.picture
                .marks(Mark.Selected.class)
                .forEach(selected -> map.g.draw(Shapes.circle(map.at(selected.node()), 1.5 * map.radius + map.px(5))));
    }

    /** How far a named node's shape reaches from its middle. */
    static double reach(MapFrame map, Mark.Named named) {
        return map.prominent()
                * (named.part() == Mark.Named.Part.GOING_IN ? STAR : named.part() == Mark.Named.Part.BOUND ? 1.7 : 1.4);
    }

    public static Shape shape(Instance instance, Mark.Named named, Point at, double radius) {
        return switch (named.part()) {
            case GOING_IN -> Shapes.star(at, STAR * radius);
            case BOUND -> Shapes.of(instance.role(named.node()), at, 1.25 * radius);
            case POINTED, FORCED, MOVED, MENTIONED -> Shapes.of(instance.role(named.node()), at, radius);
        };
    }

    public static Color colour(Palette palette, Instance instance, Mark.Named named) {
        return named.part() == Mark.Named.Part.GOING_IN ? palette.accent() : palette.of(instance.role(named.node()));
    }

    public static void drawShape(
            Graphics2D g, Palette palette, Shape shape, Color colour, NodeState nodeState, double radius) {
        g.setColor(nodeState == NodeState.INSERTED ? colour : palette.paper());
        g.fill(shape);
        if (nodeState != NodeState.INSERTED) {
            g.setColor(nodeState == NodeState.WAITING ? palette.faint(colour) : colour);
            float width = (float) Math.max(1, radius * 0.27);
            float dash = (float) Math.max(1.6, radius * 0.42);
            float[] dots = {dash, 0.85f * dash};
            g.setStroke(
                    nodeState == NodeState.WAITING
                            ? new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dots, 0)
                            : new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            g.draw(shape);
        }
    }

    private static void drawNamed(MapFrame map, Mark.Named named) {
        Shape shape = shape(map.instance, named, map.at(named.node()), map.prominent());
        drawNode(map, named.node(), shape, map.prominent(), colour(map.palette, map.instance, named));
        if (named.part() == Mark.Named.Part.GOING_IN
                && map.picture.mainTriangle().isEmpty()) {
            map.legend.add(LegendKey.GOING_IN);
        }
    }

    private static void drawNode(MapFrame map, int node, Shape shape, double radius, Color colour) {
        if (radius >= map.px(4.5)) {
            // An outline in the background colour separates the node from the lines that meet at it.
            map.pen.solid(map.palette.paper(), 3).g().draw(shape);
        }
        drawShape(map.g, map.palette, shape, colour, map.picture.nodeState().apply(node), radius);
    }

    private static void drawDot(MapFrame map, int node, NodeState nodeState) {
        Color colour = map.palette.of(map.instance.role(node));
        Color tinted = nodeState == NodeState.INSERTED && !map.receding ? colour : map.palette.faint(colour);
        double size = nodeState == NodeState.INSERTED ? 1 : nodeState == NodeState.READY ? 0.8 : 0.55;
        // Shrink the dots further when they are so dense that they would hide the tour.
        double half = size * map.radius * Math.max(0.45, Math.min(0.8, map.spacing / 14));
        map.g.setColor(tinted);
        map.g.fill(new Rectangle2D.Double(map.at(node).x() - half, map.at(node).y() - half, 2 * half, 2 * half));
    }

    /** Draws a node at the size that it has in a list, such as the legend. */
    public static void drawSample(Graphics2D g, Theme theme, Role role, NodeState nodeState, Point at) {
        Shape shape = Shapes.of(role, at, theme.px(4.6));
        drawShape(g, theme.palette(), shape, theme.palette().of(role), nodeState, theme.px(5.5));
    }
}
