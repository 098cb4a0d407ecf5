package org.achci.ui.compare;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.stream.Stream;
import org.achci.figure.story.Sentence;
import org.achci.figure.story.Verdict;
import org.achci.format.text.Numbers;
import org.achci.method.Contest;
import org.achci.method.Selection;
import org.achci.method.Solved;
import org.achci.solve.Result;

/** What is said of the two tours in Compare: their costs, their gaps to the optimum, and the verdict. */
public record Commentary(
        Side left,
        Side right,
        Selection selection,
        Optional<Contest> contest,
        Optional<Result> optimum,
        String improvedFrom) {
    /** The side that the verdict, an export and Improve are about: an improved tour, else the right one unless that is the yardstick. */
    public Side subject() {
        return isYardstick(right) || left.shows(Contender.Other.IMPROVED) ? left : right;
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
                Optional.of("from " + improvedFrom).filter(text -> side.shows(Contender.Other.IMPROVED));
        return Stream.of(origin, optimum.map(best -> Verdict.gap(side.result().orElseThrow(), best)))
                .flatMap(Optional::stream)
                .collect(joining(", "));
    }

    /** One line for a slide. */
    public String heading(Side side) {
        return side.contender().get().title() + ": "
                + Stream.of(cost(side), remark(side))
                        .filter(text -> !text.isEmpty())
                        .collect(joining(", "));
    }

    public String verdict() {
        Side other = subject().equals(left) ? right : left;
        return Stream.of(
                        verdictOn(subject(), other)
                                .or(() -> verdictOn(other, subject()))
                                .or(() -> contest.map(Contest::verdict)),
                        optimum.map(best -> "The optimum is " + Numbers.grouped(best.cost()) + "."))
                .flatMap(Optional::stream)
                .collect(joining(" "));
    }

    /** Sets a side against the other side and against the yardstick, as far as those have feasible tours. */
    private Optional<String> verdictOn(Side side, Side other) {
        Optional<Solved> yardstick = contest.map(Contest::yardstick)
                .filter(solved -> !solved.overloaded() && !isYardstick(side) && !isYardstick(other));
        return side.result()
                .map(result -> Stream.of(
                                other.result()
                                        .map(theirs -> Verdict.against(
                                                result, other.contender().get().noun(), theirs)),
                                yardstick.map(solved ->
                                        Verdict.against(result, solved.name().noun(), solved.result())))
                        .flatMap(Optional::stream)
                        .collect(joining(", and ")))
                .filter(comparisons -> !comparisons.isEmpty())
                .map(comparisons -> Sentence.capitalised(side.contender().get().noun()) + " is " + comparisons + ".");
    }

    private boolean isYardstick(Side side) {
        return side.shows(new Contender.OfMethod(selection.yardstick()));
    }
}
