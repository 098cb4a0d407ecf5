package org.achci.ui.learn;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.achci.scene.StepAxis;
import org.achci.ui.control.Controls;
import org.achci.ui.document.CurrentScene;
import org.kordamp.ikonli.feather.Feather;

/** The fields of a {@link SceneForm}. It stands beside the picture, so that the scene can be arranged while it is written. */
final class SceneFormView extends VBox {
    private static final int MOST_STEPS = 9_999;

    private final VBox fields = Controls.styled(new VBox(), "scene-form");
    private final TextField title;

    SceneFormView(CurrentScene current, SceneForm form, Authoring authoring) {
        fields.getChildren().add(Controls.paragraph(form.purpose.title, "heading"));
        if (form.purpose != SceneForm.Purpose.REWORD) {
            fields.getChildren()
                    .add(Controls.paragraph(
                            "It takes the picture as it is, with the details that are switched on.",
                            Styles.TEXT_MUTED,
                            "fine"));
        }
        add("Lesson", text(new TextField(), "lesson-name", "The title of the whole lesson", form.lessonTitle));
        title = text(new TextField(), "scene-name", "The title of this scene", form.title);
        add("Title", title);
        fields.getChildren()
                .add(area(
                        "scene-text",
                        "Words to show with the scene. **Bold**, *italic* and lists work.",
                        5,
                        form.words));

        Spinner<Integer> further = Controls.spinner(
                "further-steps",
                0,
                MOST_STEPS,
                form.furtherSteps.get(),
                "How many steps Page Down takes before it goes to the next scene");
        form.furtherSteps.bind(further.valueProperty());
        HBox walk = Controls.row(
                "field", Controls.caption("Then walk on for", further), further, Controls.caption("steps", further));
        Controls.showWhile(walk, current.watch(() -> StepAxis.of(current.get())), kind -> kind != StepAxis.NONE);
        fields.getChildren().add(walk);

        add(
                "Goal",
                choice(
                        "scene-goal",
                        List.of(GoalKind.values()),
                        kind -> kind.title,
                        "What a learner is to do",
                        form.goal));
        HBox value = add("", text(new TextField(), "goal-value", "The goal's number or node", form.goalValue));
        ((Label) value.getChildren().get(0)).textProperty().bind(form.goal.map(kind -> kind.needs));
        Controls.showWhile(value, form.goal, kind -> !kind.needs.isEmpty());
        List<SceneForm.Movable> movables = Stream.of(SceneForm.Movable.values())
                .filter(each -> each != SceneForm.Movable.AS_BEFORE || form.movable.get() == each)
                .toList();
        add(
                "Movable",
                choice("scene-movable", movables, each -> each.title, "Which nodes may be dragged", form.movable));
        fields.getChildren()
                .add(area(
                        "scene-conclusion",
                        "Words to show once the goal is met, or the walk is over",
                        2,
                        form.conclusion));

        Label refusal = Controls.withId("scene-refusal", Controls.paragraph("", Styles.DANGER, "refusal"));
        refusal.textProperty().bind(form.refusal);
        Controls.showWhile(refusal, form.refusal, reason -> !reason.isEmpty());
        Button submit = Controls.button("submit-scene", form.purpose.verb, Feather.CHECK, form.purpose.title, () -> {
            further.commitValue();
            authoring.submit();
        });
        submit.getStyleClass().add(Styles.ACCENT);
        title.setOnAction(event -> submit.fire());
        Button cancel =
                Controls.button("cancel-scene", "Cancel", Feather.X, "Leave the lesson as it is", authoring::cancel);
        setMinHeight(0);
        getChildren()
                .addAll(
                        Controls.scrolling(fields),
                        refusal,
                        Controls.row("lesson-foot", cancel, Controls.spacer(), submit));
    }

    /** Puts the cursor where the writing starts. */
    void focus() {
        applyCss();
        title.requestFocus();
    }

    private HBox add(String caption, Control control) {
        Label label = Controls.caption(caption, control);
        Controls.width(label, 62);
        control.setMaxWidth(Double.MAX_VALUE);
        control.setPrefWidth(0);
        HBox.setHgrow(control, Priority.ALWAYS);
        HBox row = Controls.row("field", label, control);
        fields.getChildren().add(row);
        return row;
    }

    private static <C extends TextInputControl> C text(C field, String id, String description, StringProperty value) {
        field.textProperty().bindBidirectional(value);
        return Controls.described(field, id, description);
    }

    private static TextArea area(String id, String prompt, int rows, StringProperty value) {
        TextArea area = text(new TextArea(), id, prompt, value);
        area.setPromptText(prompt);
        area.setWrapText(true);
        area.setPrefRowCount(rows);
        area.setMinHeight(USE_PREF_SIZE);
        VBox.setVgrow(area, Priority.SOMETIMES);
        // A text area would take Tab as a character, and trap the keyboard. It passes on Tab with Ctrl.
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                area.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            }
        });
        return area;
    }

    private static <T> ComboBox<T> choice(
            String id, List<T> options, Function<T, String> title, String description, ObjectProperty<T> value) {
        ComboBox<T> box = Controls.choice(id, title, description);
        box.getItems().setAll(options);
        box.valueProperty().bindBidirectional(value);
        return box;
    }
}
