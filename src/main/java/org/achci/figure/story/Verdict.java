package org.achci.figure.story;

import org.achci.format.text.Numbers;
import org.achci.solve.Result;

/** Two costs compared, in words. */
public final class Verdict {
    private Verdict() {}

    /** Returns words such as "22.1% shorter", "3.0% longer" or "the same length". */
    private static String brief(Result result, Result other) {
        double reduction = Result.reduction(result.ratioTo(other));
        if (reduction == 0) {
            return "the same length";
        }
        return percent(Math.abs(reduction)) + (reduction > 0 ? " shorter" : " longer");
    }

    /** Returns words such as "22.1% shorter than NN". */
    public static String against(Result result, String otherName, Result other) {
        return brief(result, other) + (result.ratioTo(other) == 1 ? " as " : " than ") + otherName;
    }

    /** Returns "optimal", or words such as "4.2% above the optimum". */
    public static String gap(Result result, Result optimum) {
        return result.cost() <= optimum.cost()
                ? "optimal"
                : percent(-Result.reduction(result.ratioTo(optimum))) + " above the optimum";
    }

    private static String percent(double value) {
        return value < 0.05 ? "under 0.1%" : Numbers.fixed(value, 1) + "%";
    }
}
