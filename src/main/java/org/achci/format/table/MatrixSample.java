package org.achci.format.table;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.achci.format.text.Numbers;

/**
 * The top left corner of what may be a matrix, with tests for the features that tell a matrix from a table of points.
 */
record MatrixSample(int size, BiFunction<Integer, Integer, String> cells) {
    private static final int LARGEST = 12;
    private static final Pattern NOTHING =
            Pattern.compile("(?i)-?0*([.,]0*)?(e[+-]?0+)?|[-–—x×*.]+|n/?a|nan|none|null");

    private static final Pattern INFINITY = Pattern.compile("(?i)inf\\w*|∞");

    MatrixSample {
        size = Math.min(size, LARGEST);
    }

    /** Returns whether a cell could be padding: empty, zero, a dash or the like. */
    static boolean isPadding(String cell) {
        return NOTHING.matcher(cell).matches();
    }

    static boolean couldBeCost(String cell) {
        return NumberOrAngle.isNumber(cell)
                || isPadding(cell)
                || INFINITY.matcher(cell).matches();
    }

    /**
     * Returns whether each node has a cost to or from most others. It does not ask for all, so that one damaged cell
     * cannot hide a matrix.
     */
    boolean isMostlyCosts() {
        BiPredicate<Integer, Integer> cost = (i, j) -> {
            List<String> both = List.of(cells.apply(i, j), cells.apply(j, i));
            return both.stream().anyMatch(NumberOrAngle::isNumber)
                    && both.stream().allMatch(MatrixSample::couldBeCost);
        };
        return size > 1
                && 3 * count(cost) >= 2L * pairs()
                && IntStream.range(0, size)
                        .allMatch(node -> 2 * count((i, j) -> (i == node || j == node) && cost.test(i, j)) >= size - 1);
    }

    boolean isSymmetric() {
        return count((i, j) -> cells.apply(i, j).equals(cells.apply(j, i))) == pairs();
    }

    boolean isTriangle() {
        return count((i, j) -> isPadding(cells.apply(i, j))) == pairs()
                || count((i, j) -> isPadding(cells.apply(j, i))) == pairs();
    }

    /**
     * Returns whether the diagonal holds placeholders and not costs: names, padding, −1, or one value throughout. In a
     * triangle that value must be at least as large as every cost, since the cells may otherwise be costs beside a
     * missing diagonal.
     */
    boolean hasPlaceholderDiagonal() {
        List<String> diagonal =
                IntStream.range(0, size).mapToObj(at -> cells.apply(at, at)).toList();
        boolean names = Set.copyOf(diagonal).size() == size
                && diagonal.stream().noneMatch(cell -> cell.isEmpty() || NumberOrAngle.isNumber(cell));
        if (names || diagonal.stream().allMatch(cell -> isPadding(cell) || value(cell) == -1)) {
            return true;
        }
        double value = value(diagonal.get(0));
        return Set.copyOf(diagonal).size() == 1
                && (!isTriangle()
                        || count((i, j) -> value(cells.apply(i, j)) > value || value(cells.apply(j, i)) > value) == 0);
    }

    /** Returns a cell's value with either decimal mark, or NaN if it is no number. */
    static double value(String cell) {
        String plain = cell.replace(',', '.');
        return Numbers.isNumber(plain) ? Numbers.toDouble(plain) : Double.NaN;
    }

    private int pairs() {
        return size * (size - 1) / 2;
    }

    /** Counts the pairs of different nodes that pass the test, taking each pair once. */
    private long count(BiPredicate<Integer, Integer> test) {
        return IntStream.range(0, size)
                .mapToLong(
                        i -> IntStream.range(0, i).filter(j -> test.test(i, j)).count())
                .sum();
    }
}
