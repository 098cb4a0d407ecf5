package org.achci.ui.compare;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.stream.Stream;
import org.achci.figure.story.Sentence;
import org.achci.figure.story.Verdict;
import org.achci.format.text.Numbers;
import org.achci.method.Contest;
import org.achci.method.MethodChoice;
import org.achci.method.Solved;
import org.achci.scene.Contender;
import org.achci.solve.Result;

/** The text about the two tours in Compare: their costs, their gaps to the optimum, and the verdict. */
public record Commentary(
        Side left,
        Side right,
        MethodChoice choice,
        Optional<Contest> contest,
        Optional<Result> optimum,
        String improvedFrom) {
    /**
     * Returns the side that the verdict, exports and Improve refer to. This is the right one, unless it shows the
     * baseline method or the left one shows an improved tour.
     */
    public Side subject() {
        return isYardstick(right) || left.shows(Contender.Other.IMPROVED) ? left : right;
    }

    String cost(Side side) {
        return side.result().map(result -> Numbers.grouped(result.cost())).orElse("");
    }

    /** The gap to the optimum, or why there is no cost. */
    String remark(Side side) {
        if (side.result().isEmpty()) {
            return side.entry.get().remark();
        }
        String origin = side.shows(Contender.Other.IMPROVED) ? "from " + improvedFrom : "";
        Result result = side.result().get();
        return joined(
                ", ", origin, optimum.map(best -> Verdict.gap(result, best)).orElse(""));
    }

    /** Returns a side's title, cost and remark as one line for a slide. */
    public String heading(Side side) {
        return side.contender().get().title() + ": " + joined(", ", cost(side), remark(side));
    }

    public String verdict() {
        Side other = subject().equals(left) ? right : left;
        Optional<String> comparison = verdictOn(subject(), other)
                .or(() -> verdictOn(other, subject()))
                .or(() -> contest.map(Contest::verdict));
        Optional<String> best = optimum.map(result -> "The optimum is " + Numbers.grouped(result.cost()) + ".");
        return joined(" ", comparison.orElse(""), best.orElse(""));
    }

    /** Compares a side with the other side and with the baseline method, leaving out any that has no feasible tour. */
    private Optional<String> verdictOn(Side side, Side other) {
        Optional<Solved> yardstick = contest.map(Contest::yardstick)
                .filter(solved -> !solved.overloaded() && !isYardstick(side) && !isYardstick(other));
        return side.result().flatMap(result -> {
            String otherName = other.contender().get().noun();
            Optional<String> first = other.result().map(theirs -> Verdict.against(result, otherName, theirs));
            Optional<String> second =
                    yardstick.map(nn -> Verdict.against(result, nn.name().noun(), nn.result()));
            String both = joined(", and ", first.orElse(""), second.orElse(""));
            String name = Sentence.capitalised(side.contender().get().noun());
            return both.isEmpty() ? Optional.empty() : Optional.of(name + " is " + both + ".");
        });
    }

    private boolean isYardstick(Side side) {
        return side.shows(new Contender.OfMethod(choice.yardstick()));
    }

    /** Joins the parts that are not empty. */
    private static String joined(String separator, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(joining(separator));
    }
}
