package org.achci.ui.learn;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.achci.figure.paint.Detail;
import org.achci.figure.walkthrough.Bookmark;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.lesson.Goal;
import org.achci.lesson.Locks;
import org.achci.lesson.SceneSpec;
import org.achci.scene.Comparison;
import org.achci.scene.Contender;
import org.achci.scene.Scene;
import org.achci.scene.Side;
import org.achci.scene.StepAxis;
import org.achci.scene.Tab;
import org.achci.scene.View;

/** Turns what is on show into a lesson's spec. */
final class SceneCapture {
    private static final Set<Detail> OF_STEPS = Set.of(Detail.BARS, Detail.CLOSE_UP, Detail.CANDIDATES, Detail.REACH);
    private static final Set<Detail> OF_COMPARE = Set.of(Detail.CHARTS, Detail.WHY);

    private SceneCapture() {}

    /** Drops what the scene's tab does not show. The last edit and the selection matter only in Explore. */
    static Scene withoutHiddenParts(Scene scene) {
        Set<Detail> details = scene.view().details().stream()
                .filter(detail -> OF_STEPS.contains(detail)
                        ? scene.tab() == Tab.STEPS
                        : !OF_COMPARE.contains(detail) || scene.tab() == Tab.COMPARE)
                .collect(Collectors.toSet());
        Scene plain = scene.withView(
                new View(scene.view().camera(), details, scene.view().arcs()));
        return scene.tab() == Tab.EXPLORE
                ? plain
                : plain.unmarked()
                        .withExploration(scene.exploration().withBeside(false).withMapped(false));
    }

    /** Goes to the tab in which a goal is met, if it needs a certain one. */
    static Scene suiting(Optional<Goal> goal, Scene scene) {
        if (goal.filter(Goal.Predict.class::isInstance).isPresent()) {
            return scene.tab() == Tab.STEPS ? scene : scene.withTab(Tab.STEPS).withStep(Bookmark.START);
        }
        if (goal.filter(Goal.OwnTour.class::isInstance).isEmpty()) {
            return scene;
        }
        Comparison sides = scene.comparison();
        Contender other = sides.left() == Contender.Other.OWN ? sides.right() : sides.left();
        return scene.withTab(Tab.COMPARE)
                .withComparison(sides.with(Side.LEFT, Contender.Other.OWN)
                        .with(Side.RIGHT, other)
                        .withUnplaced(0));
    }

    /** Makes a spec that walks so many positions on from the scene, or as many as there are. */
    static SceneSpec walking(Scene scene, Walkthrough run, int further, Optional<Goal> goal, Locks locks) {
        StepAxis axis = StepAxis.of(scene);
        int step = axis.position(scene, () -> run);
        int until = Math.min(axis.last(scene, () -> run), step + further);
        return new SceneSpec(scene, axis.at(scene, () -> run, until), step, until, goal, locks);
    }
}
