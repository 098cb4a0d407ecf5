package org.achci.method;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.achci.experiment.MethodName;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.method.achci.AchciWalkthrough;
import org.achci.problem.Instance;
import org.achci.solve.Achci;
import org.achci.solve.Method;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Rule;

/**
 * A way to build a tour, with all that the program needs to know of it.
 *
 * @param respectsCapacity false if its tour may be overloaded
 * @param teller solves, on as many threads as it likes, and tells the run
 * @param solver gives the same tour on the calling thread alone
 * @param variant its rule and hull, if it is ACHCI
 */
public record TourMethod(
        MethodName name,
        boolean respectsCapacity,
        BiFunction<Instance, Progress, Walkthrough> teller,
        BiFunction<Instance, Progress, Result> solver,
        Optional<Method> variant) {
    /** A method that uses one thread anyway. */
    TourMethod(MethodName name, boolean respectsCapacity, BiFunction<Instance, Progress, Walkthrough> teller) {
        this(name, respectsCapacity, teller, teller.andThen(Walkthrough::result), Optional.empty());
    }

    static TourMethod achci(Method variant) {
        String difference = Stream.of(
                        variant.rule() == Rule.RATIO ? "" : variant.rule().toString(),
                        variant.backwards() ? "children's hull" : "")
                .filter(text -> !text.isEmpty())
                .collect(joining(", "));
        return new TourMethod(
                difference.isEmpty()
                        ? MethodName.ACHCI
                        : new MethodName(
                                MethodName.ACHCI.id(),
                                "ACHCI: " + difference + " (ours)",
                                "ACHCI (" + difference + ")"),
                false,
                (instance, progress) -> AchciWalkthrough.of(instance, variant, progress),
                (instance, progress) ->
                        Achci.solveOnOneThread(instance, variant, progress).result(),
                Optional.of(variant));
    }
}
