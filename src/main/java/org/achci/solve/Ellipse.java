package org.achci.solve;

/**
 * The region in which a node must lie for the cost of going via it to stay within a limit. That is an ellipse whose
 * foci are the ends of the edge. Points are rotated into the edge's frame of reference, where the test needs no square
 * root.
 */
final class Ellipse {
    /** The inverse square of a radius of 10²⁰, which encloses every coordinate. */
    private static final double UNBOUNDED = 1e-40;

    private final KdTree tree;
    private double originX;
    private double originY;
    private double cos;
    private double sin;
    private double halfEdge;
    /** 1/a² for the semi-major axis a, or NaN if the ellipse is empty. The next field is the same for the semi-minor axis. */
    private double alongScale;

    private double acrossScale;
    private double radius;

    Ellipse(KdTree tree) {
        this.tree = tree;
    }

    /** Takes the ends of an edge as the foci, with no limit yet. */
    void around(int from, int to) {
        double length = Math.sqrt(tree.squaredDistance(from, to));
        boolean point = length < 1e-152;
        originX = tree.x[from];
        originY = tree.y[from];
        cos = point ? 1 : (tree.x[to] - originX) / length;
        sin = point ? 0 : (tree.y[to] - originY) / length;
        halfEdge = point ? 0 : length / 2;
        alongScale = UNBOUNDED;
        acrossScale = UNBOUNDED;
        radius = Double.POSITIVE_INFINITY;
    }

    /** Shrinks the ellipse to the best cost so far. */
    void limit(double via) {
        radius = tree.reach(via, 2) / 2;
        alongScale = radius <= halfEdge ? Double.NaN : 1 / (radius * radius);
        acrossScale = 1 / ((radius - halfEdge) * (radius + halfEdge));
    }

    /** Returns whether the slot's node lies in the ellipse. */
    boolean holds(int slot) {
        double x = tree.x[slot] - originX;
        double y = tree.y[slot] - originY;
        return measure(x * cos + y * sin - halfEdge, y * cos - x * sin) <= 1;
    }

    /** Returns whether the ellipse lies wholly inside the box, so that no other box needs to be searched. */
    boolean within(int box) {
        double x = halfEdge * cos;
        double y = halfEdge * sin;
        return tree.bounds[4 * box] - originX < x - radius
                && tree.bounds[4 * box + 1] - originX > x + radius
                && tree.bounds[4 * box + 2] - originY < y - radius
                && tree.bounds[4 * box + 3] - originY > y + radius;
    }

    /**
     * Returns a lower bound on the box's squared distance from the centre, scaled so that the ellipse's boundary is 1.
     * A box above 1 cannot overlap the ellipse. Returns NaN if the ellipse is empty.
     */
    double distanceTo(int box) {
        double left = tree.bounds[4 * box] - originX;
        double right = tree.bounds[4 * box + 1] - originX;
        double bottom = tree.bounds[4 * box + 2] - originY;
        double top = tree.bounds[4 * box + 3] - originY;
        double x = 0.5 * (left + right);
        double y = 0.5 * (bottom + top);
        // Take slightly more than half, to allow for rounding error in the centre of a large box.
        double width = 0.500000000001 * (right - left);
        double height = 0.500000000001 * (top - bottom);
        return measure(
                KdTree.positive(
                        Math.abs(x * cos + y * sin - halfEdge) - width * Math.abs(cos) - height * Math.abs(sin)),
                KdTree.positive(Math.abs(y * cos - x * sin) - width * Math.abs(sin) - height * Math.abs(cos)));
    }

    private double measure(double along, double across) {
        return along * along * alongScale + across * across * acrossScale;
    }
}
