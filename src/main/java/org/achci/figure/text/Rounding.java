package org.achci.figure.text;

import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.text.Numbers;
import org.achci.solve.Insertion;

/**
 * Compares and prints numbers as a student would who works by hand. The solvers compare doubles exactly, so with decimal
 * coordinates they part values such as 0.3 − 0.2 and 0.2 − 0.1, which are equal on paper.
 */
public final class Rounding {
    /** The relative difference up to which two values are taken to differ by rounding error alone. */
    public static final double TOLERANCE = 1e-10;

    private static final int FEWEST_DECIMALS = 3;

    /** No double has a significant digit beyond this place. */
    private static final int MOST_DECIMALS = 340;

    private Rounding() {}

    /** Whether two values are equal but for rounding error. Whole numbers have none. */
    public static boolean ties(double one, double other) {
        boolean whole = one == Math.rint(one) && other == Math.rint(other);
        return one == other
                || (!whole && Math.abs(one - other) <= TOLERANCE * Math.min(Math.abs(one), Math.abs(other)));
    }

    /** Whether the first value is lower than the second by more than rounding error. */
    public static boolean below(double one, double other) {
        return one < other && !ties(one, other);
    }

    /** Returns the first value less the second, or 0 if they tie. */
    public static double difference(double one, double other) {
        return ties(one, other) ? 0 : one - other;
    }

    /** Returns an insertion's detour, or 0 if it is only rounding error. */
    public static double detour(Insertion insertion) {
        return difference(insertion.via(), insertion.edge());
    }

    /** Returns the usual format, or one with more decimals if two values that do not tie would look the same in it. */
    public static DoubleFunction<String> apart(DoubleFunction<String> usual, double one, double other) {
        Stream<DoubleFunction<String>> longer =
                IntStream.rangeClosed(FEWEST_DECIMALS, MOST_DECIMALS).mapToObj(Rounding::withDecimals);
        return Stream.concat(Stream.of(usual), longer)
                .filter(format -> ties(one, other) || !format.apply(one).equals(format.apply(other)))
                .findFirst()
                .orElse(usual);
    }

    private static DoubleFunction<String> withDecimals(int decimals) {
        return value -> Double.isInfinite(value)
                ? Numbers.fixed(value, decimals)
                : String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }
}
