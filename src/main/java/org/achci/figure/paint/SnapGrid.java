package org.achci.figure.paint;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.achci.problem.Point;

/** The lines that edited nodes snap to. The two axes differ in spacing only where longitudes are drawn narrow. */
public record SnapGrid(Axis x, Axis y) {
    private static final double LEAST_PIXELS_APART = 20;

    /** Returns the finest grid whose lines are far enough apart to aim at. */
    public static SnapGrid of(Viewport viewport, Theme theme) {
        double least = theme.px(LEAST_PIXELS_APART) / viewport.scale();
        return new SnapGrid(Axis.spacedAtLeast(least / viewport.aspect()), Axis.spacedAtLeast(least));
    }

    public Point nearest(Point point) {
        return new Point(x.nearest(point.x()), y.nearest(point.y()));
    }

    /** Returns the first crossing from one point in the direction of another, however near or far that one is. */
    public Point next(Point from, Point towards) {
        return new Point(x.next(from.x(), towards.x()), y.next(from.y(), towards.y()));
    }

    /**
     * The multiples of one spacing. The arithmetic is decimal, so that the third line of 0.1 is at 0.3.
     *
     * @param spacing 1, 2 or 5 times a power of ten
     */
    public record Axis(BigDecimal spacing) {
        /** Near the limit of a coordinate, rounding error can make a view seem to span far more lines than fit in it. */
        private static final int MOST_LINES = 500;

        /** A value counts as on a line if it is so to this many decimals of the spacing, as GEO's minutes are inexact. */
        private static final int DECIMALS_OF_SPACING = 6;

        static Axis spacedAtLeast(double least) {
            int power = (int) Math.floor(Math.log10(least));
            return new Axis(Stream.of(1, 2, 5)
                    .map(digit -> BigDecimal.valueOf(digit, -power))
                    .filter(spacing -> spacing.doubleValue() >= least)
                    .findFirst()
                    .orElse(BigDecimal.valueOf(1, -power - 1)));
        }

        /** Returns where the lines from one value to another are, in ascending order. */
        public List<BigDecimal> lines(double from, double to) {
            return Stream.iterate(line(from, RoundingMode.CEILING), at -> at.doubleValue() <= to, spacing::add)
                    .limit(MOST_LINES)
                    .toList();
        }

        private double nearest(double value) {
            return line(value, RoundingMode.HALF_UP).doubleValue();
        }

        private double next(double from, double towards) {
            if (towards == from) {
                return nearest(from);
            }
            return towards > from
                    ? line(from, RoundingMode.FLOOR).add(spacing).doubleValue()
                    : line(from, RoundingMode.CEILING).subtract(spacing).doubleValue();
        }

        private BigDecimal line(double value, RoundingMode side) {
            return BigDecimal.valueOf(value)
                    .divide(spacing, DECIMALS_OF_SPACING, RoundingMode.HALF_UP)
                    .setScale(0, side)
                    .multiply(spacing);
        }
    }
}
