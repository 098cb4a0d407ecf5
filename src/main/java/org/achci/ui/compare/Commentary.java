package org.achci.ui.compare;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.achci.figure.story.Verdict;
import org.achci.format.text.Numbers;
import org.achci.solve.Method;
import org.achci.solve.Result;
import org.achci.solve.Solution;

/** What is said of the two tours in Compare: their costs, their gaps to the optimum, and the verdict. */
public record Commentary(
        Side left,
        Side right,
        Method method,
        Optional<Solution> solution,
        Optional<Result> optimum,
        String improvedFrom) {
    /** The side that the verdict, an export and Improve are about: an improved tour, else the right one unless that is just NN. */
    public Side subject() {
        return right.kind() == Contender.Kind.NN || left.kind() == Contender.Kind.IMPROVED ? left : right;
    }

    String cost(Side side) {
        return side.result().map(result -> Numbers.grouped(result.cost())).orElse("");
    }

    /** The gap to the optimum, or why there is no cost. */
    String remark(Side side) {
        if (side.result().isEmpty()) {
            return side.entry().getValue().remark();
        }
        Optional<String> origin =
                Optional.of("from " + improvedFrom).filter(text -> side.kind() == Contender.Kind.IMPROVED);
        return Stream.of(origin, optimum.map(best -> Verdict.gap(side.result().orElseThrow(), best)))
                .flatMap(Optional::stream)
                .collect(joining(", "));
    }

    /** One line for a slide. */
    public String heading(Side side) {
        String variant =
                side.kind() == Contender.Kind.ACHCI && !method.equals(Method.PAPER) ? ", " + method.title() : "";
        return side.contender().get().title() + variant + ": "
                + Stream.of(cost(side), remark(side))
                        .filter(text -> !text.isEmpty())
                        .collect(joining(", "));
    }

    public String verdict() {
        Optional<String> costs = solution.map(known -> "ACHCI costs "
                + Numbers.grouped(known.achci().cost()) + (known.overloaded() ? " but is overloaded" : "") + ", and NN "
                + Numbers.grouped(known.nn().cost()) + ".");
        return Stream.of(
                        comparison().or(this::aloneAgainstNn).or(() -> costs),
                        optimum.map(best -> "The optimum is " + Numbers.grouped(best.cost()) + "."))
                .flatMap(Optional::stream)
                .collect(joining(" "));
    }

    /** While one side has no tour yet, the other is still worth a verdict. */
    private Optional<String> aloneAgainstNn() {
        return Stream.of(left, right)
                .filter(side -> side.kind() != Contender.Kind.ACHCI && side.kind() != Contender.Kind.NN)
                .flatMap(side -> side
                        .result()
                        .flatMap(result ->
                                solution.map(known -> opening(side) + Verdict.against(result, "NN", known.nn()) + "."))
                        .stream())
                .findFirst();
    }

    private static String opening(Side side) {
        String name = side.contender().get().noun();
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + " is ";
    }

    private Optional<String> comparison() {
        Side other = subject().equals(left) ? right : left;
        if (subject().result().isEmpty() || other.result().isEmpty()) {
            return Optional.empty();
        }
        Result result = subject().result().orElseThrow();
        String againstOther = Verdict.against(
                result, other.contender().get().noun(), other.result().orElseThrow());
        String againstNn = solution.filter(known -> other.kind() != Contender.Kind.NN)
                .map(known -> ", and " + Verdict.against(result, "NN", known.nn()))
                .orElse("");
        return Optional.of(opening(subject()) + againstOther + againstNn + ".");
    }
}
