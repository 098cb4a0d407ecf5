package org.achci.figure.text;

import org.achci.format.text.Numbers;
import org.achci.solve.Result;

/** Two costs compared, in words. */
public final class Verdict {
    private Verdict() {}

    /** Returns words such as "22.1% shorter than NN". */
    public static String against(Result result, String otherName, Result other) {
        double reduction = Result.reduction(result.ratioTo(other));
        return Rounding.ties(result.cost(), other.cost())
                ? "the same length as " + otherName
                : percent(Math.abs(reduction)) + (reduction > 0 ? " shorter than " : " longer than ") + otherName;
    }

    /** Returns "optimal", or words such as "4.2% above the optimum". */
    public static String gap(Result result, Result optimum) {
        return !Rounding.below(optimum.cost(), result.cost())
                ? "optimal"
                : percent(-Result.reduction(result.ratioTo(optimum))) + " above the optimum";
    }

    private static String percent(double value) {
        return value < 0.05 ? "under 0.1%" : Numbers.fixed(value, 1) + "%";
    }
}
