package org.achci.solve;

import java.util.List;
import org.achci.problem.Instance;

/** ACHCI and NN on one instance: the comparison that the paper makes. */
public record Solution(Trace trace, Result nn) {
    public static Solution of(Instance instance, Method method, Progress progress) {
        return withNn(Achci.solve(instance, method, progress.part(0, 0.8)), progress);
    }

    /** For callers that fill the cores themselves. */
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

    /** ACHCI's cost over NN's. */
    public double costRatio() {
        return achci().ratioTo(nn);
    }

    /** ACHCI knows no capacity. */
    public boolean overloaded() {
        return instance().overloaded(achci().tour());
    }

    /** A heuristic's tour. Pair insertion's takes the place of one that is overloaded. */
    public Result feasible(Heuristic heuristic, Progress progress) {
        if (heuristic == Heuristic.NN) {
            return nn;
        }
        return heuristic == Heuristic.PAIRS || overloaded()
                ? PairInsertion.solve(instance(), progress).result()
                : achci();
    }

    /** The cheapest of every rule, both hulls and NN that is not overloaded. A tie keeps this solution's own method. */
    public Result bestOfAll(Progress progress) {
        List<Method> others = Method.ALL.stream()
                .filter(method -> !method.equals(trace.method()))
                .toList();
        Result best = feasible(Heuristic.ACHCI, progress.part(0, 0));
        for (int i = 0; i < others.size(); i++) {
            Progress part = progress.part((double) i / others.size(), (i + 1.0) / others.size());
            Result other = Achci.solve(instance(), others.get(i), part).result();
            best = instance().overloaded(other.tour()) ? best : best.orCheaper(other);
        }
        return instance().cargo().limited()
                ? best.orCheaper(nn).orCheaper(feasible(Heuristic.PAIRS, progress.part(1, 1)))
                : best.orCheaper(nn);
    }
}
