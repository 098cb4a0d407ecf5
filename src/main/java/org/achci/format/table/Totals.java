package org.achci.format.table;

import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognises the totals that a spreadsheet's author has put below or beside the data. */
final class Totals {
    private static final Pattern HEADING =
            Pattern.compile("(?iu)((grand |row |column )?(totals?|sums?)|summe|gesamt|Σ):?");

    private Totals() {}

    static boolean isHeading(String cell) {
        return HEADING.matcher(cell).matches();
    }

    /**
     * Returns whether the last row and the last column of a square hold the sums of the others.
     *
     * @param entries the square in row-major order, with NaN for an empty cell
     */
    static boolean areLastRowAndColumn(double[] entries, int size) {
        int last = size - 1;
        return IntStream.range(0, last)
                .allMatch(node -> endsInSum(entries, node * size, 1, last) && endsInSum(entries, node, size, last));
    }

    /** Returns whether so many entries are followed by their sum. Each may have been rounded for display. */
    static boolean endsInSum(double[] entries, int first, int stride, int count) {
        double sum = IntStream.range(0, count)
                .mapToDouble(at -> entries[first + at * stride])
                .filter(entry -> !Double.isNaN(entry))
                .sum();
        double total = entries[first + count * stride];
        return Math.abs(sum - total) <= 1e-4 * Math.abs(total) + 0.005 * count;
    }
}
