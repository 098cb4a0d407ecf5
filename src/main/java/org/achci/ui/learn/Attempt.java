package org.achci.ui.learn;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.method.Contest;
import org.achci.method.Selection;
import org.achci.solve.Achci;
import org.achci.solve.Direction;
import org.achci.solve.Insertion;
import org.achci.solve.Method;
import org.achci.solve.NearestNeighbour;
import org.achci.solve.Progress;
import org.achci.solve.Result;

/**
 * A snapshot of what the learner sees, against which a lesson's tasks are checked.
 *
 * @param position in Steps, unless Compare is on show or the step there is hidden by Predict
 * @param own the learner's tour, once it is whole
 */
public record Attempt(
        Contest contest,
        OptionalInt position,
        boolean comparing,
        int predictions,
        Optional<Result> own,
        boolean heatMap) {
    /** Whether Steps has reached a position of this selection's run, or the end of a shorter one. */
    boolean reached(Selection selection, int atLeast) {
        return contest.chosen().selection().equals(selection)
                && position.stream().anyMatch(at -> at >= Math.min(atLeast, run().last()));
    }

    boolean atEndOf(Selection selection) {
        return reached(selection, Integer.MAX_VALUE);
    }

    /** Whether the step on show is about a node other than the depot. */
    boolean placesNode() {
        List<Integer> focus = position.isPresent() ? run().focus(position.getAsInt()) : List.of();
        return !focus.isEmpty() && focus.get(0) != contest.instance().depot();
    }

    /** Whether the current step inserts a node that had to wait for another. */
    boolean placesOneThatWaited() {
        return placesNode() && position.stream().anyMatch(at -> run().nextChild(at - 1) == at);
    }

    boolean beatsNearestNeighbour() {
        Result nearest = NearestNeighbour.solve(contest.instance(), Progress.NONE);
        return own.isPresent() && own.get().cost() < nearest.cost();
    }

    boolean runs(Direction direction) {
        return position.stream().anyMatch(at -> run().sectionAt(at).name().equals(direction.words()));
    }

    boolean showsSomethingForbidden() {
        return position.stream().anyMatch(run().constrainedPositions(Progress.NONE)::get);
    }

    /** Whether the step on show is the one that adds most in the paper's clockwise run. */
    boolean showsLongestDetour() {
        return runs(Direction.CW)
                && placesNode()
                && Achci.solve(contest.instance(), Method.PAPER, Progress.NONE).cw().insertions().stream()
                        .max(Comparator.comparingDouble(Insertion::detour))
                        .filter(longest -> longest.node()
                                == run().focus(position.orElseThrow()).get(0))
                        .isPresent();
    }

    private Walkthrough run() {
        return contest.chosen().run();
    }
}
