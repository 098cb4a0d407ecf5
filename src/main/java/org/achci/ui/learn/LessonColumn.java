package org.achci.ui.learn;

import atlantafx.base.theme.Styles;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.achci.lesson.Lesson;
import org.achci.lesson.LessonScene;
import org.achci.ui.control.Controls;
import org.achci.ui.control.Items;
import org.achci.ui.document.CurrentScene;
import org.achci.ui.document.LiveSolution;
import org.achci.ui.settings.Appearance;
import org.achci.ui.settings.Styling;
import org.achci.ui.work.OnChange;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** All of a lesson that stands at the left of every tab: its scene's words and its list of scenes, or the form for a new one. */
public final class LessonColumn extends BorderPane {
    private final Lessons lessons;

    /** Makes the column. The action gives the keyboard back to the picture. */
    public LessonColumn(
            Appearance appearance,
            CurrentScene current,
            LiveSolution live,
            Lessons lessons,
            Authoring authoring,
            Runnable focusPicture) {
        this.lessons = lessons;
        Styling.loadItalics();
        getStyleClass().add("lesson");
        setMinHeight(0);
        SceneCard card = new SceneCard(current, live, lessons, appearance.presenting());
        VBox.setVgrow(card, Priority.ALWAYS);
        Node list =
                Controls.whenShown(current.watch(lessons::authoring), () -> new SceneList(current, lessons, authoring));
        VBox usual = new VBox(head(appearance, current, authoring), card, list);
        usual.setMinHeight(0);
        OnChange.of(lessons.form(), sceneProperty(), current.watch(lessons::active))
                .runNowToo(() -> lessons.form()
                        .get()
                        .ifPresentOrElse(
                                form -> {
                                    SceneFormView view = new SceneFormView(current, form, authoring);
                                    setCenter(view);
                                    view.focus();
                                },
                                () -> {
                                    setCenter(usual);
                                    focusPicture.run();
                                }));
    }

    private Node head(Appearance appearance, CurrentScene current, Authoring authoring) {
        LessonDocument document = lessons.document();
        Label name = Controls.withId("lesson-title", Controls.paragraph("", Styles.TEXT_MUTED, "fine"));
        name.textProperty()
                .bind(current.watch(() -> document.lesson().map(Lesson::title).orElse("")
                        + (lessons.unsavedWork().isPresent() ? " · not saved" : "")));
        MenuButton place = Controls.chooser(
                "lesson-place",
                current.watch(() -> document.state()
                        .map(state -> "Scene " + (state.index() + 1) + " of "
                                + state.lesson().scenes().size())
                        .orElse("")),
                "Go to another scene");
        place.setOnShowing(event -> place.getItems()
                .setAll(document.lesson().stream().flatMap(this::scenes).toList()));
        ToggleButton edit = Controls.toggle("edit-lesson", "", authoring.editingCommand());
        edit.setGraphic(new FontIcon(Feather.EDIT_2));
        edit.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        Button close = Controls.button("close-lesson", "", Feather.X, "Close the lesson", lessons::close);
        Stream.of(edit, close)
                .forEach(button -> Controls.showWhile(button, appearance.presenting(), presenting -> !presenting));
        return Controls.styled(
                new VBox(Controls.row("tight", place, Controls.spacer(), edit, close), name), "lesson-head");
    }

    private Stream<MenuItem> scenes(Lesson lesson) {
        return IntStream.range(0, lesson.scenes().size()).mapToObj(at -> {
            LessonScene scene = lesson.scenes().get(at);
            MenuItem item = Items.item(
                    (at + 1) + ". " + scene.title() + (lessons.met(scene) ? "  ✓" : ""), () -> lessons.goTo(at));
            item.setMnemonicParsing(false);
            return item;
        });
    }
}
