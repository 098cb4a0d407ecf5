package org.achci.figure.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.LegendKey;
import org.achci.figure.paint.Palette;
import org.achci.figure.picture.Mark;
import org.achci.problem.Point;

/** The order so far on the map: the hull, a subtour with its valid segment, or a finished tour shaded along its length. */
public final class WalkLayer {
    /** An edge that two tours share has this share of the usual width. Any less, and each tour would look broken. */
    public static final double SHARED_WIDTH = 0.62;

    private WalkLayer() {}

    /** The colour of a valid segment that rules no edge out. It recedes, so that the band means something when a child comes. */
    public static Color paleBand(Palette palette) {
        return palette.tint(palette.band(), 0.28);
    }

    static double bandWidth(MapFrame map) {
        return Display.approximate(map.instance) && !map.magnified
                ? 5
                : 16 * map.weight(map.spacing < 6 ? 0.3 : map.spacing < 20 ? 0.45 : 0.7);
    }

    static void drawBand(MapFrame map) {
        drawOverloads(map);
        map.picture.marks(Mark.ValidSegment.class).forEach(valid -> {
            List<Point> stretch = map.stretch(valid.from(), valid.to());
            if (map.picture.restricts(valid)) {
                map.pen.band(stretch, map.palette.band(), map.palette.score(), bandWidth(map));
            } else {
                map.pen.solid(paleBand(map.palette), 0.6 * bandWidth(map)).through(stretch);
            }
            map.legend.add(LegendKey.VALID_SEGMENT);
        });
    }

    static void draw(MapFrame map) {
        Optional<Mark.Changed> changed = map.picture.mark(Mark.Changed.class);
        Optional<Mark.Finished> finished = map.picture.mark(Mark.Finished.class);
        if (changed.isPresent()) {
            ChangeLayer.drawTour(map, changed.get());
        } else if (finished.isPresent()) {
            drawFinished(map, finished.get().shared());
        } else {
            drawSubtour(map);
        }
        map.picture.marks(Mark.Stroke.class).forEach(stroke -> {
            List<Point> points = map.at(stroke);
            switch (stroke.kind()) {
                case ADDED -> {
                    map.pen.solid(map.palette.accent(), 3.4 * map.weight(0.85)).through(points);
                    map.legend.add(LegendKey.NEW_EDGES);
                }
                case REMOVED -> {
                    map.pen.solid(map.palette.paper(), 3.4).through(points);
                    map.pen.dashed(map.palette.oldEdge(), 2, 4.5).through(points);
                    map.legend.add(LegendKey.OLD_EDGE);
                }
                case FORBIDDEN -> {
                    map.pen.solid(map.palette.alarm(), 1.5).through(points);
                    map.pen.strike(points.get(0), points.get(1), map.px(22), map.px(4));
                    map.legend.add(LegendKey.FORBIDDEN);
                }
                case HULL -> {
                    map.pen.solid(map.palette.ink(), 2.4 * map.weight(0.7)).through(points);
                    map.legend.add(LegendKey.HULL);
                }
                // ChangeLayer draws these.
                case LOST, TRACE, FORESEEN -> {}
                case LASSO -> map.pen.dashed(map.palette.accent(), 2, 7).through(points);
                case NEW_ARC ->
                    map.pen.solid(map.palette.accent(), 2.2).arrow(map.bow(points.get(0), points.get(1)), map.px(14));
            }
        });
    }

    private static void drawSubtour(MapFrame map) {
        if (map.picture.edges() == 0) {
            return;
        }
        double strength = !map.receding ? 1 : Display.approximate(map.instance) ? 0.35 : 0.62;
        double width = Math.max(map.spacing < 6 ? 0.6 : 1, (map.receding ? 2 : 2.4) * map.weight(0));
        BitSet notAllowed = map.picture.notAllowed();
        BitSet allowed = new BitSet();
        allowed.set(0, map.picture.edges());
        allowed.andNot(notAllowed);
        // TriangleLayer draws the edge that is being replaced.
        map.picture
                .replacedEdge()
                .ifPresent(edge -> Stream.of(allowed, notAllowed).forEach(set -> set.clear(edge)));
        map.pen.solid(map.palette.faint(map.palette.muted()), 0.5 * width);
        drawEdges(map, notAllowed);
        map.pen.solid(map.palette.faded(map.palette.ink(), notAllowed.isEmpty() ? strength : 1), width);
        drawEdges(map, allowed);
    }

    private static void drawEdges(MapFrame map, BitSet edges) {
        for (Mark.ValidSegment run : Mark.ValidSegment.over(edges)) {
            List<Point> stretch = map.stretch(run.from(), run.to());
            map.pen.through(stretch);
            drawHeads(map, stretch, edge -> true, edge -> {});
        }
    }

    private static void drawFinished(MapFrame map, BitSet shared) {
        List<Point> points = map.at(map.picture.walk());
        int edges = map.picture.edges();
        double width = Math.max(map.spacing < 6 ? 0.9 : 1.5, Math.min(3, 1 + map.spacing / 26));
        IntFunction<Color> shade = edge -> map.palette.along((edge + 0.5) / edges);
        BasicStroke own = new BasicStroke((float) map.px(shared.isEmpty() ? width : 1.15 * width));
        BasicStroke inBoth = new BasicStroke((float) (SHARED_WIDTH * own.getLineWidth()));
        for (int edge = 0; edge < edges; edge++) {
            map.g.setStroke(shared.get(edge) ? inBoth : own);
            map.g.setColor(shade.apply(edge));
            map.pen.line(points.get(edge), points.get(edge + 1));
        }
        drawHeads(map, points, edge -> true, edge -> map.g.setColor(shade.apply(edge)));
        map.legend.add(LegendKey.ORDER);
        if (!shared.isEmpty()) {
            map.legend.add(LegendKey.SHARED);
        }
    }

    /** An arrowhead on each edge that is long enough, and fewer where they would crowd. */
    static void drawHeads(MapFrame map, List<Point> points, IntPredicate wanted, IntConsumer prepare) {
        double size = map.px(13) * map.weight(0.68);
        double apart = map.px(map.spacing > 60 ? 0 : map.spacing > 12 ? 140 : 1_000);
        double travelled = apart;
        for (int edge = 0; edge < points.size() - 1; edge++) {
            travelled += points.get(edge).distanceTo(points.get(edge + 1));
            if (travelled >= apart && wanted.test(edge)) {
                prepare.accept(edge);
                travelled = map.pen.head(points.get(edge), points.get(edge + 1), size, map.radius) ? 0 : travelled;
            }
        }
    }

    private static void drawOverloads(MapFrame map) {
        double[] aboard = map.picture.aboard();
        Color colour = map.palette.tint(map.palette.alarm(), 0.4);
        BitSet overloaded = new BitSet();
        for (int edge = 0; edge < aboard.length - 1; edge++) {
            overloaded.set(edge, !map.instance.cargo().holds(aboard[edge]));
        }
        for (Mark.ValidSegment run : Mark.ValidSegment.over(overloaded)) {
            map.pen.band(map.stretch(run.from(), run.to()), colour, map.palette.alarm(), 20 * map.weight(0.45));
            map.legend.add(LegendKey.OVERLOADED);
        }
    }
}
