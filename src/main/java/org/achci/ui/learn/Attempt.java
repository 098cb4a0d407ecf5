package org.achci.ui.learn;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.method.Contest;
import org.achci.method.MethodChoice;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;
import org.achci.solve.Achci;
import org.achci.solve.Direction;
import org.achci.solve.HullOf;
import org.achci.solve.Insertion;
import org.achci.solve.Method;
import org.achci.solve.NearestNeighbour;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Rule;

/**
 * A snapshot of what the learner sees, against which a lesson's tasks are checked.
 *
 * @param position in Steps, unless Compare is on show or the step there is hidden by Predict
 * @param own the learner's tour, once it is whole
 * @param mapped whether Explore shows the cost ratio with a node at each spot
 * @param original the lesson's instance before any edit
 */
public record Attempt(
        Contest contest,
        OptionalInt position,
        boolean comparing,
        int predictions,
        Optional<Result> own,
        boolean mapped,
        boolean reach,
        Instance original) {
    /** The first node after the depot that a variant of ACHCI inserts, by its label. */
    String firstIn(Rule rule) {
        Instance instance = contest.instance();
        return Achci.solve(instance, new Method(rule, HullOf.PARENTS), Progress.NONE).ccw().insertions().stream()
                .filter(insertion -> insertion.node() != instance.depot())
                .map(insertion -> instance.label(insertion.node()))
                .findFirst()
                .orElse("");
    }

    /** Whether a node lies where the lesson put it. */
    boolean atHome(String label) {
        int node = contest.instance().labels().indexOf(label);
        return node >= 0
                && contest.instance()
                        .position(node)
                        .equals(original.position(original.labels().indexOf(label)));
    }

    boolean selects(TourMethod method) {
        return contest.chosen().choice().equals(MethodChoice.of(method));
    }

    boolean keeps(Direction direction) {
        return run().kept().direction().equals(Optional.of(direction));
    }

    /** Whether Steps has reached a position of this selection's run, or the end of a shorter one. */
    boolean reached(MethodChoice choice, int atLeast) {
        return contest.chosen().choice().equals(choice)
                && position.stream().anyMatch(at -> at >= Math.min(atLeast, run().last()));
    }

    boolean atEndOf(MethodChoice choice) {
        return reached(choice, Integer.MAX_VALUE);
    }

    /** Whether the step on show is about a node other than the depot. */
    boolean placesNode() {
        return position.stream()
                .anyMatch(at -> run().decision(at)
                        .filter(step ->
                                step.choice().node() != contest.instance().depot())
                        .isPresent());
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
                                == run().decision(position.orElseThrow())
                                        .orElseThrow()
                                        .choice()
                                        .node())
                        .isPresent();
    }

    private Walkthrough run() {
        return contest.chosen().run();
    }
}
