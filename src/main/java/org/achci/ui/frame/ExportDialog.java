package org.achci.ui.frame;

import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Spinner;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.achci.ui.control.Controls;
import org.achci.ui.document.InputBlock;
import org.achci.ui.work.OnChange;
import org.achci.worksheet.ClassSet;

/** Asks what to export and in which format, with the options that belong to that choice. It keeps its last answers. */
final class ExportDialog {
    private static final ButtonType EXPORT = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);

    private final Exports exports;
    private final Window owner;
    private final HBox content;
    private final ObjectProperty<Export> chosen = new SimpleObjectProperty<>(Export.PICTURE_PNG);
    private final ToggleGroup subjects = new ToggleGroup();
    private final Spinner<Integer> students =
            Controls.spinner("copies", 1, ClassSet.MOST_COPIES, 25, "Each student gets a different instance");
    private final Spinner<Integer> seed =
            Controls.spinner("class-seed", 0, Integer.MAX_VALUE, 1, "The same seed gives the same sheets");
    private final CheckBox instanceFiles = Controls.described(
            new CheckBox("With each sheet's instance as a file"),
            "class-instances",
            "They go into a folder beside the sheets");

    ExportDialog(Window owner, Exports exports, ObservableValue<Boolean> lessonOpen) {
        this.owner = owner;
        this.exports = exports;
        VBox left = Controls.styled(new VBox(), "subjects");
        VBox right = Controls.styled(new VBox(), "formats");
        for (Export.Subject subject : Export.Subject.values()) {
            RadioButton button = radio(
                    "export-",
                    subject,
                    subject.title,
                    subjects,
                    subject.formats().get(0));
            if (subject == Export.Subject.LESSON) {
                button.disableProperty().bind(lessonOpen.map(open -> !open));
            }
            left.getChildren().add(button);
        }
        Node options = options();
        ObservableValue<Export.Subject> subject = chosen.map(export -> export.subject);
        OnChange.of(subject).runNowToo(() -> right.getChildren().setAll(formats(subject.getValue()), options));
        HBox.setHgrow(right, Priority.ALWAYS);

        content = Controls.styled(new HBox(left, right), "export");
    }

    void show() {
        if (!(subjects.getSelectedToggle() instanceof RadioButton last) || last.isDisabled()) {
            subjects.selectToggle(subjects.getToggles().get(0));
        }
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle("What to export");
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().setAll(EXPORT, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(EXPORT).setId("export-confirm");
        // A radio button or a check box would keep Enter to itself.
        dialog.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && !(event.getTarget() instanceof Button)) {
                event.consume();
                ((Button) dialog.getDialogPane().lookupButton(EXPORT)).fire();
            }
        });
        dialog.setOnShown(
                event -> WindowSize.insist(dialog.getDialogPane().getScene().getWindow()));

        Runnable unblock = InputBlock.begin();
        dialog.setOnHidden(event -> {
            unblock.run();
            if (EXPORT.equals(dialog.getResult())) {
                Stream.of(students, seed).forEach(Spinner::commitValue);
                exports.run(
                        chosen.get(),
                        new Exports.ClassOptions(students.getValue(), seed.getValue(), instanceFiles.isSelected()));
            }
        });

        dialog.show();
        ((Node) subjects.getSelectedToggle()).requestFocus();
    }

    private Node formats(Export.Subject subject) {
        VBox column = new VBox(10, Controls.label(subject.heading, "heading"));
        ToggleGroup group = new ToggleGroup();
        for (Export export : subject.formats()) {
            RadioButton button = radio("format-", export, export.format, group, export);
            button.setAccessibleHelp(export.description);
            button.setSelected(export == chosen.get());
            Label description = Controls.styled(Controls.finePrint(export.description), "description");
            column.getChildren().add(new VBox(1, button, description));
        }
        return column;
    }

    private Node options() {
        CheckBox given = Controls.withId("second-given", new CheckBox("With the second direction given"));
        given.selectedProperty().bindBidirectional(exports.secondGiven());
        HBox numbers =
                new HBox(8, Controls.caption("Students", students), students, Controls.caption("Seed", seed), seed);
        numbers.getStyleClass().add("row");

        Controls.showWhile(given, chosen, export -> export == Export.WORKSHEET || export == Export.CLASS_SET);
        Stream.of(numbers, instanceFiles).forEach(part -> Controls.showWhile(part, chosen, Export.CLASS_SET::equals));
        return new VBox(10, numbers, given, instanceFiles);
    }

    private RadioButton radio(String prefix, Enum<?> value, String text, ToggleGroup group, Export choice) {
        RadioButton button = Controls.withId(prefix + value.name().toLowerCase(Locale.ROOT), new RadioButton(text));
        button.setToggleGroup(group);
        // The arrow keys select within a group without firing an action.
        OnChange.of(button.selectedProperty()).run(() -> {
            if (button.isSelected()) {
                chosen.set(choice);
            }
        });
        return button;
    }
}
