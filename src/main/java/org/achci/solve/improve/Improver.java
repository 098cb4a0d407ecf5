package org.achci.solve.improve;

import java.util.SplittableRandom;
import org.achci.problem.Instance;
import org.achci.solve.Progress;
import org.achci.solve.Result;

/**
 * Improves a tour by ruin and recreate, a form of large neighbourhood search, with simulated annealing.
 *
 * <p>Each round removes a few nodes ({@link Ruin}), reinserts them ({@link Repair}), and swaps segments near the
 * changes ({@link Descent}). A worse tour is accepted with a probability that falls as the budget is spent. It accepts
 * any precedence graph and asymmetric costs, and every round ends with a feasible tour. A round takes O(n) time.
 */
public final class Improver {
    /**
     * The first temperature, as a multiple of the best tour's mean edge cost. It falls geometrically to {@link #COLD}.
     */
    private static final double HOT = 3;

    private static final double COLD = 0.2;

    private Improver() {}

    /**
     * Searches until the budget is spent. Returns the best tour found, which is never worse than the start.
     *
     * @param start a feasible tour of the instance, with its cost
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public static Result improve(Instance instance, Result start, long seed, Budget budget, Progress progress) {
        long began = System.nanoTime();
        Distances distances = new Distances(instance);
        Route current = new Route(instance, distances, start.tour());
        if (current.edges() < 3) {
            return start;
        }
        Route trial = new Route(instance, distances, start.tour());
        Route best = new Route(instance, distances, start.tour());
        SplittableRandom random = new SplittableRandom(seed);
        Ruin ruin = new Ruin(instance.precedence(), distances, trial, random);
        Repair repair = new Repair(instance, distances, trial, random);
        Descent descent = new Descent(instance.precedence(), distances, trial);

        double currentCost = current.cost();
        double bestCost = currentCost;

        for (long round = 0; ; round++) {
            double spent = budget.spent(round, (System.nanoTime() - began) / 1e9);
            if (spent >= 1) {
                return start.orCheaper(Result.of(instance, best.tour()));
            }
            progress.report(spent);
            trial.copyFrom(current);
            repair.reinsert(ruin.remove());
            descent.descend();

            double cost = trial.cost();
            double temperature = bestCost / trial.edges() * HOT * StrictMath.pow(COLD / HOT, spent);
            if (cost <= currentCost - temperature * StrictMath.log(1 - random.nextDouble())) {
                current.copyFrom(trial);
                currentCost = cost;
                if (cost < bestCost) {
                    best.copyFrom(trial);
                    bestCost = cost;
                }
            }
        }
    }
}
