package org.achci.problem;

import java.math.BigDecimal;
import java.util.List;

/** A position in the plane, with x to the right and y up. */
public record Point(double x, double y) {
    public double squaredDistanceTo(Point other) {
        double dx = x - other.x;
        double dy = y - other.y;
        return dx * dx + dy * dy;
    }

    public double distanceTo(Point other) {
        return Math.sqrt(squaredDistanceTo(other));
    }

    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    /** Adds in decimal arithmetic, so that 0.1 plus 0.2 is 0.3 and a moved node keeps short coordinates. */
    public Point plusExactly(Point shift) {
        return new Point(
                BigDecimal.valueOf(x).add(BigDecimal.valueOf(shift.x)).doubleValue(),
                BigDecimal.valueOf(y).add(BigDecimal.valueOf(shift.y)).doubleValue());
    }

    /** Returns the point that lies the given fraction of the way from this one to the other. */
    public Point towards(Point other, double fraction) {
        return plus((other.x - x) * fraction, (other.y - y) * fraction);
    }

    public static Point centroid(List<Point> points) {
        double x = 0;
        double y = 0;
        for (Point point : points) {
            x += point.x;
            y += point.y;
        }
        return new Point(x / points.size(), y / points.size());
    }
}
