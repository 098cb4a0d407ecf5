package org.achci.figure.paint;

import java.awt.geom.Line2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.achci.figure.scene.Camera;
import org.achci.problem.Box;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;

/**
 * Maps the plane onto a view of some size, with y up and one scale for both axes.
 *
 * @param scale pixels per unit of the plane
 */
public record Viewport(Point centre, double scale, double width, double height) {
    private static final double MARGIN = 34;

    public static Viewport of(Camera camera, double width, double height, Theme theme) {
        double margin = 2 * Math.min(MARGIN * theme.scale(), 0.08 * Math.min(width, height));
        double fit = Math.min(
                (width - 1.5 * margin) / camera.frame().width(),
                (height - margin) / camera.frame().height());
        return new Viewport(camera.centre(), fit > 0 && Double.isFinite(fit) ? fit * camera.zoom() : 1, width, height);
    }

    public Point toScreen(Point point) {
        return new Point(width / 2 + (point.x() - centre.x()) * scale, height / 2 - (point.y() - centre.y()) * scale);
    }

    public Point toPlane(double x, double y) {
        return centre.plus((x - width / 2) / scale, (height / 2 - y) / scale);
    }

    public Box visible() {
        return Box.around(List.of(toPlane(0, 0), toPlane(width, height)));
    }

    /** A point with no more decimals than a pixel can tell, so that a dragged node gets tidy coordinates. */
    public Point tidy(Point point) {
        int decimals = (int) Math.ceil(Math.log10(scale));
        DoubleUnaryOperator round = value -> BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
        return new Point(round.applyAsDouble(point.x()), round.applyAsDouble(point.y()));
    }

    /** The node nearest to a point of the plane, if one is within so many pixels. */
    public OptionalInt nodeAt(Instance instance, Point point, double pixels) {
        return nearest(instance.size(), node -> instance.position(node).distanceTo(point), pixels);
    }

    /** The edge of a walk nearest to a point of the plane, if one is within so many pixels. */
    public OptionalInt edgeAt(Instance instance, Tour walk, Point point, double pixels) {
        return nearest(
                walk.size() - 1,
                edge -> {
                    Point from = instance.position(walk.node(edge));
                    Point to = instance.position(walk.node(edge + 1));
                    return from.equals(to)
                            ? from.distanceTo(point)
                            : Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), point.x(), point.y());
                },
                pixels);
    }

    private OptionalInt nearest(int count, IntToDoubleFunction distance, double pixels) {
        OptionalInt nearest = OptionalInt.empty();
        double least = pixels / scale;
        for (int i = 0; i < count; i++) {
            double candidate = distance.applyAsDouble(i);
            if (candidate < least) {
                nearest = OptionalInt.of(i);
                least = candidate;
            }
        }
        return nearest;
    }
}
