package org.achci.experiment;

import java.util.List;
import org.achci.format.text.Numbers;
import org.achci.solve.Result;

/** The cost ratios, a method's cost over its yardstick's, of a suite's instances in one layout. */
public record Ratios(List<Double> values) {
    public Ratios {
        values = List.copyOf(values);
    }

    public int size() {
        return values.size();
    }

    /** Counts the ratios below 1. A tie is not a win. */
    public long wins() {
        return values.stream().filter(ratio -> ratio < 1).count();
    }

    public double meanReduction() {
        return values.stream().mapToDouble(Result::reduction).average().orElse(0);
    }

    /** Returns text such as "47 of 60 (78%)". */
    public String shareOfWins() {
        return wins() + " of " + size() + (values.isEmpty() ? "" : " (" + Math.round(100.0 * wins() / size()) + "%)");
    }

    /** Returns text such as "wins 47 of 60, mean +8.1%", which never wraps between the mean and its value. */
    public String summary() {
        return "wins " + wins() + " of " + size() + ", mean\u00A0" + Numbers.signed(meanReduction()) + "%";
    }
}
