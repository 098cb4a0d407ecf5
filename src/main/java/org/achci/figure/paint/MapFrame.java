package org.achci.figure.paint;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.scene.Mark;
import org.achci.figure.scene.Picture;
import org.achci.problem.Box;
import org.achci.problem.Instance;
import org.achci.problem.Point;

/** What the layers of one figure share: where each node lands, and how much room there is for detail. */
final class MapFrame {
    private static final double LARGEST_RADIUS = 7.5;
    private static final double SMALLEST_RADIUS = 1;
    private static final int PIECES_OF_BOW = 16;

    final Graphics2D g;
    final Picture picture;
    final Instance instance;
    final Viewport viewport;
    final Theme theme;
    final Palette palette;

    /** The nodes in view. */
    final int[] visible;

    /** The usual distance between nodes in view, in pixels of an unscaled look. All detail follows it. */
    final double spacing;

    /** Of a node, in pixels. */
    final double radius;

    /** The nodes that are drawn as stars. */
    final BitSet stars = new BitSet();

    private final Point[] onScreen;
    private final Box inView;

    MapFrame(Graphics2D g, Picture picture, Viewport viewport, Theme theme) {
        this.g = g;
        this.picture = picture;
        this.instance = picture.instance();
        this.viewport = viewport;
        this.theme = theme;
        this.palette = theme.palette();
        picture.marks(Mark.Star.class).forEach(star -> stars.set(star.node()));
        Point[] points = IntStream.range(0, instance.size())
                .mapToObj(node -> viewport.toScreen(picture.instance().position(node)))
                .toArray(Point[]::new);
        Box box = new Box(-20, -20, viewport.width() + 20, viewport.height() + 20);
        this.onScreen = points;
        this.inView = box;
        this.visible = IntStream.range(0, points.length)
                .filter(node -> box.contains(points[node]))
                .toArray();
        Box taken = Box.around(Arrays.asList(points));
        double area = Math.min(viewport.width(), Math.max(200, taken.width()))
                * Math.min(viewport.height(), Math.max(200, taken.height()));
        this.spacing = Math.sqrt(area / Math.max(1, visible.length)) / theme.scale();
        this.radius = theme.scale() * Math.max(SMALLEST_RADIUS, Math.min(LARGEST_RADIUS, 0.9 + spacing * 0.075));
    }

    Point at(int node) {
        return onScreen[node];
    }

    boolean inView(int node) {
        return inView.contains(onScreen[node]);
    }

    /** From 1 where there is room, down to a floor where nodes are dense. */
    double weight(double floor) {
        return Math.max(floor, Math.min(1, spacing / 70));
    }

    /** The part of a line that is in view, if any. Dashing all of a line at a high zoom would take seconds. */
    Optional<Line2D> clipped(Point from, Point to) {
        double[] steps = {from.x() - to.x(), to.x() - from.x(), from.y() - to.y(), to.y() - from.y()};
        double[] room = {
            from.x() - inView.minX(), inView.maxX() - from.x(), from.y() - inView.minY(), inView.maxY() - from.y()
        };
        double enter = 0;
        double leave = 1;
        for (int side = 0; side < steps.length; side++) {
            if (steps[side] < 0) {
                enter = Math.max(enter, room[side] / steps[side]);
            } else if (steps[side] > 0 || room[side] < 0) {
                leave = Math.min(leave, steps[side] == 0 ? -1 : room[side] / steps[side]);
            }
        }
        Point start = from.towards(to, enter);
        Point end = leave == 1 ? to : from.towards(to, leave);
        return enter > leave
                ? Optional.empty()
                : Optional.of(new Line2D.Double(start.x(), start.y(), end.x(), end.y()));
    }

    void line(Point from, Point to) {
        clipped(from, to).ifPresent(g::draw);
    }

    /** The points of an arc between two nodes. It bows, so that it still shows where the tour takes the same way. */
    List<Point> bow(Point from, Point to) {
        double length = from.distanceTo(to);
        double gap = radius + 3 * theme.scale();
        if (length <= 3 * gap) {
            return List.of(from, to);
        }
        double bend = Math.min(0.16, 36 * theme.scale() / length);
        Point control = from.towards(to, 0.5).plus(bend * (to.y() - from.y()), bend * (from.x() - to.x()));
        double first = gap / length;
        return IntStream.rangeClosed(0, PIECES_OF_BOW)
                .mapToDouble(i -> first + (1 - 2 * first) * i / PIECES_OF_BOW)
                .mapToObj(t -> from.towards(control, t).towards(control.towards(to, t), t))
                .toList();
    }

    /** Draws through the points as one path, whose joins are smooth. */
    void path(List<Point> points) {
        Path2D path = new Path2D.Double();
        for (int i = 1; i < points.size(); i++) {
            clipped(points.get(i - 1), points.get(i))
                    .ifPresent(edge -> path.append(edge, edge.getP1().equals(path.getCurrentPoint())));
        }
        g.draw(path);
    }

    /** An arc with a head of the given size, stopping short of the nodes at its ends. */
    void arrow(Point from, Point to, double head) {
        List<Point> points = bow(from, to);
        Point tip = points.get(points.size() - 1);
        path(Stream.concat(
                        points.stream().filter(point -> point.distanceTo(tip) > head),
                        Stream.of(tip.towards(neck(points, head), 0.6)))
                .toList());
        if (points.size() > 2) {
            g.fill(Glyphs.arrowhead(neck(points, head), tip, head));
        }
    }

    /** The point one head's length back from the end of a line. */
    private static Point neck(List<Point> points, double head) {
        Point tip = points.get(points.size() - 1);
        Point before = points.get(Math.max(0, points.size() - 3));
        return tip.towards(before, head / Math.max(head, tip.distanceTo(before)));
    }
}
