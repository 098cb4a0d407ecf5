package org.achci.method;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.achci.figure.story.Sentence;
import org.achci.figure.walkthrough.Walkthrough;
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
 * @param variant its rule and hull, if it is ACHCI
 */
public record TourMethod(
        MethodName name,
        BiFunction<Instance, Progress, Walkthrough> teller,
        BiFunction<Instance, Progress, Result> solver,
        Set<Ability> abilities,
        Optional<Method> variant) {
    /** Makes a single-threaded method, whose solver takes the result from its walkthrough. */
    public static TourMethod of(
            MethodName name, BiFunction<Instance, Progress, Walkthrough> teller, Ability... abilities) {
        return new TourMethod(name, teller, teller.andThen(Walkthrough::result), Set.of(abilities), Optional.empty());
    }

    static TourMethod achci(Method variant) {
        String rule = variant.rule() == Rule.RATIO ? "" : variant.rule().toString();
        String difference = Sentence.joined(", ", rule, variant.backwards() ? "children's hull" : "");
        String title = "ACHCI: " + difference + " (ours)";
        MethodName ours = new MethodName(MethodName.ACHCI.id(), title, "ACHCI (" + difference + ")");
        Set<Ability> abilities = EnumSet.allOf(Ability.class);
        if (!InsertionPicture.hasReach(variant.rule())) {
            abilities.remove(Ability.REACH);
        }
        return new TourMethod(
                difference.isEmpty() ? MethodName.ACHCI : ours,
                (instance, progress) -> AchciWalkthrough.of(instance, variant, progress),
                (instance, progress) ->
                        Achci.solveOnOneThread(instance, variant, progress).result(),
                Set.copyOf(abilities),
                Optional.of(variant));
    }
}
