package org.achci.figure.map;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.achci.figure.paint.Shapes;
import org.achci.problem.Arc;
import org.achci.problem.Point;

/**
 * Finds curves for the constraints that keep clear of other nodes and of all labels. On paper nothing can be pointed
 * at, so an arrow that touched a third node would be read as two.
 */
record ArcRoutes(MapFrame map, List<Rectangle2D> labels) {
    /** An arrow that comes nearer than this to a node or a label is taken to touch it. */
    private static final double TOUCH = 2.5;

    /** An arrow stays this much further off, unless that takes a wild curve. */
    private static final double COMFORT = 9;

    /** The cost of each pixel of touching, and of discomfort, at each point, in the units of a bend's ugliness. */
    private static final double COST_OF_TOUCH = 100;

    private static final double COST_OF_DISCOMFORT = 0.6;
    static final double HEAD = 9;
    private static final double BEND = 14;
    private static final int MOST_BENDS = 16;
    private static final int PIECES = 64;

    /** How far the two control points of a cubic curve lie to the side of the straight line, in units of {@link #BEND}. */
    private record Bend(int first, int second) {
        /** A slight, even bow is best, since a tour's edge would hide a straight arrow. An S is the last resort. */
        double ugliness() {
            return Math.abs(Math.abs(first + second) - 3)
                    + 1.5 * Math.abs(first - second)
                    + (first * second <= 0 ? 6 : 0);
        }
    }

    private static final List<Bend> BENDS = IntStream.rangeClosed(-MOST_BENDS, MOST_BENDS)
            .boxed()
            .flatMap(first ->
                    IntStream.rangeClosed(-MOST_BENDS, MOST_BENDS).mapToObj(second -> new Bend(-first, -second)))
            .sorted(Comparator.comparingDouble(Bend::ugliness))
            .toList();

    /** Returns a plain curve that touches nothing. Among nodes that nearly overlap there may be none, and it touches least. */
    List<Point> of(Arc arc) {
        Point from = map.at(arc.parent());
        Point to = map.at(arc.child());
        List<Point> others = Arrays.stream(map.visible)
                .filter(node -> node != arc.parent() && node != arc.child())
                .mapToObj(map::at)
                .toList();
        List<Point> best = List.of(from, to);
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < BENDS.size() && BENDS.get(at).ugliness() < least; at++) {
            List<Point> curve = curve(from, to, BENDS.get(at));
            // A curve without room for its head would not show which way it leads.
            if (curve.size() > 2 && curve.get(0).distanceTo(curve.get(curve.size() - 1)) >= map.px(HEAD)) {
                Point tip = curve.get(curve.size() - 1);
                double cost = BENDS.get(at).ugliness();
                for (int place = 0; place < curve.size() && cost < least; place++) {
                    double fromTip = curve.get(place).distanceTo(tip);
                    cost += cost(curve.get(place), fromTip < map.px(HEAD + 2) ? 0.45 * fromTip : 0, others);
                }
                if (cost < least) {
                    best = curve;
                    least = cost;
                }
            }
        }
        return best;
    }

    private List<Point> curve(Point from, Point to, Bend bend) {
        double unit = map.px(BEND) / Math.max(1, from.distanceTo(to));
        double right = unit * (to.y() - from.y());
        double down = unit * (from.x() - to.x());
        Point first = from.towards(to, 1.0 / 3).plus(bend.first() * right, bend.first() * down);
        Point second = from.towards(to, 2.0 / 3).plus(bend.second() * right, bend.second() * down);
        double gap = reach() + map.px(2);
        return IntStream.rangeClosed(0, PIECES)
                .mapToObj(piece -> {
                    double t = (double) piece / PIECES;
                    Point middle = first.towards(second, t);
                    return from.towards(first, t)
                            .towards(middle, t)
                            .towards(middle.towards(second.towards(to, t), t), t);
                })
                .filter(point -> point.distanceTo(from) >= gap && point.distanceTo(to) >= gap)
                .toList();
    }

    /** The cost of a point of a curve, at which the arrow reaches so far to either side. */
    private double cost(Point point, double halfWidth, List<Point> nodes) {
        double sum = map.viewport.shows(point, map.px(TOUCH) + halfWidth) ? 0 : COST_OF_TOUCH;
        for (Point node : nodes) {
            sum += costOfGap(node.distanceTo(point) - reach() - halfWidth, COMFORT);
        }
        for (Rectangle2D label : labels) {
            sum += costOfGap(Shapes.nearest(label, point).distanceTo(point) - halfWidth, COMFORT / 2);
        }
        return sum;
    }

    private double costOfGap(double gap, double comfort) {
        return COST_OF_TOUCH * Math.max(0, map.px(TOUCH) - gap)
                + COST_OF_DISCOMFORT * Math.max(0, map.px(TOUCH + comfort) - gap);
    }

    /** How far the corners of the largest shape reach from a node's middle. */
    private double reach() {
        return 1.45 * map.prominent();
    }
}
