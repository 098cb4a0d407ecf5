package org.achci.ui.learn;

import atlantafx.base.theme.Styles;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.achci.figure.text.Sentence;
import org.achci.lesson.LessonScene;
import org.achci.lesson.SceneSpec;
import org.achci.lesson.Words;
import org.achci.ui.control.Controls;
import org.achci.ui.document.CurrentScene;
import org.achci.ui.document.LiveSolution;
import org.achci.ui.work.OnChange;
import org.kordamp.ikonli.feather.Feather;

/** A scene's title and words, its goal and its conclusion, over the buttons that go on. */
final class SceneCard extends VBox {
    /** The largest and the smallest type of a talk's words, in hundredths of the window's own. */
    private static final int LARGEST_TYPE = 190;

    private static final int SMALLEST_TYPE = 110;

    private final LiveSolution live;
    private final Lessons lessons;
    private final WordsView introduction = new WordsView("introduction", "introduction");
    private final Label title = Controls.withId("scene-title", Controls.paragraph("", "scene-title"));
    private final WordsView words = new WordsView("scene-words");
    private final Label task = Controls.withId("task", Controls.paragraph("", "task"));
    private final Label remark = Controls.withId("remark", Controls.paragraph(""));
    private final VBox goal = Controls.styled(new VBox(task, remark), "goal");
    private final WordsView conclusion = new WordsView("conclusion");
    private final Label away =
            Controls.paragraph("Another instance is on show. The lesson waits here.", Styles.TEXT_MUTED);

    private final Button resume;
    private final Button back;

    private final Button next;

    SceneCard(CurrentScene current, LiveSolution live, Lessons lessons, BooleanProperty presenting) {
        this.live = live;
        this.lessons = lessons;
        resume = Controls.button(
                "resume",
                "Back to this scene",
                Feather.CORNER_UP_LEFT,
                "Show the lesson's scene again",
                () -> lessons.document().state().ifPresent(state -> lessons.goTo(state.index())));
        back = Controls.button(
                "lesson-back",
                "",
                Feather.ARROW_LEFT,
                lessons.turnCommand(false).helped("Back"));
        Button reset = Controls.button("lesson-reset", "", Feather.ROTATE_CCW, lessons.resetCommand());
        next = Controls.button(
                "lesson-next",
                "Next",
                Feather.ARROW_RIGHT,
                lessons.turnCommand(true).helped("Go on"));
        next.setContentDisplay(ContentDisplay.RIGHT);
        Button finish = Controls.button("lesson-finish", "Finish", Feather.CHECK, "Close the lesson", lessons::close);
        finish.getStyleClass().add(Styles.ACCENT);
        Controls.showWhile(finish, current.watch(() -> !lessons.canTurn(true) && !lessons.authoring()), last -> last);
        HBox foot = Controls.row("lesson-foot", back, reset, Controls.spacer(), next, finish);
        Controls.showWhile(foot, current.watch(lessons::showsScene), shown -> shown);
        VBox content =
                Controls.styled(new VBox(introduction, title, words, goal, conclusion, away, resume), "scene-page");
        ScrollPane page = Controls.scrolling(content);
        VBox.setVgrow(page, Priority.ALWAYS);
        OnChange.of(presenting, page.layoutBoundsProperty(), title.textProperty(), conclusion.visibleProperty())
                .run(() -> fill(page, content, presenting.get()));
        page.setMinHeight(0);
        // The conclusion is the reward for a goal, so it must not arrive out of sight.
        OnChange.of(conclusion.visibleProperty(), title.textProperty())
                .run(() -> page.setVvalue(conclusion.isVisible() && goal.isVisible() ? 1 : 0));
        setMinHeight(0);
        getChildren().addAll(page, foot);
        current.afterEachRefresh(this::refresh);
        refresh();
    }

    /** In a talk the words get the largest type in which they fit, for the back row. */
    private static void fill(ScrollPane page, VBox content, boolean presenting) {
        content.setStyle("");
        for (int size = LARGEST_TYPE; presenting && size >= SMALLEST_TYPE; size -= 10) {
            content.setStyle("-fx-font-size: " + size / 100.0 + "em;");
            content.applyCss();
            if (content.prefHeight(page.getWidth()) <= page.getHeight()) {
                return;
            }
        }
    }

    private void refresh() {
        // The words wait for the picture that they are about.
        if (!live.catchingUp()) {
            lessons.document().state().ifPresent(this::show);
        }
    }

    private void show(LessonDocument.State state) {
        LessonScene scene = state.scene();
        SceneSpec spec = scene.spec();
        boolean showsScene = lessons.showsScene();
        ScenePlayer player = lessons.scenePlayer();
        ScenePlayer.GoalStatus goalStatus = player.goalStatus();
        boolean walking = player.canWalk(true) || player.waiting();
        boolean done = spec.goal().isPresent() ? goalStatus.met() || player.answered() : !walking;
        introduction.show(showsScene && state.index() == 0 ? state.lesson().introduction() : Words.NONE);
        words.show(showsScene ? scene.words() : Words.NONE);
        Controls.show(goal, showsScene && spec.goal().isPresent() && !player.answered());
        task.setText(spec.goal()
                .map(each -> (goalStatus.met() ? "✓ " : "") + each.task())
                .orElse(""));
        remark.setText(Sentence.joined("\n", goalStatus.met() ? "" : spec.movable(), goalStatus.remark()));
        Controls.show(remark, !remark.getText().isEmpty());
        Controls.setState(goal, "met", goalStatus.met());
        conclusion.show(showsScene && done ? scene.conclusion() : Words.NONE);
        title.setText(scene.title());
        Stream.of(away, resume).forEach(part -> Controls.show(part, !showsScene));
        back.setDisable(!lessons.canTurn(false));
        next.setText(walking ? "Next step" : done ? "Next" : player.canAnswer() ? "Answer" : "Skip");
        Controls.show(next, lessons.canTurn(true));
        if (next.getStyleClass().contains(Styles.ACCENT) != (walking || done)) {
            Styles.toggleStyleClass(next, Styles.ACCENT);
        }
    }
}
