package org.achci.method;

import org.achci.method.tidy.TidyWalkthrough;
import org.achci.problem.Instance;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Tidying;

/** What is on show: a method, and whether its tour is tidied up. Every view and export is a function of this and the instance. */
public record MethodChoice(TourMethod method, boolean tidied) {
    public static final MethodChoice PAPER = of(Methods.ACHCI);
    public static final MethodChoice NN = of(Methods.NN);

    public static MethodChoice of(TourMethod method) {
        return new MethodChoice(method, false);
    }

    public MethodChoice withTidying(boolean wanted) {
        return new MethodChoice(method, wanted);
    }

    /** What this is measured against: NN, as in the paper, or ACHCI for NN itself. */
    public MethodChoice yardstick() {
        return equals(NN) ? PAPER : NN;
    }

    public MethodName name() {
        MethodName plain = method.name();
        return tidied
                ? new MethodName(plain.id() + "-tidied", "Tidied " + plain.noun() + " (ours)", "tidied " + plain.noun())
                : plain;
    }

    /** Solves on the calling thread alone, so that it can be timed, and so that callers can fill the cores themselves. */
    public Result solve(Instance instance, Progress progress) {
        return tidied ? tidy(instance, progress).result() : method.solver().apply(instance, progress);
    }

    /** Solves the instance, and returns the run with its walkthrough. It may use several threads. */
    public Solved tell(Instance instance, Progress progress) {
        return new Solved(
                this,
                tidied
                        ? new TidyWalkthrough(tidy(instance, progress))
                        : method.teller().apply(instance, progress));
    }

    /**
     * Returns the cost divided by the yardstick's, solving on the calling thread. An overloaded tour counts as
     * infinitely long.
     */
    public double costRatio(Instance instance, Progress progress) {
        Result own = solve(instance, progress.part(0, 0.8));
        return Contest.costRatio(instance, own, yardstick().solve(instance, progress.part(0.8, 1)));
    }

    private Tidying tidy(Instance instance, Progress progress) {
        Result untidied = method.solver().apply(instance, progress.part(0, 0.05));
        return Tidying.of(instance, untidied.tour(), progress.part(0.05, 1));
    }
}
