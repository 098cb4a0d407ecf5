package org.achci.worksheet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.achci.figure.paint.Display;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.format.text.Numbers;
import org.achci.problem.Geometry;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;
import org.achci.problem.Point;

/**
 * An instance's costs and positions as whole numbers. A student has only the printed numbers, so the key must be worked
 * from those, and only with whole ones is a tie on paper a tie for the solvers too.
 *
 * @param remark tells what was done to the numbers. It is empty if they were whole already.
 */
record WholeNumbers(Geometry geometry, String remark) {
    /** Scaling stops before a cost gets too long for its column. */
    private static final double TOO_LONG = 1_000_000;

    /** Scales until the numbers are whole, or until the least cost, and the least distance, is {@code enough}. */
    static WholeNumbers of(Instance instance, double enough) {
        Geometry given = instance.geometry();
        int size = given.size();
        double[] costs = IntStream.range(0, size * size)
                .mapToDouble(at -> given.between(at / size, at % size))
                .toArray();
        List<Point> places = given.positions();
        double[] coordinates = places.stream()
                .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))
                .toArray();
        double[] distances = places.stream()
                .flatMapToDouble(from -> places.stream().mapToDouble(from::distanceTo))
                .toArray();
        double ofCosts = factor(costs, costs, enough);
        double ofPlaces = factor(coordinates, distances, enough);
        String remark =
                Sentence.joined(" ", describe("Costs", costs, ofCosts), describe("Positions", coordinates, ofPlaces));
        if (remark.isEmpty()) {
            return new WholeNumbers(given, "");
        }
        double[] entries = Arrays.stream(costs)
                .map(cost -> cost == Matrix.FORBIDDEN ? cost : Math.round(cost * ofCosts))
                .toArray();
        List<Point> positions = places.stream()
                .map(at -> new Point(Math.round(at.x() * ofPlaces), Math.round(at.y() * ofPlaces)))
                .toList();
        return new WholeNumbers(new Matrix(entries, positions, Display.approximate(instance)), remark);
    }

    /** Returns the least power of ten that makes the values whole, or that keeps enough of the distances. */
    private static double factor(double[] values, double[] distances, double enough) {
        var apart = Arrays.stream(distances).filter(distance -> distance > 0).summaryStatistics();
        double factor = 1;
        while (!whole(values, factor) && apart.getMin() * factor < enough && apart.getMax() * factor * 10 < TOO_LONG) {
            factor *= 10;
        }
        return factor;
    }

    private static boolean whole(double[] values, double factor) {
        return Arrays.stream(values).allMatch(value -> Rounding.ties(value * factor, Math.rint(value * factor)));
    }

    private static String describe(String what, double[] values, double factor) {
        if (factor > 1) {
            return what + " are multiplied by " + Numbers.grouped(factor)
                    + (whole(values, factor) ? "." : " and rounded.");
        }
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value)) ? "" : what + " are rounded.";
    }
}
