package org.achci.method;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.achci.figure.picture.Mark;
import org.achci.figure.task.MethodTasks;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.CostBreakdown;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.method.tidy.TidyTasks;
import org.achci.method.tidy.TidyWalkthrough;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Direction;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Tidying;
import org.achci.solve.Variant;

/**
 * A way to build a tour, and whether that tour is then tidied up. Every view and export is a function of this and the
 * instance. {@link #solve} gives the tour, {@link #solveWithSteps} its steps too, and the rest is known without solving.
 *
 * @param baseName its name without tidying
 * @param walkthrough solves, on as many threads as it likes, and explains the run
 * @param solver gives the same tour on the calling thread alone
 * @param abilities what its steps offer
 * @param baseTasks its worksheet without tidying, if it has one
 * @param variant its rule and hull, if it is ACHCI
 */
public record TourMethod(
        MethodName baseName,
        BiFunction<Instance, Progress, Walkthrough> walkthrough,
        BiFunction<Instance, Progress, Result> solver,
        Set<Ability> abilities,
        Optional<MethodTasks> baseTasks,
        Optional<Variant> variant,
        boolean tidied) {
    /** Makes a single-threaded method, whose solver takes the result from its walkthrough. */
    public static TourMethod of(
            MethodName name,
            BiFunction<Instance, Progress, Walkthrough> walkthrough,
            Optional<MethodTasks> tasks,
            Ability... abilities) {
        return new TourMethod(
                name,
                walkthrough,
                walkthrough.andThen(Walkthrough::result),
                Set.of(abilities),
                tasks,
                Optional.empty(),
                false);
    }

    /**
     * Solves on the calling thread alone, so that it can be timed, and so that callers can fill the cores themselves.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public Result solve(Instance instance, Progress progress) {
        return tidied ? solveWithSteps(instance, progress).result() : solver.apply(instance, progress);
    }

    /**
     * Returns the same tour with its walkthrough. It may use several threads. If the tour that is to be tidied is
     * overloaded, the run is that of tidied pair insertion, whose tour always fits.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public MethodRun solveWithSteps(Instance instance, Progress progress) {
        if (!tidied) {
            return new MethodRun(this, walkthrough.apply(instance, progress));
        }
        Tour start = solver.apply(instance, progress.part(0, 0.05)).tour();
        return instance.overloaded(start)
                ? Methods.PAIRS.withTidying(true).solveWithSteps(instance, progress)
                : new MethodRun(this, new TidyWalkthrough(Tidying.of(instance, start, progress.part(0.05, 1))));
    }

    public TourMethod withTidying(boolean wanted) {
        return new TourMethod(baseName, walkthrough, solver, abilities, baseTasks, variant, wanted);
    }

    public TourMethod untidied() {
        return withTidying(false);
    }

    /** What this is measured against: NN, as in the paper, or ACHCI for NN itself. */
    public TourMethod yardstick() {
        return equals(Methods.NN) ? Methods.ACHCI : Methods.NN;
    }

    public MethodName name() {
        String noun = baseName.noun();
        return tidied
                ? new MethodName(baseName.id() + "-tidied", "Tidied " + noun + " (ours)", "tidied " + noun)
                : baseName;
    }

    /** Tidying has steps of its own, so it keeps none of the method's abilities. */
    public boolean can(Ability ability) {
        return !tidied && abilities.contains(ability);
    }

    /** What this method asks on a worksheet, if it has one. */
    public Optional<MethodTasks> tasks() {
        return baseTasks.map(own -> tidied ? new TidyTasks(own, solver) : own);
    }

    /** Says in a sentence why this method lacks an ability on an instance. It is empty if it has it. */
    public Optional<String> obstacleTo(Ability ability, Instance instance) {
        if (!can(ability)) {
            return Optional.of(ability.lackedBy(name()));
        }
        if (ability == Ability.WHY && instance.size() > CostBreakdown.MOST_NODES) {
            return Optional.of(
                    "Forced detours are worked out for at most " + Numbers.count(CostBreakdown.MOST_NODES, "node")
                            + ", and this instance has " + Numbers.grouped(instance.size()) + ".");
        }
        return ability == Ability.REACH && !Mark.Reach.appliesTo(instance)
                ? Optional.of("These costs are not straight-line distances, so there is no reach to draw.")
                : Optional.empty();
    }

    /** The directions that this method builds a tour in. There are none if it builds just one tour. */
    public List<Direction> directions() {
        return can(Ability.DIRECTIONS) ? List.of(Direction.values()) : List.of();
    }

    /** Names one of the {@link #directions} within a sentence. */
    public String words(Direction direction) {
        return Construction.words(direction, variant.filter(Variant::backwards).isPresent());
    }

    /**
     * Returns the cost divided by the yardstick's, solving on the calling thread. An overloaded tour counts as
     * infinitely long.
     */
    public double costRatio(Instance instance, Progress progress) {
        Result own = solve(instance, progress.part(0, 0.8));
        return Contest.costRatio(instance, own, yardstick().solve(instance, progress.part(0.8, 1)));
    }

    /** Tells the user that another method's tour has taken the place of this one's. It is empty if the two are the same. */
    public Optional<String> noteOn(TourMethod used) {
        return equals(used)
                ? Optional.empty()
                : Optional.of("The tour of " + baseName.noun() + " is overloaded, so " + used.baseName.noun()
                        + "'s takes its place.");
    }
}
