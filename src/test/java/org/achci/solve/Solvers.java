package org.achci.solve;

import java.util.Optional;
import org.achci.problem.Instance;

/** The solver held to one way of searching, on one thread, for tests and benchmarks. */
public final class Solvers {
    private Solvers() {}

    public static Trace scanning(Instance instance, Variant method) {
        return new Achci(instance, method, SearchStrategy.SCAN).solve(Runnable::run, Progress.NONE);
    }

    public static Trace withTree(Instance instance, Variant method) {
        return new Achci(instance, method, SearchStrategy.TREE).solve(Runnable::run, Progress.NONE);
    }

    public static Result nnScanning(Instance instance) {
        return NearestNeighbour.solve(instance, Optional.empty(), Progress.NONE);
    }
}
