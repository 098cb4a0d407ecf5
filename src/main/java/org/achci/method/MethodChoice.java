package org.achci.method;

import java.util.List;
import java.util.Optional;
import org.achci.figure.picture.Mark;
import org.achci.figure.task.MethodTasks;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.Why;
import org.achci.format.text.Numbers;
import org.achci.method.tidy.TidyTasks;
import org.achci.method.tidy.TidyWalkthrough;
import org.achci.problem.Instance;
import org.achci.solve.Direction;
import org.achci.solve.Method;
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

    /**
     * Solves on the calling thread alone, so that it can be timed, and so that callers can fill the cores themselves.
     * Tidying starts from the {@link FeasibleTour}.
     */
    public Result solve(Instance instance, Progress progress) {
        return tidied
                ? tidy(instance, start(instance, progress), progress).result()
                : method.solver().apply(instance, progress);
    }

    /**
     * Solves the instance, and returns the run with its walkthrough. It may use several threads. Tidying starts from the
     * {@link FeasibleTour}, and the run is named after the method that built that.
     */
    public Solved tell(Instance instance, Progress progress) {
        if (!tidied) {
            return new Solved(this, method.teller().apply(instance, progress));
        }
        FeasibleTour start = start(instance, progress);
        return new Solved(new MethodChoice(start.method(), true), new TidyWalkthrough(tidy(instance, start, progress)));
    }

    /** Tidying has steps of its own, so of the method's abilities it keeps only the worksheet. */
    public boolean can(Ability ability) {
        return ability == Ability.WORKSHEET
                ? method.tasks().isPresent()
                : !tidied && method.abilities().contains(ability);
    }

    /** What this choice asks on a worksheet, if it has one. */
    public Optional<MethodTasks> tasks() {
        return method.tasks().map(own -> tidied ? new TidyTasks(own, method.solver()) : own);
    }

    /** Says in a sentence why this choice lacks an ability on an instance. It is empty if it has it. */
    public Optional<String> obstacleTo(Ability ability, Instance instance) {
        if (!can(ability)) {
            return Optional.of(ability.lackedBy(name()));
        }
        if (ability == Ability.WHY && instance.size() > Why.MOST_NODES) {
            return Optional.of("Forced detours are worked out for at most " + Numbers.count(Why.MOST_NODES, "node")
                    + ", and this instance has " + Numbers.grouped(instance.size()) + ".");
        }
        return ability == Ability.REACH && !Mark.Reach.appliesTo(instance)
                ? Optional.of("These costs are not straight-line distances, so there is no reach to draw.")
                : Optional.empty();
    }

    /** The directions that this choice builds a tour in. There are none if it builds just one tour. */
    public List<Direction> directions() {
        return can(Ability.DIRECTIONS) ? List.of(Direction.values()) : List.of();
    }

    /** Names one of the {@link #directions} within a sentence. */
    public String words(Direction direction) {
        return Construction.words(
                direction, method.variant().filter(Method::backwards).isPresent());
    }

    /**
     * Returns the cost divided by the yardstick's, solving on the calling thread. An overloaded tour counts as
     * infinitely long.
     */
    public double costRatio(Instance instance, Progress progress) {
        Result own = solve(instance, progress.part(0, 0.8));
        return Contest.costRatio(instance, own, yardstick().solve(instance, progress.part(0.8, 1)));
    }

    private FeasibleTour start(Instance instance, Progress progress) {
        return FeasibleTour.of(instance, method, each -> each.solver().apply(instance, progress.part(0, 0.05)));
    }

    private static Tidying tidy(Instance instance, FeasibleTour start, Progress progress) {
        return Tidying.of(instance, start.result().tour(), progress.part(0.05, 1));
    }
}
