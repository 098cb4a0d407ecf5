package org.achci.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.achci.problem.Instance;
import org.achci.solve.Achci;
import org.achci.solve.Progress;
import org.achci.solve.Result;

/** Finds the cheapest tour of several methods, for Compare and for the solve command alike. */
public final class BestTour {
    /** Up to this many nodes, even a variant that takes quadratic time is done in a moment. */
    private static final int ALWAYS_QUICK = 2_000;

    private BestTour() {}

    /** Returns the cheapest tour of all the methods that is not overloaded, however long that takes. */
    public static Result of(Instance instance, Progress progress) {
        return of(instance, Methods.ALL, Map.of(), Double.POSITIVE_INFINITY, progress);
    }

    /**
     * Returns the cheapest tour of some methods that is not overloaded. On a tie, the method that is listed first wins.
     *
     * @param known the tours of those methods that have been run already
     * @param seconds the time after which the variants of ACHCI that take quadratic time on a large instance are left
     *     out
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public static Result of(
            Instance instance,
            List<TourMethod> methods,
            Map<TourMethod, Result> known,
            double seconds,
            Progress progress) {
        List<Result> tours = new ArrayList<>();
        long began = System.nanoTime();
        for (int at = 0; at < methods.size(); at++) {
            TourMethod method = methods.get(at);
            boolean slow = instance.size() > ALWAYS_QUICK
                    && method.variant()
                            .filter(variant -> Achci.isQuadratic(instance, variant))
                            .isPresent();
            Progress part = progress.share(at, methods.size());
            Progress timed = fraction -> {
                part.report(fraction);
                if (slow && (System.nanoTime() - began) / 1e9 >= seconds) {
                    throw new OutOfTime();
                }
            };
            Optional.ofNullable(known.get(method))
                    .or(() -> solveInTime(instance, method, timed))
                    .ifPresent(tours::add);
        }
        return tours.stream()
                .filter(each -> !instance.overloaded(each.tour()))
                .reduce(Result::orCheaper)
                .orElseThrow();
    }

    private static Optional<Result> solveInTime(Instance instance, TourMethod method, Progress timed) {
        try {
            timed.report(0);
            return Optional.of(method.solveWithSteps(instance, timed).result());
        } catch (OutOfTime e) {
            return Optional.empty();
        }
    }

    /** Ends a variant whose time is up, as distinct from the caller's own cancellation. */
    private static final class OutOfTime extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
