package org.achci.figure.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.LegendKey;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.figure.picture.StrokeKind;
import org.achci.problem.Arc;
import org.achci.problem.Precedence;

/** Draws the constraints on the map as arrows. A step has only those of the nodes that it is about. */
public final class ArcLayer {
    static final int FEW = 24;
    private static final int MOST_WITH_HEADS = 150;
    /** Before there is a tour, all constraints are drawn if there are at most this many. More would cover the map. */
    private static final int MOST_AT_THE_START = 1_000;

    private static final int MOST_SELECTED = 12;

    private ArcLayer() {}

    static void drawAll(MapFrame map) {
        Precedence precedence = map.instance.precedence();
        int count = precedence.arcCount();
        boolean finished = map.picture.mark(Mark.Finished.class).isPresent();
        if (!drawsAll(map) || isRouted(map)) {
            return;
        }

        boolean faint = map.receding || finished;
        double width =
                count <= 12 ? (faint ? 0.7 : 1) : count > MOST_WITH_HEADS ? 0.2 : faint || count > FEW ? 0.45 : 0.7;
        map.pen.with(map.palette.faint(map.palette.muted()), new BasicStroke((float) map.px(width)));
        precedence.arcs().forEach(arc -> {
            if (count <= MOST_WITH_HEADS) {
                draw(map, arc, 9 * map.weight(0.65));
            } else {
                map.pen.line(map.at(arc.parent()), map.at(arc.child()));
            }
        });
        map.legend.add(LegendKey.ARC);
    }

    /** Draws the constraints of a picture that has {@link Mark.RoutedArcs}, once its labels have their places. */
    static void drawRouted(MapFrame map, List<Rectangle2D> labels) {
        if (drawsAll(map) && isRouted(map)) {
            ArcRoutes routes = new ArcRoutes(map, labels);
            map.pen.solid(map.palette.faint(map.palette.muted()), 1);
            map.instance.precedence().arcs().forEach(arc -> map.pen.arrow(routes.of(arc), map.px(ArcRoutes.HEAD)));
            map.legend.add(LegendKey.ARC);
        }
    }

    private static boolean isRouted(MapFrame map) {
        return map.picture.mark(Mark.RoutedArcs.class).isPresent();
    }

    private static boolean drawsAll(MapFrame map) {
        return map.instance.precedence().arcCount() > 0
                && !map.magnified
                && map.display.arcs().drawsAll(map.instance, mostDrawn(map));
    }

    /** Returns the largest number of constraints that this picture draws, unless the user asks for all of them. */
    private static int mostDrawn(MapFrame map) {
        Picture picture = map.picture;
        if (picture.edges() == 0 && picture.strokes(StrokeKind.HULL).findAny().isEmpty()) {
            return MOST_AT_THE_START;
        }
        // Arrows would clutter a finished tour, or a map of approximate positions. The strip shows them better there.
        boolean onStrip = map.display.has(Detail.STRIP)
                && (picture.mark(Mark.Finished.class).isPresent() || Display.approximate(map.instance));
        return onStrip || picture.aboutOneStep() ? 0 : FEW;
    }

    static void drawInPlay(MapFrame map) {
        if (map.display.arcs() != Display.Arcs.NONE && !map.magnified) {
            for (Arc arc : inPlay(map.picture)) {
                boolean binds = binds(map.picture, arc);
                Color colour = binds ? map.palette.parent() : map.palette.faded(map.palette.muted(), 0.8);
                map.pen.solid(colour, binds ? 1.8 : 1.1);
                draw(map, arc, binds ? 11 : 9);
                // The arc that binds has another colour than the legend's, and its parent is labelled in place.
                if (!binds) {
                    map.legend.add(LegendKey.ARC);
                }
            }
        }
        map.picture.mark(Mark.Reversed.class).ifPresent(reversed -> drawReversed(map, reversed.arcs()));
        drawBroken(map);
    }

    private static void drawReversed(MapFrame map, List<Arc> arcs) {
        if (map.display.arcs() != Display.Arcs.NONE && arcs.size() <= MOST_WITH_HEADS) {
            boolean many = arcs.size() > FEW;
            map.pen.solid(map.palette.faded(map.palette.both(), many ? 0.5 : 0.9), many ? 1 : 1.3);
            for (Arc arc : arcs) {
                draw(map, arc, 9);
                map.legend.add(LegendKey.REVERSED);
            }
        }
    }

    private static void drawBroken(MapFrame map) {
        List<Arc> broken = broken(map.picture);
        map.pen.solid(map.palette.alarm(), broken.size() > MOST_WITH_HEADS ? 0.5 : broken.size() > FEW / 2 ? 1.2 : 2.2);
        for (Arc arc : broken) {
            draw(map, arc, broken.size() > MOST_WITH_HEADS ? 5 : broken.size() > FEW / 2 ? 9 : 14);
            map.legend.add(LegendKey.BROKEN_ARC);
        }
    }

    /**
     * Returns the arcs of the node being inserted, of the node under the pointer, and of the selected nodes if they
     * are few.
     */
    public static List<Arc> inPlay(Picture picture) {
        Precedence precedence = picture.instance().precedence();
        List<Integer> selected =
                picture.marks(Mark.Selected.class).map(Mark.Selected::node).toList();
        Stream<Integer> named = withPart(picture, Mark.Named.Part.GOING_IN, Mark.Named.Part.POINTED);
        return Stream.concat(named, selected.size() > MOST_SELECTED ? Stream.empty() : selected.stream())
                .flatMap(node -> Stream.concat(
                        precedence.parents(node).mapToObj(parent -> new Arc(parent, node)),
                        precedence.children(node).mapToObj(child -> new Arc(node, child))))
                .distinct()
                .toList();
    }

    /** Whether this is the constraint that bounds the valid segment. */
    public static boolean binds(Picture picture, Arc arc) {
        Stream<Integer> named = withPart(picture, Mark.Named.Part.GOING_IN, Mark.Named.Part.BOUND);
        return named.filter(node -> node == arc.parent() || node == arc.child()).count() == 2;
    }

    private static Stream<Integer> withPart(Picture picture, Mark.Named.Part one, Mark.Named.Part other) {
        return picture.marks(Mark.Named.class)
                .filter(named -> named.part() == one || named.part() == other)
                .map(Mark.Named::node);
    }

    /** Returns the broken arcs, or the first thousand if there are more. */
    public static List<Arc> broken(Picture picture) {
        return picture.marks(Mark.BrokenArcs.class)
                .map(Mark.BrokenArcs::walk)
                .flatMap(walk ->
                        IntStream.range(1, walk.size()).mapToObj(at -> new Arc(walk.node(at - 1), walk.node(at))))
                .limit(MOST_AT_THE_START)
                .toList();
    }

    static void draw(MapFrame map, Arc arc, double head) {
        map.pen.arrow(map.bow(map.at(arc.parent()), map.at(arc.child())), map.px(head));
    }
}
