package org.achci.ui.learn;

import java.util.Optional;
import org.achci.figure.scene.Walkthrough;
import org.achci.figure.story.TimelineStage;
import org.achci.solve.Direction;
import org.achci.solve.Insertion;
import org.achci.solve.Result;
import org.achci.solve.Solution;
import org.achci.solve.Step;

/**
 * What the learner has before them, for a task to look at.
 *
 * @param moment the position in Steps, unless Compare is on show
 * @param step the insertion there, unless it is still a question
 * @param run what plays in Steps, unless Compare is on show
 * @param own the learner's tour, once it is whole
 */
public record Attempt(
        Solution solution,
        Optional<TimelineStage> moment,
        Optional<Step> step,
        int predictions,
        Optional<Result> own,
        boolean heatMap,
        Optional<Walkthrough> run,
        int position) {
    boolean comparing() {
        return run.isEmpty();
    }

    boolean plays(Class<? extends Walkthrough> kind, int atLeast) {
        return run.filter(each -> kind.isInstance(each) && position >= Math.min(atLeast, each.last()))
                .isPresent();
    }

    boolean at(TimelineStage.Kind kind) {
        return moment.filter(each -> each.kind() == kind).isPresent();
    }

    /** Whether a node that had to wait for another is going in. */
    boolean insertsOneThatWaited() {
        return step.filter(each -> !solution.trace().startsHull(each.chosen().node()))
                .isPresent();
    }

    boolean runs(Direction direction) {
        return moment.filter(each -> each.direction() == direction).isPresent();
    }

    boolean showsForbiddenEdge() {
        return step.flatMap(each -> each.forbidden(each.chosen())).isPresent();
    }

    boolean showsLongestDetour() {
        double longest = solution.trace().cw().insertions().stream()
                .mapToDouble(Insertion::detour)
                .max()
                .orElse(0);
        return runs(Direction.CW)
                && step.filter(each -> each.chosen().detour() == longest).isPresent();
    }
}
