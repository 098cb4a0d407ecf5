package org.achci.solve;

import java.util.Arrays;

/**
 * The places through which an edge's way round is no longer than a limit. It has the edge's ends as its foci, and is
 * worked with in the edge's own frame, where a test needs no square root.
 */
final class Ellipse {
    /** Makes a radius of 10²⁰, which holds every coordinate. */
    private static final double UNBOUNDED = 1e-40;

    private final KdTree tree;
    private double originX;
    private double originY;
    private double cos;
    private double sin;
    private double halfEdge;
    /** One over the squared half axes: of the limit itself, and then of the most that is below it. */
    private final double[] per = new double[4];

    private int toBeat;
    private double radius;

    Ellipse(KdTree tree) {
        this.tree = tree;
    }

    /** Starts without a limit. */
    void around(int from, int to) {
        double length = Math.sqrt(tree.squaredDistance(from, to));
        boolean point = length < 1e-152;
        originX = tree.x[from];
        originY = tree.y[from];
        cos = point ? 1 : (tree.x[to] - originX) / length;
        sin = point ? 0 : (tree.y[to] - originY) / length;
        halfEdge = point ? 0 : length / 2;
        Arrays.fill(per, UNBOUNDED);
        radius = Double.POSITIVE_INFINITY;
    }

    /** To beat this node, a higher one must cost less, and whole costs are then less by at least 1. */
    void limit(double via, int node) {
        toBeat = node;
        radius = tree.reach(via, 2) / 2;
        setAxes(0, via);
        setAxes(2, tree.whole ? via - 1 : via);
    }

    private void setAxes(int at, double via) {
        double half = tree.reach(via, 2) / 2;
        boolean empty = half <= halfEdge;
        per[at] = empty ? Double.NaN : 1 / (half * half);
        per[at + 1] = 1 / ((half - halfEdge) * (half + halfEdge));
    }

    boolean holds(int slot) {
        double x = tree.x[slot] - originX;
        double y = tree.y[slot] - originY;
        return measure(x * cos + y * sin - halfEdge, y * cos - x * sin, tree.nodeAt[slot]) <= 1;
    }

    /** Whether it lies inside the box, so that no node of any other box can be in it. */
    boolean within(int box) {
        double x = halfEdge * cos;
        double y = halfEdge * sin;
        return tree.bounds[4 * box] - originX < x - radius
                && tree.bounds[4 * box + 1] - originX > x + radius
                && tree.bounds[4 * box + 2] - originY < y - radius
                && tree.bounds[4 * box + 3] - originY > y + radius;
    }

    /** At most 1 if the box may reach inside, and the less the nearer it comes. If there is no inside, no number. */
    double distanceTo(int box) {
        double left = tree.bounds[4 * box] - originX;
        double right = tree.bounds[4 * box + 1] - originX;
        double bottom = tree.bounds[4 * box + 2] - originY;
        double top = tree.bounds[4 * box + 3] - originY;
        double x = 0.5 * (left + right);
        double y = 0.5 * (bottom + top);
        // A little more than half, for what rounding does to the middle of a large box.
        double width = 0.500000000001 * (right - left);
        double height = 0.500000000001 * (top - bottom);
        return measure(
                KdTree.positive(
                        Math.abs(x * cos + y * sin - halfEdge) - width * Math.abs(cos) - height * Math.abs(sin)),
                KdTree.positive(Math.abs(y * cos - x * sin) - width * Math.abs(sin) - height * Math.abs(cos)),
                tree.lowest[box]);
    }

    private double measure(double along, double across, int node) {
        int at = node > toBeat ? 2 : 0;
        return along * along * per[at] + across * across * per[at + 1];
    }
}
