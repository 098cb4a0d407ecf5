package org.achci.lesson;

import java.util.Optional;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.scene.Comparison;
import org.achci.scene.Contender;
import org.achci.scene.Edit;
import org.achci.scene.Scene;
import org.achci.scene.StepAxis;

/**
 * What a scene of a lesson puts on show, and what it asks for.
 *
 * @param start what is on show on arrival
 * @param end what is on show after the walk, which Page Down takes one position at a time
 * @param step the position of {@code start} on its {@link StepAxis}
 * @param until the position of {@code end}
 * @param answer the instance as it might be once the goal is met
 */
public record SceneSpec(
        Scene start, Scene end, int step, int until, Optional<Goal> goal, Locks locks, Optional<Instance> answer) {
    /** The scene that answers its task. For a tour of one's own, that has the method's tour beside the optimum. */
    public Optional<Scene> answered() {
        if (byHand()) {
            Comparison sides = Comparison.of(end.choice(), end.instance());
            return Optional.of(end.withComparison(sides.showing(Contender.Other.OPTIMUM)));
        }
        return answer.map(solved -> end.edited(end.revision().rebuilt(solved), end.instance()));
    }

    /** How many steps its goal asks to be predicted, which is 0 for any other goal. */
    public int predictions() {
        return goal.orElse(null) instanceof Goal.Predict predict ? predict.count() : 0;
    }

    public boolean walks() {
        return until > step;
    }

    /**
     * Says in a sentence why a scene does not count towards the goal, although it may have come from this one. A task
     * would otherwise be won by choosing another method, or by deleting nodes.
     */
    public Optional<String> obstacleIn(Scene now) {
        Instance given = start.instance();
        Instance present = now.instance();
        // Editing a constraint by hand turns any layout into the instance's own constraints.
        Layout layout = now.revision().layout();
        boolean sameLayout = layout == Layout.FILE
                || (layout == start.revision().layout()
                        && now.revision().seed() == start.revision().seed());
        boolean sameRules = sameLayout
                && now.choice().equals(start.choice())
                && present.labels().equals(given.labels())
                && present.cargo().capacity() == given.cargo().capacity()
                && isRounded(present) == isRounded(given);
        if (!sameRules) {
            return Optional.of(
                    "This goal counts only with the scene's own method, nodes, layout, capacity and rounding.");
        }
        if (byHand() && Edit.between(given, present).affectsTours()) {
            return Optional.of("This goal is about a tour of the instance as it was given.");
        }
        // If every node is locked, the constraints are all that a learner can change.
        boolean aboutMoving = !locks.nodes().isEmpty() && locks.nodes().size() < given.size();
        return aboutMoving && !present.sameConstraintsAs(given)
                ? Optional.of("This goal is about moving nodes, so the constraints must stay as they were given.")
                : Optional.empty();
    }

    /** Says what may be moved. It is empty if nothing is locked, or if the goal is a tour and so needs no move. */
    public String movable() {
        return byHand() ? "" : locks.words(start.instance());
    }

    /** Whether its goal is met by changing the instance, and so can have an {@link #answer}. */
    public boolean byEdit() {
        return goal.isPresent() && predictions() == 0 && !byHand();
    }

    public SceneSpec withAnswer(Instance solved) {
        return new SceneSpec(start, end, step, until, goal, locks, Optional.of(solved));
    }

    public boolean byHand() {
        return goal.filter(Goal.OwnTour.class::isInstance).isPresent();
    }

    private static boolean isRounded(Instance instance) {
        return instance.geometry() instanceof Coordinates points && points.rounded();
    }
}
