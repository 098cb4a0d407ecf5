package org.achci.ui.learn;

import atlantafx.base.theme.Styles;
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

/** The strip above the canvas with a lesson's text, and something to try. */
public final class LessonCard extends HBox {
    public LessonCard(Lessons lessons, ObservableValue<Boolean> overCanvas) {
        getStyleClass().addAll("row", "lesson");
        Label number = Controls.label("", Styles.TEXT_MUTED, "fine");
        Label title = Controls.paragraph("", "heading");
        Label text = Controls.paragraph("");
        Label task = Controls.paragraph("", "task");
        title.setId("lesson-title");
        VBox head = new VBox(number, title);
        head.getStyleClass().add("lesson-head");
        VBox body = new VBox(3, text, task);
        body.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(body, Priority.ALWAYS);
        Button next = Controls.button(
                "next-lesson",
                "Next",
                Feather.ARROW_RIGHT,
                "Go on to the next lesson",
                () -> lessons.current().getValue().flatMap(Lesson::next).ifPresent(lessons::start));
        getChildren()
                .addAll(
                        head,
                        body,
                        next,
                        Controls.button("close-lesson", "", Feather.X, "Close the lesson", lessons::close));
        setMinHeight(USE_PREF_SIZE);
        OnChange.runNowToo(
                () -> {
                    Controls.show(
                            this,
                            overCanvas.getValue()
                                    && lessons.current().getValue().isPresent());
                    lessons.current().getValue().ifPresent(lesson -> {
                        number.setText("Lesson " + lesson.number() + " of " + Lesson.values().length);
                        title.setText(lesson.title());
                        text.setText(lesson.text());
                        task.setText("Try: " + lesson.task());
                        Controls.show(next, lesson.next().isPresent());
                    });
                },
                lessons.current(),
                overCanvas);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }
}
