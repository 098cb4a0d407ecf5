package org.achci.figure.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.LegendKey;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Shapes;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.NodeState;
import org.achci.figure.picture.StrokeKind;
import org.achci.figure.text.Sentence;
import org.achci.problem.Point;

/** Draws what an edit changed: lost edges, moved nodes, the tour with its new edges in bold, and the pins of Explore. */
public final class ChangeLayer {
    /** The radius of a pin, at scale 1. */
    static final double PIN = 7;

    /** With more moved nodes than this, their traces are drawn as hairlines, so that they do not bury the tour. */
    private static final int MOST_BOLD_TRACES = 6;

    private static final double SHADE = 0.16;

    private ChangeLayer() {}

    /** The colour of the edges that are not singled out. They recede if others are. */
    public static Color calm(Palette palette, Mark.Changed changed) {
        return changed.edges().isEmpty() ? palette.tint(palette.ink(), 0.72) : kept(palette);
    }

    public static Color kept(Palette palette) {
        return palette.faint(palette.ink());
    }

    /** Draws the faint lines that lie under the tour: the tour to come, lost edges and the moves of nodes. */
    static void drawUnderTheTour(MapFrame map) {
        Palette palette = map.palette;
        // A heat map's colours mean something at every spot, so nothing is shaded over them.
        if (map.picture.mark(Mark.Heat.class).isEmpty()) {
            map.picture.mark(Mark.Costliest.class).ifPresent(part -> shade(map, part));
        }
        for (List<Point> tour : strokes(map, StrokeKind.FORESEEN)) {
            map.pen
                    .solid(palette.faint(palette.accent()), 1.2 * map.weight(0.6))
                    .through(tour);
            map.legend.add(LegendKey.FORESEEN);
        }
        for (List<Point> edge : strokes(map, StrokeKind.LOST)) {
            map.pen.dashed(palette.oldEdge(), 2 * map.weight(0.7), 5).through(edge);
            map.legend.add(LegendKey.LOST);
        }
        List<List<Point>> traces = strokes(map, StrokeKind.TRACE);
        boolean bold = traces.size() <= MOST_BOLD_TRACES;
        for (List<Point> trace : traces) {
            Color colour = palette.faded(palette.both(), bold ? 1 : 0.45);
            map.pen.solid(colour, bold ? 1.8 : 0.9).line(trace.get(0), trace.get(1));
            if (bold) {
                map.pen.head(trace.get(0), trace.get(1), map.px(11), 0);
            }
            double radius = bold ? map.prominent() : 0.7 * map.radius;
            NodeLayer.drawShape(map.g, palette, Shapes.circle(trace.get(0), radius), colour, NodeState.READY, radius);
            map.legend.add(LegendKey.TRACE);
        }
    }

    /** A detour is shaded as the triangle that it adds, and the hull or a leg as a pale band along it. */
    private static void shade(MapFrame map, Mark.Costliest part) {
        List<Point> way = part.way().stream().map(map.viewport::toScreen).toList();
        map.pen.solid(map.palette.tint(colour(map.palette, part), SHADE), 12 * map.weight(0.7));
        if (part.node().isPresent() && way.size() == 3) {
            map.g.fill(Shapes.polygon(way));
        }
        map.pen.through(way);
    }

    /** Rings the node whose part changed most, and draws the constraint that forced it. */
    static void drawCostliest(MapFrame map) {
        map.picture.mark(Mark.Costliest.class).ifPresent(part -> {
            if (part.constraint().isPresent() && map.display.arcs() != Display.Arcs.NONE) {
                map.pen.solid(map.palette.parent(), 1.8);
                ArcLayer.draw(map, part.constraint().get(), 14);
                map.legend.add(LegendKey.ARC);
            }
            map.pen.solid(colour(map.palette, part), 3);
            part.node().ifPresent(node -> map.g.draw(Shapes.circle(map.at(node), ring(map))));
        });
    }

    /** The radius of the ring round the costliest node, in pixels. It lies outside that of a selection. */
    static double ring(MapFrame map) {
        return 1.5 * map.prominent() + map.px(9);
    }

    /** Where the words on the costliest part go: at its node, or else at the middle of the longest edge. */
    static Point place(MapFrame map, Mark.Costliest part) {
        if (part.node().isPresent()) {
            return map.at(part.node().getAsInt());
        }
        List<Point> way = part.way().stream().map(map.viewport::toScreen).toList();
        return IntStream.range(1, way.size())
                .boxed()
                .max(Comparator.comparingDouble(end -> way.get(end - 1).distanceTo(way.get(end))))
                .map(end -> way.get(end - 1).towards(way.get(end), 0.5))
                .orElse(way.get(0));
    }

    static Color colour(Palette palette, Mark.Costliest part) {
        return part.worse() ? palette.alarm() : palette.child();
    }

    static void drawTour(MapFrame map, Mark.Changed changed) {
        List<Point> points = map.at(map.picture.walk());

        double width = Math.max(map.spacing < 6 ? 0.8 : 1.2, 2.2 * map.weight(0));
        map.pen.solid(calm(map.palette, changed), width).through(points);
        WalkLayer.drawHeads(map, points, edge -> !changed.edges().get(edge), edge -> {});
        map.legend.add(changed.edges().isEmpty() ? LegendKey.TOUR : LegendKey.KEPT);
        map.g.setColor(map.palette.of(changed.tone()));
        // Nodes cover the ends, and round caps would take longer to draw than the lines.
        map.g.setStroke(
                new BasicStroke((float) map.px(3.4 * map.weight(0.65)), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
        changed.edges().stream().forEach(edge -> {
            map.pen.line(points.get(edge), points.get(edge + 1));
            map.pen.head(points.get(edge), points.get(edge + 1), map.px(14) * map.weight(0.7), map.radius + map.px(6));
            map.legend.add(changed.tone() == Sentence.Tone.NEW_EDGE ? LegendKey.GAINED : LegendKey.TO_BE_LOST);
        });
    }

    /** Each kind has a shape of its own, so that none is told by its colour alone. */
    static void drawPins(MapFrame map) {
        map.picture.marks(Mark.Pin.class).forEach(pin -> {
            Point at = place(map, pin);
            double radius = map.px(PIN);
            Shape shape = pin.best()
                    ? Shapes.star(at, 1.3 * radius)
                    : map.theme.solid(3.5).createStrokedShape(Shapes.cross(at, 0.75 * radius));
            map.pen.solid(map.palette.paper(), 3).g().draw(shape);
            map.pen.solid(map.palette.ink(), 1).g().fill(shape);
        });
    }

    /** The worst spot is often on the very rim of the view, so a pin there is drawn just far enough in to be whole. */
    static Point place(MapFrame map, Mark.Pin pin) {
        Point at = map.viewport.toScreen(pin.at());
        double inset = map.px(PIN + 2);
        return map.viewport.shows(at, 0)
                ? new Point(
                        Math.max(inset, Math.min(map.viewport.width() - inset, at.x())),
                        Math.max(inset, Math.min(map.viewport.height() - inset, at.y())))
                : at;
    }

    private static List<List<Point>> strokes(MapFrame map, StrokeKind kind) {
        return map.picture.strokes(kind).map(map::at).toList();
    }
}
