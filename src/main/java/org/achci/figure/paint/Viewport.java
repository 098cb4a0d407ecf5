package org.achci.figure.paint;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.achci.figure.picture.Camera;
import org.achci.problem.Box;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;

/**
 * Maps the plane onto a view of some size, with y up.
 *
 * @param scale pixels per unit of y
 * @param aspect how long a unit of x is drawn beside one of y, which is 1 but for degrees of longitude
 */
public record Viewport(Point centre, double scale, double width, double height, int turns, double aspect) {
    private static final double MARGIN = 24;

    /** The least distance in pixels between the start and the end of an open path. */
    private static final double ENDS_APART = 24;

    public static Viewport of(Camera camera, double width, double height, Theme theme) {
        double margin = 2 * Math.min(MARGIN * theme.scale(), 0.06 * Math.min(width, height));
        boolean upright = camera.turns() % 2 == 0;
        Box frame = camera.frame();
        double across = frame.width() * camera.aspect();
        double fit = Math.min(
                (width - Math.min(1.5 * margin, 0.08 * width)) / (upright ? across : frame.height()),
                (height - margin) / (upright ? frame.height() : across));
        double scale = fit > 0 && Double.isFinite(fit) ? fit * camera.zoom() : 1;
        return new Viewport(camera.centre(), scale, width, height, camera.turns(), camera.aspect());
    }

    public Point toScreen(Point point) {
        Point shift = turned((point.x() - centre.x()) * scale * aspect, (point.y() - centre.y()) * scale, turns);
        return new Point(width / 2 + shift.x(), height / 2 - shift.y());
    }

    public Point toPlane(double x, double y) {
        Point shift = shift(x - width / 2, y - height / 2);
        return centre.plus(shift.x(), shift.y());
    }

    /** Converts a displacement in pixels, right and down, to a displacement in the plane. */
    public Point shift(double right, double down) {
        Point shift = turned(right / scale, -down / scale, (4 - turns) % 4);
        return new Point(shift.x() / aspect, shift.y());
    }

    /** Returns how many pixels apart two points of the plane are drawn. */
    public double pixelsBetween(Point one, Point other) {
        return toScreen(one).distanceTo(toScreen(other));
    }

    /**
     * Returns where a node is drawn. The end of an open path often coincides with its start, and is then moved to the
     * right of it.
     */
    public Point place(Instance instance, int node) {
        Point at = toScreen(instance.position(node));
        if (node != instance.end()) {
            return at;
        }
        Point start = toScreen(instance.position(instance.depot()));
        return at.distanceTo(start) < ENDS_APART ? start.plus(ENDS_APART, 0) : at;
    }

    /** Whether a point is inside the view by at least {@code margin} pixels. */
    public boolean shows(Point onScreen, double margin) {
        return onScreen.x() >= margin
                && onScreen.x() <= width - margin
                && onScreen.y() >= margin
                && onScreen.y() <= height - margin;
    }

    public Box visible() {
        return Box.around(List.of(toPlane(0, 0), toPlane(width, height)));
    }

    /** Rounds a point to the decimals that one pixel can resolve, so that a dragged node gets short coordinates. */
    public Point tidy(Point point) {
        int decimals = (int) Math.ceil(Math.log10(scale));
        DoubleUnaryOperator round = value -> BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
        return new Point(round.applyAsDouble(point.x()), round.applyAsDouble(point.y()));
    }

    /** Returns the node nearest to a point of the view, if one is within the given number of pixels. */
    public OptionalInt nodeAt(Instance instance, Point point, double pixels) {
        return nearest(instance.size(), node -> place(instance, node).distanceTo(point), pixels);
    }

    /** Returns the edge of a walk nearest to a point of the view, if one is within the given number of pixels. */
    public OptionalInt edgeAt(Instance instance, Tour walk, Point point, double pixels) {
        IntToDoubleFunction distance = edge -> {
            Point from = place(instance, walk.node(edge));
            Point to = place(instance, walk.node(edge + 1));
            return from.equals(to)
                    ? from.distanceTo(point)
                    : Shapes.line(from, to).ptSegDist(point.x(), point.y());
        };
        return nearest(walk.size() - 1, distance, pixels);
    }

    public static OptionalInt nearest(int count, IntToDoubleFunction distance, double reach) {
        OptionalInt nearest = OptionalInt.empty();
        double least = reach;
        for (int i = 0; i < count; i++) {
            double candidate = distance.applyAsDouble(i);
            if (candidate < least) {
                nearest = OptionalInt.of(i);
                least = candidate;
            }
        }
        return nearest;
    }

    private static Point turned(double x, double y, int quarters) {
        return quarters == 0 ? new Point(x, y) : turned(-y, x, quarters - 1);
    }
}
