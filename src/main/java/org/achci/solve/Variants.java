package org.achci.solve;

import java.util.List;
import java.util.Optional;
import org.achci.problem.Instance;

/** Tries the variants of ACHCI in turn, for the cheapest tour among them. */
public final class Variants {
    /** Up to this many nodes, even a variant that takes quadratic time is done in a moment. */
    private static final int ALWAYS_QUICK = 2_000;

    private Variants() {}

    /**
     * Returns the cheapest of a given tour and the variants' tours that are not overloaded. On a tie the earlier is kept.
     *
     * @param solved a variant that has been tried already, and is left out
     * @param seconds the time in all for the variants that take quadratic time on a large instance. Those that do not
     *     finish in it are left out.
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public static Result cheapest(Instance instance, Result given, Method solved, double seconds, Progress progress) {
        List<Method> others =
                Method.ALL.stream().filter(method -> !method.equals(solved)).toList();
        Result best = given;
        double left = seconds;
        for (int i = 0; i < others.size(); i++) {
            Progress part = progress.part((double) i / others.size(), (i + 1.0) / others.size());
            boolean slow = instance.size() > ALWAYS_QUICK
                    && !SearchStrategy.QUICKEST.usesTree(instance, others.get(i).rule());
            long began = System.nanoTime();
            best = solveWithin(instance, slow ? left : Double.POSITIVE_INFINITY, others.get(i), part)
                    .filter(other -> !instance.overloaded(other.tour()))
                    .map(best::orCheaper)
                    .orElse(best);
            left -= slow ? secondsSince(began) : 0;
        }
        return best;
    }

    private static Optional<Result> solveWithin(Instance instance, double seconds, Method method, Progress progress) {
        long began = System.nanoTime();
        try {
            Progress timed = fraction -> {
                progress.report(fraction);
                if (secondsSince(began) >= seconds) {
                    throw new OutOfTime();
                }
            };
            timed.report(0);
            return Optional.of(Achci.solve(instance, method, timed).result());
        } catch (OutOfTime e) {
            return Optional.empty();
        }
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    /** Ends a variant whose time is up, as distinct from the caller's own cancellation. */
    private static final class OutOfTime extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
