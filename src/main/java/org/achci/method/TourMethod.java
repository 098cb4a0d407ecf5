package org.achci.method;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.achci.figure.story.Sentence;
import org.achci.figure.task.MethodTasks;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.method.achci.AchciTasks;
import org.achci.method.achci.AchciWalkthrough;
import org.achci.method.achci.InsertionPicture;
import org.achci.problem.Instance;
import org.achci.solve.Achci;
import org.achci.solve.Method;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Rule;

/**
 * A way to build a tour, with all that the program needs to know of it.
 *
 * @param teller solves, on as many threads as it likes, and tells the run
 * @param solver gives the same tour on the calling thread alone
 * @param abilities what its steps offer. The worksheet need not be listed, since it follows from the tasks.
 * @param variant its rule and hull, if it is ACHCI
 */
public record TourMethod(
        MethodName name,
        BiFunction<Instance, Progress, Walkthrough> teller,
        BiFunction<Instance, Progress, Result> solver,
        Set<Ability> abilities,
        Optional<MethodTasks> tasks,
        Optional<Method> variant) {
    /** Makes a single-threaded method, whose solver takes the result from its walkthrough. */
    public static TourMethod of(
            MethodName name, BiFunction<Instance, Progress, Walkthrough> teller, Ability... abilities) {
        return new TourMethod(
                name,
                teller,
                teller.andThen(Walkthrough::result),
                Set.of(abilities),
                Optional.empty(),
                Optional.empty());
    }

    /** Returns the same method with a worksheet. */
    public TourMethod with(MethodTasks byHand) {
        return new TourMethod(name, teller, solver, abilities, Optional.of(byHand), variant);
    }

    static TourMethod achci(Method variant) {
        String rule = variant.rule() == Rule.RATIO ? "" : variant.rule().toString();
        String difference = Sentence.joined(", ", rule, variant.backwards() ? "children's hull" : "");
        String title = "ACHCI: " + difference + " (ours)";
        MethodName ours = new MethodName(MethodName.ACHCI.id(), title, "ACHCI (" + difference + ")");
        Set<Ability> abilities = EnumSet.of(Ability.DIRECTIONS, Ability.QUESTIONS, Ability.WHY);
        if (InsertionPicture.hasReach(variant.rule())) {
            abilities.add(Ability.REACH);
        }
        return new TourMethod(
                difference.isEmpty() ? MethodName.ACHCI : ours,
                (instance, progress) -> AchciWalkthrough.of(instance, variant, progress),
                (instance, progress) ->
                        Achci.solveOnOneThread(instance, variant, progress).result(),
                Set.copyOf(abilities),
                Optional.of(new AchciTasks(variant)),
                Optional.of(variant));
    }
}
