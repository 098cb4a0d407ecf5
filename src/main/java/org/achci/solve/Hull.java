package org.achci.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.problem.Point;
import org.achci.problem.Tour;

/** The convex hull, by Andrew's monotone chain in O(n log n) time, with an exact orientation test. */
public final class Hull {
    /** Above the rounding error of the determinant, relative to the size of its two terms. */
    private static final double ROUNDING = 1e-15;

    private Hull() {}

    /**
     * The corners, counter-clockwise. A node on a side is no corner. Of coincident nodes the one given first stands
     * for all. Collinear nodes give their two ends, and a single place gives one node.
     */
    public static Tour corners(IntStream nodes, IntFunction<Point> position) {
        TreeMap<Point, Integer> places =
                new TreeMap<>(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y));
        int[] given = nodes.toArray();
        Point[] points = new Point[given.length];
        Arrays.setAll(points, at -> position.apply(given[at]));
        Point[] inner = extremes(points);
        for (int at = 0; at < given.length; at++) {
            if (!surelyInside(points[at], inner)) {
                places.putIfAbsent(points[at], given[at]);
            }
        }
        if (places.size() == 1) {
            return Tour.of(List.copyOf(places.values()));
        }
        return Tour.of(Stream.concat(chain(places.keySet()), chain(places.descendingKeySet()))
                .map(places::get)
                .toList());
    }

    /** The furthest points in eight directions, counter-clockwise. Most others lie between them, and need no sorting. */
    private static Point[] extremes(Point[] points) {
        return IntStream.range(0, Math.min(points.length, 8))
                .mapToObj(eighth -> {
                    double x = Math.rint(Math.cos(eighth * Math.PI / 4));
                    double y = Math.rint(Math.sin(eighth * Math.PI / 4));
                    Point furthest = points[0];
                    for (Point point : points) {
                        furthest =
                                x * point.x() + y * point.y() > x * furthest.x() + y * furthest.y() ? point : furthest;
                    }
                    return furthest;
                })
                .distinct()
                .toArray(Point[]::new);
    }

    private static boolean surelyInside(Point point, Point[] ring) {
        for (int at = 0; at < ring.length; at++) {
            if (sureTurn(ring[at], ring[at + 1 == ring.length ? 0 : at + 1], point) <= 0) {
                return false;
            }
        }
        return true;
    }

    /** Half of the hull, without its last corner, which starts the other half. */
    private static Stream<Point> chain(Set<Point> sorted) {
        List<Point> chain = new ArrayList<>();
        for (Point next : sorted) {
            while (chain.size() > 1 && !turnsLeft(chain.get(chain.size() - 2), chain.get(chain.size() - 1), next)) {
                chain.remove(chain.size() - 1);
            }
            chain.add(next);
        }
        return chain.stream().limit(chain.size() - 1L);
    }

    /** Positive to the left, negative to the right, and 0 where rounding leaves it open. */
    private static double sureTurn(Point a, Point b, Point c) {
        double left = (b.x() - a.x()) * (c.y() - a.y());
        double right = (b.y() - a.y()) * (c.x() - a.x());
        return Math.abs(left - right) > ROUNDING * (Math.abs(left) + Math.abs(right)) + Double.MIN_NORMAL
                ? left - right
                : 0;
    }

    private static boolean turnsLeft(Point a, Point b, Point c) {
        double turn = sureTurn(a, b, c);
        if (turn != 0) {
            return turn > 0;
        }
        return minus(b.x(), a.x())
                        .multiply(minus(c.y(), a.y()))
                        .compareTo(minus(b.y(), a.y()).multiply(minus(c.x(), a.x())))
                > 0;
    }

    private static BigDecimal minus(double a, double b) {
        return new BigDecimal(a).subtract(new BigDecimal(b));
    }
}
