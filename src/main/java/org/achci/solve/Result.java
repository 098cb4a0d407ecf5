package org.achci.solve;

import org.achci.problem.Instance;
import org.achci.problem.Tour;

/** A tour and its cost. */
public record Result(Tour tour, double cost) {
    public static Result of(Instance instance, Tour tour) {
        return new Result(tour, instance.cost(tour));
    }

    /** Returns this cost divided by the other's, or 1 if both are 0. */
    public double ratioTo(Result other) {
        return costRatio(cost, other.cost);
    }

    /** Returns the first cost divided by the second, or 1 if both are 0. */
    public static double costRatio(double cost, double otherCost) {
        return Rule.ratio(cost, otherCost);
    }

    /** Returns the percentage by which a cost ratio lies below 1. */
    public static double reduction(double costRatio) {
        return 100 * (1 - costRatio);
    }

    /** Returns the cheaper of the two results, and this one on a tie. */
    public Result orCheaper(Result other) {
        return other.cost < cost ? other : this;
    }
}
