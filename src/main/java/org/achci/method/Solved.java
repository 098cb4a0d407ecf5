package org.achci.method;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.achci.figure.picture.Mark;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.solve.Result;

/** A run, with the choice of method that made it and that gives it its name. */
public record Solved(MethodChoice choice, Walkthrough run) {
    public MethodName name() {
        return choice.name();
    }

    public Result result() {
        return run.result();
    }

    public boolean overloaded() {
        return !choice.method().respectsCapacity() && run.instance().overloaded(result().tour());
    }

    /** The cost in words, such as "597", or "597, overloaded". */
    public String cost() {
        return Numbers.grouped(result().cost()) + (overloaded() ? ", overloaded" : "");
    }

    /**
     * Returns the choice of method that tidies this tour up. If the tour is overloaded, it selects pair insertion's tour
     * instead and passes a note to {@code onNote}.
     */
    public MethodChoice tidying(Consumer<String> onNote) {
        if (overloaded()) {
            onNote.accept(
                    "The tour of " + name().noun() + " is overloaded, so pair insertion's is tidied up in its place.");
        }
        return new MethodChoice(overloaded() ? Methods.PAIRS : choice.method(), true);
    }

    /** Why the steps of this run have no ellipses of reach, if they have none. */
    public Optional<String> obstacleToReach() {
        boolean any = IntStream.range(0, run.last())
                .filter(position -> !run.focus(position).isEmpty())
                .limit(2)
                .anyMatch(position -> run.panels(position, 1, run.instance())
                        .get(0)
                        .picture()
                        .mark(Mark.Reach.class)
                        .isPresent());
        return any
                ? Optional.empty()
                : Optional.of(
                        "This run has no reach to draw. That takes straight-line costs, and NN, or ACHCI by ratio or by detour.");
    }
}
