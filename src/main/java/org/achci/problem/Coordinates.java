package org.achci.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A geometry whose costs are computed from coordinates on demand. It needs no matrix, and its nodes can be moved. */
public final class Coordinates implements Geometry {
    public static final int MOST_NODES = 200_000;

    /** The limit on a coordinate, cost or load. Much beyond it, a double cannot represent every whole distance. */
    public static final double LARGEST_VALUE = 1e15;

    /** A node's coordinates as a file gives them. For a two-dimensional metric, z is 0. */
    public record Site(double x, double y, double z) {
        /**
         * Checks the coordinates.
         *
         * @throws InputException if one is NaN or beyond ±{@link Coordinates#LARGEST_VALUE}
         */
        public Site {
            if (!(Math.abs(x) <= LARGEST_VALUE && Math.abs(y) <= LARGEST_VALUE && Math.abs(z) <= LARGEST_VALUE)) {
                throw new InputException("a coordinate is past the limit of ±1e15");
            }
            // Adding zero turns -0.0 into 0.0, which would otherwise compare as a different position.
            x += 0.0;
            y += 0.0;
            z += 0.0;
        }
    }

    private final Metric metric;
    private final boolean rounded;
    private final List<Site> sites;
    private final Costs costs;
    /** The longitude east of which more than half the globe lies empty before the next place, or NaN if there is none. */
    private final double cut;

    /**
     * Creates the geometry.
     *
     * @param rounded whether to round costs as TSPLIB does; a metric that never rounds ignores it
     * @throws InputException if there are more than {@link #MOST_NODES} sites
     */
    public Coordinates(Metric metric, boolean rounded, List<Site> sites) {
        requireWithinLimit(sites.size());
        this.metric = metric;
        this.rounded = rounded && metric.rounds();
        this.sites = List.copyOf(sites);
        this.costs = metric.costs(axis(Site::x), axis(Site::y), axis(Site::z), this.rounded);
        this.cut = metric.geographic() ? cut(axis(site -> metric.toPosition(site.y()))) : Double.NaN;
    }

    /**
     * Creates a geometry with the metric's usual rounding. For a geographic metric, x is the longitude and y the
     * latitude.
     *
     * @throws InputException if there are too many points, or a coordinate is beyond {@link #LARGEST_VALUE}
     */
    public static Coordinates of(Metric metric, List<Point> points) {
        return new Coordinates(
                metric,
                true,
                points.stream().map(point -> site(metric, point, 0)).toList());
    }

    /**
     * Checks a count of nodes, so that a reader can refuse a file before it allocates memory.
     *
     * @throws InputException if the count is above {@link #MOST_NODES}
     */
    public static void requireWithinLimit(long nodes) {
        if (nodes > MOST_NODES) {
            throw new InputException("more nodes than the limit of 200,000");
        }
    }

    public Metric metric() {
        return metric;
    }

    public boolean rounded() {
        return rounded;
    }

    public List<Site> sites() {
        return sites;
    }

    public Coordinates withRounding(boolean rounding) {
        return new Coordinates(metric, rounding, sites);
    }

    Coordinates moved(Map<Integer, Point> positions) {
        List<Site> moved = new ArrayList<>(sites);
        positions.forEach((node, position) ->
                moved.set(node, site(metric, position, sites.get(node).z())));
        return new Coordinates(metric, rounded, moved);
    }

    Coordinates plus(Point position) {
        List<Site> more = new ArrayList<>(sites);
        more.add(site(metric, position, 0));
        return new Coordinates(metric, rounded, more);
    }

    Coordinates only(int[] nodes) {
        return new Coordinates(
                metric, rounded, Arrays.stream(nodes).mapToObj(sites::get).toList());
    }

    /**
     * Returns the cost function of this metric and rounding for other points of the plane. The arrays are not copied.
     */
    public Costs costsInPlane(double[] x, double[] y) {
        return metric.costs(x, y, new double[x.length], rounded);
    }

    /** Returns the cost function itself, which saves one call in a solver's inner loop. */
    Costs costs() {
        return costs;
    }

    @Override
    public double between(int from, int to) {
        return costs.between(from, to);
    }

    @Override
    public int size() {
        return sites.size();
    }

    /**
     * {@inheritDoc} Places on both sides of longitude 180, or of 360, are unwrapped so that they lie together: −179 becomes
     * 181 beside 179.
     */
    @Override
    public Point position(int node) {
        Point at = stated(node);
        // The side that is moved is the one that then stays within ±360.
        double turn = cut <= 0 && at.x() <= cut ? 360 : cut > 0 && at.x() > cut ? -360 : 0;
        return turn == 0 ? at : new Point(at.x() + turn, at.y());
    }

    /** Returns a node's position with the longitude that was given for it, for writing to a file. */
    public Point stated(int node) {
        Site site = sites.get(node);
        return metric.geographic()
                ? new Point(metric.toPosition(site.y()), metric.toPosition(site.x()))
                : new Point(site.x(), site.y());
    }

    /** Places all round the world must be cut somewhere, so they stay as they are given. */
    private static double cut(double[] longitudes) {
        Arrays.sort(longitudes);
        for (int at = 1; at < longitudes.length; at++) {
            if (longitudes[at] - longitudes[at - 1] > 180 && longitudes[longitudes.length - 1] - longitudes[0] <= 360) {
                return longitudes[at - 1];
            }
        }
        return Double.NaN;
    }

    @Override
    public boolean symmetric() {
        return true;
    }

    @Override
    public String metricName() {
        return metric.name();
    }

    private static Site site(Metric metric, Point position, double z) {
        if (!metric.geographic()) {
            return new Site(position.x(), position.y(), z);
        }
        return new Site(metric.toCoordinate(clamp(position.y(), 90)), metric.toCoordinate(clamp(position.x(), 360)), z);
    }

    private static double clamp(double degrees, double limit) {
        return Math.max(-limit, Math.min(limit, degrees));
    }

    private double[] axis(ToDoubleFunction<Site> coordinate) {
        return sites.stream().mapToDouble(coordinate).toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Coordinates that
                && metric == that.metric
                && rounded == that.rounded
                && sites.equals(that.sites);
    }

    @Override
    public int hashCode() {
        return Objects.hash(metric, rounded, sites);
    }
}
