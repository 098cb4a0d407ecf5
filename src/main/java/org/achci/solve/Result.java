package org.achci.solve;

import org.achci.problem.Instance;
import org.achci.problem.Tour;

/** A tour and its cost. */
public record Result(Tour tour, double cost) {
    public static Result of(Instance instance, Tour tour) {
        return new Result(tour, instance.cost(tour));
    }

    /** This cost over another's. Two tours that both cost nothing are level. */
    public double ratioTo(Result other) {
        return costRatio(cost, other.cost);
    }

    public static double costRatio(double cost, double otherCost) {
        return Rule.ratio(cost, otherCost);
    }

    /** The percentage by which a cost ratio lies below 1. */
    public static double reduction(double costRatio) {
        return 100 * (1 - costRatio);
    }

    /** This one, unless the other is strictly cheaper. */
    public Result orCheaper(Result other) {
        return other.cost < cost ? other : this;
    }
}
