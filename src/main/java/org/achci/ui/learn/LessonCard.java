package org.achci.ui.learn;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.achci.ui.control.Controls;
import org.achci.ui.work.OnChange;
import org.kordamp.ikonli.feather.Feather;

/** The card with a lesson's text, and the next thing to try. */
public final class LessonCard extends VBox {
    private final Lessons lessons;
    private final Label number = Controls.finePrint("");
    private final Label title = Controls.withId("lesson-title", Controls.paragraph("", "heading"));
    private final Label text = Controls.paragraph("");
    private final Label task = Controls.withId("task", Controls.paragraph("", "task"));
    private final Button previous;
    private final Button next;

    public LessonCard(Lessons lessons) {
        this.lessons = lessons;
        this.previous = Controls.button(
                "previous-lesson", "", Feather.ARROW_LEFT, "Go back to the lesson before", () -> go(-1));
        this.next =
                Controls.button("next-lesson", "Next", Feather.ARROW_RIGHT, "Go on to the next lesson", () -> go(1));
        getStyleClass().add("lesson");
        VBox head = Controls.styled(new VBox(number, title), "lesson-head");
        HBox.setHgrow(head, Priority.ALWAYS);
        Button close = Controls.button("close-lesson", "", Feather.X, "Close the lesson", lessons::close);
        getChildren().addAll(Controls.row("tight", head, previous, next, close), text, task);
        setMinHeight(USE_PREF_SIZE);
        OnChange.of(lessons.current(), lessons.done)
                .runNowToo(() -> lessons.current().getValue().ifPresent(this::show));
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    private void go(int offset) {
        Optional<Lesson> current = lessons.current().getValue();
        current.flatMap(lesson -> Course.from(lesson, offset)).ifPresent(lessons::start);
    }

    private void show(Lesson lesson) {
        int done = lessons.done.get();
        boolean finished = done >= lesson.tasks().size();
        number.setText("Lesson " + Course.number(lesson) + " of " + Course.LESSONS.size());
        title.setText(lesson.title());
        text.setText(lesson.text());
        String lead = finished ? "✓ Done. " : done == 0 ? "Try: " : "✓ Now: ";
        task.setText(
                lead + (finished ? lesson.moral() : lesson.tasks().get(done).text()));
        Controls.setState(task, "done", finished);
        previous.setDisable(Course.from(lesson, -1).isEmpty());
        next.setDisable(Course.from(lesson, 1).isEmpty());
        next.getStyleClass().remove(Styles.ACCENT);
        if (finished && !next.isDisable()) {
            next.getStyleClass().add(Styles.ACCENT);
        }
    }
}
