package org.achci.figure.paint;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.achci.problem.Point;
import org.achci.problem.Role;

/**
 * Small shapes and geometry for drawing. Each role of node has its own shape, so that roles differ by more than
 * colour.
 */
public final class Shapes {
    private Shapes() {}

    public static Shape of(Role role, Point at, double radius) {
        return switch (role) {
            case DEPOT -> polygon(at, 4, Math.PI / 4, 1.45 * radius, 1.45 * radius);
            case END -> polygon(at, 6, 0, 1.3 * radius, 1.3 * radius);
            case PARENT -> polygon(at, 3, 0, 1.4 * radius, 1.4 * radius);
            case BOTH -> polygon(at, 4, 0, 1.3 * radius, 1.3 * radius);
            case CHILD -> circle(at, radius);
            case FREE -> circle(at, 0.75 * radius);
        };
    }

    public static Line2D line(Point from, Point to) {
        return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
    }

    /** The point that lies a fraction of the way along a line. */
    public static Point along(Line2D line, double fraction) {
        return new Point(line.getX1(), line.getY1()).towards(new Point(line.getX2(), line.getY2()), fraction);
    }

    /** The point of a box that is nearest to another point. */
    public static Point nearest(Rectangle2D box, Point to) {
        double x = Math.max(box.getMinX(), Math.min(box.getMaxX(), to.x()));
        return new Point(x, Math.max(box.getMinY(), Math.min(box.getMaxY(), to.y())));
    }

    public static Shape polygon(List<Point> corners) {
        Path2D path = new Path2D.Double();
        path.moveTo(corners.get(0).x(), corners.get(0).y());
        corners.subList(1, corners.size()).forEach(corner -> path.lineTo(corner.x(), corner.y()));
        path.closePath();
        return path;
    }

    public static Shape star(Point at, double radius) {
        return polygon(at, 10, 0, radius, 0.48 * radius);
    }

    public static Shape circle(Point at, double radius) {
        return new Ellipse2D.Double(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius);
    }

    public static Shape cross(Point at, double radius) {
        Path2D path = new Path2D.Double(line(at.plus(-radius, -radius), at.plus(radius, radius)));
        path.append(line(at.plus(-radius, radius), at.plus(radius, -radius)), false);
        return path;
    }

    public static Shape arrowhead(Point from, Point tip, double size) {
        Path2D path = new Path2D.Double();
        path.moveTo(0, 0);
        path.lineTo(-size, 0.45 * size);
        path.lineTo(-0.78 * size, 0);
        path.lineTo(-size, -0.45 * size);
        path.closePath();
        AffineTransform place = AffineTransform.getTranslateInstance(tip.x(), tip.y());
        place.rotate(tip.x() - from.x(), tip.y() - from.y());
        path.transform(place);
        return path;
    }

    /** Corners alternate between two radii, starting straight up. */
    private static Shape polygon(Point at, int corners, double turn, double even, double odd) {
        Point[] points = new Point[corners];
        for (int i = 0; i < corners; i++) {
            double angle = turn + 2 * Math.PI * i / corners;
            double radius = i % 2 == 0 ? even : odd;
            points[i] = at.plus(radius * Math.sin(angle), -radius * Math.cos(angle));
        }
        return polygon(Arrays.asList(points));
    }
}
