package org.achci.ui.learn;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.achci.lesson.LessonScene;
import org.achci.ui.control.Controls;
import org.achci.ui.document.CurrentScene;
import org.achci.ui.work.Command;
import org.achci.ui.work.OnChange;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The scenes of a lesson that is being edited, with the buttons that change them. */
final class SceneList extends VBox {
    /** How many rows the stylesheet makes room for. */
    private static final int ROWS = 8;

    private final Lessons lessons;
    private final ListView<String> list = Controls.withId("scenes", new ListView<>());
    private final Button save;
    private boolean refreshing;

    SceneList(CurrentScene current, Lessons lessons, Authoring authoring) {
        this.lessons = lessons;
        getStyleClass().add("scene-list");
        list.setAccessibleText("The lesson's scenes");
        list.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        list.setCellFactory(view -> new TitleCell());
        OnChange.of(list.getSelectionModel().selectedIndexProperty()).run(() -> {
            int chosen = list.getSelectionModel().getSelectedIndex();
            if (!refreshing && chosen >= 0) {
                lessons.goTo(chosen);
                refresh();
            }
        });
        save = Controls.button(
                "save-lesson",
                "Save",
                Feather.SAVE,
                "Save the lesson, with its instances inside",
                () -> lessons.saveLesson(false));
        HBox tools = Controls.row(
                "tight",
                button("reword-scene", "Words", Feather.TYPE, authoring.rewordCommand()),
                button("replace-scene", "Replace", Feather.CAMERA, authoring.replaceCommand()),
                button("answer-scene", "", Feather.CHECK_SQUARE, authoring.answerCommand()),
                Controls.spacer(),
                button("scene-up", "", Feather.ARROW_UP, authoring.moveCommand(-1)),
                button("scene-down", "", Feather.ARROW_DOWN, authoring.moveCommand(1)),
                button("delete-scene", "", Feather.TRASH_2, authoring.deleteCommand()));
        HBox main = Controls.row(
                "lesson-foot",
                button("add-scene", "Add this scene", Feather.PLUS, authoring.addCommand()),
                Controls.spacer(),
                save);
        setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(tools, list, main);
        current.afterEachRefresh(this::refresh);
        refresh();
    }

    private static Button button(String id, String text, Ikon icon, Command command) {
        Button button = Controls.button(id, text, icon, command);
        button.disableProperty().bind(command.enabled().map(enabled -> !enabled));
        return button;
    }

    private void refresh() {
        lessons.document().state().filter(state -> lessons.authoring()).ifPresent(state -> {
            refreshing = true;
            List<LessonScene> scenes = state.lesson().scenes();
            Set<Integer> edited = lessons.editedScenes().keySet();
            List<String> rows = IntStream.range(0, scenes.size())
                    .mapToObj(at -> (at + 1) + ". " + (edited.contains(at) ? "(changed) " : "")
                            + scenes.get(at).title())
                    .toList();
            if (!list.getItems().equals(rows)) {
                list.getItems().setAll(rows);
            }
            if (list.getSelectionModel().getSelectedIndex() != state.index()) {
                list.getSelectionModel().select(state.index());
                list.scrollTo(Math.max(0, state.index() + 2 - ROWS));
            }
            save.setDisable(!lessons.document().worthSaving()
                    && lessons.document().file().isPresent());
            refreshing = false;
        });
    }

    /** A row that cuts a long title short, where the usual one would scroll sideways. */
    private static final class TitleCell extends TextFieldListCell<String> {
        TitleCell() {
            setPrefWidth(0);
        }
    }
}
