package org.achci.ui.learn;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.achci.ui.control.Controls;
import org.achci.ui.work.OnChange;
import org.kordamp.ikonli.feather.Feather;

/** The card above the canvas with a lesson's text, and the next thing to try. */
public final class LessonCard extends HBox {
    private final Lessons lessons;
    private final Label number = Controls.finePrint("");
    private final Label title = Controls.withId("lesson-title", Controls.paragraph("", "heading"));
    private final Label text = Controls.paragraph("");
    private final Label task = Controls.withId("task", Controls.paragraph("", "task"));
    private final Button previous;
    private final Button next;

    public LessonCard(Lessons lessons, ObservableValue<Boolean> overCanvas) {
        this.lessons = lessons;
        this.previous = Controls.button(
                "previous-lesson", "", Feather.ARROW_LEFT, "Go back to the lesson before", () -> go(-1));
        this.next = Controls.button(
                "next-lesson", "Next lesson", Feather.ARROW_RIGHT, "Go on to the next lesson", () -> go(1));
        getStyleClass().addAll("row", "lesson");
        VBox head = Controls.styled(new VBox(number, title), "lesson-head");
        VBox body = new VBox(3, text, task);
        body.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(body, Priority.ALWAYS);
        Button close = Controls.button("close-lesson", "", Feather.X, "Close the lesson", lessons::close);
        getChildren().addAll(head, body, Controls.row("tight", previous, next, close));
        setMinHeight(USE_PREF_SIZE);
        OnChange.of(lessons.current(), lessons.done, overCanvas).runNowToo(() -> {
            Controls.show(
                    this, overCanvas.getValue() && lessons.current().getValue().isPresent());
            lessons.current().getValue().ifPresent(this::show);
        });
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
