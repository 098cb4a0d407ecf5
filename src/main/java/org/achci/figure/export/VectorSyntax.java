package org.achci.figure.export;

import static java.util.stream.Collectors.joining;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Formats shapes and numbers for SVG and PDF. Both describe a path by moves, lines and cubic curves. */
final class VectorSyntax {
    private VectorSyntax() {}

    static String svg(int parts, Shape shape) {
        StringBuilder out = new StringBuilder();
        walk(shape, (verb, values) -> append(out.append(verb), parts, values));
        return out.toString();
    }

    static String pdf(Shape shape) {
        StringBuilder out = new StringBuilder();
        walk(shape, (verb, values) -> {
            char operator = verb == 'Z' ? 'h' : Character.toLowerCase(verb);
            append(out, 100, values).append(' ').append(operator).append('\n');
        });
        return out.toString();
    }

    static String matrix(AffineTransform transform) {
        double[] values = new double[6];
        transform.getMatrix(values);
        return numbers(10_000, values);
    }

    static String rectangle(Rectangle2D box) {
        return numbers(1, box.getX(), box.getY(), box.getWidth(), box.getHeight());
    }

    /** Returns the lengths of a pen's dashes and gaps, or an empty string if it is solid. */
    static String dashes(int parts, BasicStroke pen) {
        float[] dashes = Objects.requireNonNullElse(pen.getDashArray(), new float[0]);
        return IntStream.range(0, dashes.length)
                .mapToObj(at -> numbers(parts, dashes[at]))
                .collect(joining(" "));
    }

    /**
     * Joins the values with spaces, each rounded to a multiple of {@code 1 / parts} and written without an exponent.
     */
    static String numbers(int parts, double... values) {
        return append(new StringBuilder(), parts, values).toString();
    }

    private static StringBuilder append(StringBuilder out, int parts, double... values) {
        int decimals = (int) Math.log10(parts);
        for (int at = 0; at < values.length; at++) {
            BigDecimal rounded = BigDecimal.valueOf(Math.round(values[at] * parts), decimals);
            out.append(at == 0 ? "" : " ").append(rounded.stripTrailingZeros().toPlainString());
        }
        return out;
    }

    private static void walk(Shape shape, BiConsumer<Character, double[]> segment) {
        double[] at = new double[6];
        double x = 0;
        double y = 0;
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(at);
            double[] values = switch (kind) {
                case PathIterator.SEG_QUADTO ->
                    new double[] {
                        control(x, at[0]), control(y, at[1]), control(at[2], at[0]), control(at[3], at[1]), at[2], at[3]
                    };
                case PathIterator.SEG_CUBICTO -> at;
                case PathIterator.SEG_CLOSE -> new double[0];
                default -> Arrays.copyOf(at, 2);
            };
            segment.accept("MLCCZ".charAt(kind), values);
            if (values.length > 0) {
                x = values[values.length - 2];
                y = values[values.length - 1];
            }
        }
    }

    /** One coordinate of a cubic curve's control point, from the nearer end and the control point of a quadratic curve. */
    private static double control(double end, double quadratic) {
        return (end + 2 * quadratic) / 3;
    }
}
