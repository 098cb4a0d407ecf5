package org.achci.scene;

import java.util.List;
import java.util.function.Supplier;
import org.achci.explore.SweepCurve;
import org.achci.figure.walkthrough.Bookmark;
import org.achci.figure.walkthrough.Walkthrough;

/** The positions that a scene's tab can be stepped through. They count from 0. */
public enum StepAxis {
    /** The steps of the run. */
    STEPS,
    /** In Compare, how many nodes each tour has placed after the depot. */
    GROWTH,
    /** The stops of a sweep's slider. */
    SWEEP,
    /** The tab has a single position. */
    NONE;

    public static StepAxis of(Scene scene) {
        return switch (scene.tab()) {
            case STEPS -> STEPS;
            case COMPARE -> GROWTH;
            case EXPLORE -> scene.exploration().shape().isPresent() ? SWEEP : NONE;
            case EXPERIMENT -> NONE;
        };
    }

    /** Returns the last position. Like the other methods, it asks for the scene's run only in Steps. */
    public int last(Scene scene, Supplier<Walkthrough> run) {
        return switch (this) {
            case STEPS -> run.get().last();
            case GROWTH -> scene.instance().size() - 1;
            case SWEEP -> stops(scene).size() - 1;
            case NONE -> 0;
        };
    }

    public int position(Scene scene, Supplier<Walkthrough> run) {
        return switch (this) {
            case STEPS -> scene.step().positionIn(run.get());
            case GROWTH -> last(scene, run) - scene.comparison().unplaced();
            case SWEEP ->
                stops(scene).indexOf(scene.exploration().shape().orElseThrow().value());
            case NONE -> 0;
        };
    }

    /** Returns the scene at a position from 0 to {@link #last}. */
    public Scene at(Scene scene, Supplier<Walkthrough> run, int position) {
        return switch (this) {
            case STEPS -> scene.withStep(position == 0 ? Bookmark.START : Bookmark.at(run.get(), position));
            case GROWTH -> scene.withComparison(scene.comparison().withUnplaced(last(scene, run) - position));
            case SWEEP ->
                scene.withShape(scene.exploration()
                        .shape()
                        .map(open ->
                                new Exploration.Shape(open.sweep(), stops(scene).get(position))));
            case NONE -> scene;
        };
    }

    private static List<Double> stops(Scene scene) {
        return SweepCurve.values(scene.exploration().shape().orElseThrow().sweep(), scene.choice(), scene.instance());
    }
}
