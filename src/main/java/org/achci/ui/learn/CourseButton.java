package org.achci.ui.learn;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import org.achci.lesson.file.BundledLesson;
import org.achci.ui.control.Controls;
import org.achci.ui.document.CurrentScene;
import org.kordamp.ikonli.feather.Feather;

/** The button that starts the course, or continues it. */
public final class CourseButton {
    private CourseButton() {}

    public static Button of(CurrentScene current, Lessons lessons) {
        Button button = Controls.button(
                "course",
                "Course",
                Feather.BOOK_OPEN,
                "Learn the method in about twenty minutes",
                () -> lessons.open(BundledLesson.COURSE));
        button.getStyleClass().addAll(Styles.ACCENT, "course");
        ObservableValue<Optional<String>> invitation = current.watch(lessons::invitation);
        button.textProperty().bind(invitation.map(text -> text.orElse("")));
        button.visibleProperty().bind(invitation.map(Optional::isPresent));
        return button;
    }
}
