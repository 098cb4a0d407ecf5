package org.achci.method;

import java.util.Optional;
import java.util.stream.Stream;
import org.achci.figure.text.Verdict;
import org.achci.figure.walkthrough.CostBreakdown;
import org.achci.problem.Instance;
import org.achci.solve.Progress;
import org.achci.solve.Result;

/**
 * The chosen method and its yardstick on one instance: the comparison that the paper makes between ACHCI and NN.
 *
 * @param asked what was asked for. The method of {@code chosen} is what ran, which differs if there is a {@link #note}.
 */
public record Contest(TourMethod asked, MethodRun chosen, MethodRun yardstick) {
    public static Contest of(Instance instance, TourMethod asked, Progress progress) {
        return of(instance, asked, asked.yardstick(), progress);
    }

    public static Contest of(Instance instance, TourMethod asked, TourMethod yardstick, Progress progress) {
        return new Contest(
                asked,
                asked.solveWithSteps(instance, progress.part(0, 0.8)),
                yardstick.solveWithSteps(instance, progress.part(0.8, 1)));
    }

    /** Says that the tour which was to be tidied is overloaded, and which took its place. Otherwise it is empty. */
    public Optional<String> note() {
        return asked.noteOn(chosen.method());
    }

    /** One tour's cost over another's. An overloaded tour counts as infinitely long. */
    public static double costRatio(Instance instance, Result chosen, Result yardstick) {
        if (instance.overloaded(chosen.tour())) {
            return Double.POSITIVE_INFINITY;
        }
        return instance.overloaded(yardstick.tour()) ? 0 : chosen.ratioTo(yardstick);
    }

    /** The chosen method's cost over the yardstick's. An overloaded tour counts as infinitely long. */
    public double costRatio() {
        return costRatio(instance(), chosen.result(), yardstick.result());
    }

    /** The forced detours of the chosen method, or else of the yardstick. They never both have some. It may be slow. */
    public Optional<CostBreakdown> why(Progress progress) {
        return chosen.why(progress).or(() -> yardstick.why(progress));
    }

    public Instance instance() {
        return chosen.run().instance();
    }

    /** A sentence such as "ACHCI is 13.6% shorter than NN." */
    public String verdict() {
        return Stream.of(chosen, yardstick)
                .filter(MethodRun::overloaded)
                .findFirst()
                .map(side -> side.name().subject() + " is overloaded, so its cost does not count.")
                .orElseGet(() -> chosen.name().subject() + " is " + against() + ".");
    }

    /** Both costs in a line, such as "ACHCI 597, 13.6% shorter than NN 691". */
    public String costs() {
        return chosen.name().subject() + " " + chosen.cost()
                + (chosen.overloaded() || yardstick.overloaded()
                        ? " · " + yardstick.name().noun()
                        : ", " + against())
                + " " + yardstick.cost();
    }

    private String against() {
        return Verdict.against(chosen.result(), yardstick.name().noun(), yardstick.result());
    }
}
