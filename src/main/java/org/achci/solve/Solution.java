package org.achci.solve;

import java.util.Optional;
import org.achci.problem.Instance;

/** The results of ACHCI and of nearest neighbour (NN) on one instance, which is the comparison that the paper makes. */
public record Solution(Trace trace, Result nn) {
    /**
     * Runs ACHCI on two threads, and then NN.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public static Solution of(Instance instance, Method method, Progress progress) {
        return withNn(Achci.solve(instance, method, progress.part(0, 0.8)), progress);
    }

    /** Does the same as {@link #of} on the calling thread alone, for callers that already keep every core busy. */
    public static Solution onOneThread(Instance instance, Method method, Progress progress) {
        return withNn(Achci.solveOnOneThread(instance, method, progress.part(0, 0.8)), progress);
    }

    private static Solution withNn(Trace trace, Progress progress) {
        return new Solution(
                trace, NearestNeighbour.solve(trace.instance(), trace.ccw().tree(), progress.part(0.8, 1)));
    }

    public Instance instance() {
        return trace.instance();
    }

    public Result achci() {
        return trace.result();
    }

    /** Returns ACHCI's cost divided by NN's. */
    public double costRatio() {
        return achci().ratioTo(nn);
    }

    /** Returns whether ACHCI's tour exceeds the capacity, which it can because ACHCI ignores loads. */
    public boolean overloaded() {
        return instance().overloaded(achci().tour());
    }

    /**
     * Returns the heuristic's tour. If that is ACHCI's and is overloaded, it returns pair insertion's instead.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public Result feasible(Heuristic heuristic, Progress progress) {
        if (heuristic == Heuristic.NN) {
            return nn;
        }
        return heuristic == Heuristic.PAIRS || overloaded()
                ? PairInsertion.solve(instance(), progress).result()
                : achci();
    }

    /**
     * Returns the cheapest feasible tour among all variants of ACHCI and NN. Pair insertion competes only if there is a
     * capacity. On a tie, the tour of this solution's own variant is kept.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public Result bestOfAll(Progress progress) {
        Optional<Result> pairs = instance().cargo().limited()
                ? Optional.of(feasible(Heuristic.PAIRS, progress.part(0, 0.1)))
                : Optional.empty();
        return bestWithin(Double.POSITIVE_INFINITY, pairs, progress.part(0.1, 1));
    }

    /**
     * Does the same as {@link #bestOfAll}, but gives the variants that take quadratic time on a large instance only
     * this many seconds in all. Those that do not finish are left out.
     *
     * @param pairs the tour of pair insertion, which is needed if there is a capacity
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public Result bestWithin(double seconds, Optional<Result> pairs, Progress progress) {
        Result own = overloaded() ? pairs.orElseThrow() : achci();
        Result best = Variants.cheapest(instance(), own, trace.method(), seconds, progress);
        return pairs.stream().reduce(best.orCheaper(nn), Result::orCheaper);
    }
}
