package org.achci.method;

import java.util.Optional;
import java.util.function.Function;
import org.achci.problem.Instance;
import org.achci.solve.Result;

/**
 * The tour that is tidied, improved or written for a method. It is the method's own, unless that is overloaded, and then
 * it is pair insertion's, which always fits.
 *
 * @param method the method that built the tour
 */
public record FeasibleTour(TourMethod method, Result result) {
    /**
     * Returns the feasible tour for the method that was asked for.
     *
     * @param solver gives a method's own tour on the instance
     */
    public static FeasibleTour of(Instance instance, TourMethod asked, Function<TourMethod, Result> solver) {
        Result own = solver.apply(asked);
        return instance.overloaded(own.tour())
                ? new FeasibleTour(Methods.PAIRS, solver.apply(Methods.PAIRS))
                : new FeasibleTour(asked, own);
    }

    /** Tells the user that one method's tour has taken the place of another's. It is empty if the two are the same. */
    public static Optional<String> note(TourMethod asked, TourMethod used) {
        return asked.equals(used)
                ? Optional.empty()
                : Optional.of("The tour of " + asked.name().noun() + " is overloaded, so "
                        + used.name().noun() + "'s takes its place.");
    }
}
