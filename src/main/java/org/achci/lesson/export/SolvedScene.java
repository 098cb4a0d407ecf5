package org.achci.lesson.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.achci.figure.compose.Slide;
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
 * @param answer the answer to its task, if it has one
 */
record SolvedScene(Lesson lesson, int index, Presenter presenter, Optional<Presenter> answer) {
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
            Presenter start = solver.solve(scene.spec().start(), part);
            solved.add(new SolvedScene(
                    lesson, index, start, scene.spec().answered().map(shown -> solver.solve(shown, part.part(1, 1)))));
        }
        return solved;
    }

    /** The position of a scene's last page, which is its answer's if it has one. */
    static int lastPage(SceneSpec spec) {
        return spec.until() + (spec.answered().isPresent() ? 1 : 0);
    }

    LessonScene scene() {
        return lesson.scenes().get(index);
    }

    SceneSpec spec() {
        return scene().spec();
    }

    /** A scene with a goal of predicting shows its first question in place of the step, as the window does. An answer follows the walk. */
    Slide slide(int position) {
        if (position > spec().until()) {
            return answer.orElseThrow().slide();
        }
        Presenter step = presenter.at(position);
        return (spec().predictions() > 0 ? step.nextQuestion().orElse(step) : step).slide();
    }
}
