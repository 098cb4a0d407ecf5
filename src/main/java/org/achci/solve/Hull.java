package org.achci.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.problem.Point;
import org.achci.problem.Tour;

/**
 * Computes a convex hull by Andrew's monotone chain algorithm, in O(n log n) time and with an exact orientation test.
 */
public final class Hull {
    /** An upper bound on the rounding error of the orientation determinant, relative to the size of its two terms. */
    private static final double ROUNDING = 1e-15;

    /** What {@link #sideThrough} returns for a point that is on no side. */
    static final int INSIDE = -1;

    private Hull() {}

    /**
     * Returns the corners of the hull, counter-clockwise. A node that lies on a side is not a corner. Of coincident
     * nodes, only the first that is given counts. Collinear nodes give their two ends, and nodes that all coincide give
     * one.
     */
    public static Tour corners(IntStream nodes, IntFunction<Point> position) {
        TreeMap<Point, Integer> places =
                new TreeMap<>(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y));
        int[] given = nodes.toArray();
        List<Point> points = IntStream.of(given).mapToObj(position).toList();
        Point[] inner = extremes(points);
        for (int at = 0; at < given.length; at++) {
            if (!surelyInside(points.get(at), inner)) {
                places.putIfAbsent(points.get(at), given[at]);
            }
        }
        if (places.size() == 1) {
            return Tour.of(List.copyOf(places.values()));
        }
        return Tour.of(Stream.concat(chain(places.keySet()), chain(places.descendingKeySet()))
                .map(places::get)
                .toList());
    }

    /** Returns the first side on which a point of the hull lies, by the place of the corner that it leaves. */
    static int sideThrough(Point point, Tour corners, IntFunction<Point> position) {
        IntFunction<Point> corner = place -> position.apply(corners.node(place % corners.size()));
        return IntStream.range(0, corners.size())
                .filter(side -> !turnsLeft(corner.apply(side), corner.apply(side + 1), point))
                .findFirst()
                .orElse(INSIDE);
    }

    /**
     * Returns the furthest points in eight directions, counter-clockwise. Most points lie inside this polygon, and can
     * be discarded before sorting (the Akl–Toussaint heuristic).
     */
    private static Point[] extremes(List<Point> points) {
        return IntStream.range(0, Math.min(points.size(), 8))
                .mapToObj(eighth -> {
                    double x = Math.rint(Math.cos(eighth * Math.PI / 4));
                    double y = Math.rint(Math.sin(eighth * Math.PI / 4));
                    return Collections.max(points, Comparator.comparingDouble(point -> x * point.x() + y * point.y()));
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

    /** Returns the lower or upper half of the hull without its last corner, which is the first of the other half. */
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

    /**
     * Returns a positive value if a, b, c turn left, a negative one if they turn right, and 0 if rounding error could
     * decide it.
     */
    private static double sureTurn(Point a, Point b, Point c) {
        double left = (b.x() - a.x()) * (c.y() - a.y());
        double right = (b.y() - a.y()) * (c.x() - a.x());
        return Math.abs(left - right) > ROUNDING * (Math.abs(left) + Math.abs(right)) + Double.MIN_NORMAL
                ? left - right
                : 0;
    }

    /** Tests the orientation in floating point, and falls back on exact arithmetic if that is inconclusive. */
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
