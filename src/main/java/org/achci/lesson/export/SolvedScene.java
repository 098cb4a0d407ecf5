package org.achci.lesson.export;

import java.util.ArrayList;
import java.util.List;
import org.achci.figure.compose.Slide;
import org.achci.lesson.Goal;
import org.achci.lesson.Lesson;
import org.achci.lesson.LessonScene;
import org.achci.lesson.SceneSpec;
import org.achci.presenter.Presenter;
import org.achci.presenter.SceneSolver;
import org.achci.solve.Progress;

/**
 * A lesson's scene that is ready to be drawn.
 *
 * @param index its place in the lesson, from 0
 */
record SolvedScene(Lesson lesson, int index, Presenter presenter) {
    /** The share of an export's progress that solving takes. */
    static final double SHARE = 0.5;

    static List<SolvedScene> allOf(Lesson lesson, Progress progress) {
        SceneSolver solver = SceneSolver.forLesson();
        List<SolvedScene> solved = new ArrayList<>();
        double each = SHARE / lesson.scenes().size();
        for (LessonScene scene : lesson.scenes()) {
            int index = solved.size();
            progress.report(each * index);
            Progress part = progress.part(each * index, each * (index + 1));
            solved.add(new SolvedScene(lesson, index, solver.solve(scene.spec().start(), part)));
        }
        return solved;
    }

    LessonScene scene() {
        return lesson.scenes().get(index);
    }

    SceneSpec spec() {
        return scene().spec();
    }

    /** A scene with a goal of predicting shows its first question in place of the step, as the window does. */
    Slide slide(int position) {
        Presenter step = presenter.at(position);
        boolean predicting = spec().goal().orElse(null) instanceof Goal.Predict;
        return (predicting ? step.nextQuestion().orElse(step) : step).slide();
    }
}
