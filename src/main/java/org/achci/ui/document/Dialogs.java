package org.achci.ui.document;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import org.achci.figure.walkthrough.Answer;

/** Shows the operating system's file dialogs, and JavaFX alerts for questions. They need a display, so tests override them. */
public class Dialogs {
    /** What to do about unsaved edits. To keep them is to save them, or to recover them after a crash. */
    public enum Answer {
        KEEP,
        DISCARD,
        CANCEL
    }

    private final Window owner;

    public Dialogs(Window owner) {
        this.owner = owner;
    }

    /** It has no filters: a format is detected from the content, so a readable file can have any name. */
    public Optional<Path> open(String title, Optional<Path> folder) {
        return choose(chooser(title, folder)::showOpenDialog);
    }

    /** Asks for one file or several. The list is empty if the user cancels. */
    public List<Path> openSeveral(String title, Optional<Path> folder) {
        FileChooser chooser = chooser(title, folder);

        return InputBlock.during(() -> Optional.ofNullable(chooser.showOpenMultipleDialog(owner))).stream()
                .flatMap(List::stream)
                .map(File::toPath)
                .toList();
    }

    public Optional<Path> save(String title, Optional<Path> folder, String name, String ending) {
        FileChooser chooser = chooser(title, folder);
        chooser.setInitialFileName(name);
        chooser.getExtensionFilters().add(new ExtensionFilter(ending.toUpperCase(Locale.ROOT), "*." + ending));
        return choose(chooser::showSaveDialog);
    }

    public Optional<Path> folder(String title, Optional<Path> folder) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        folder.map(Path::toFile).ifPresent(chooser::setInitialDirectory);
        return choose(chooser::showDialog);
    }

    public Answer askAboutUnsaved(String name) {
        return askAboutEdits("Save", name, "They are lost if you do not.", ButtonType.CANCEL);
    }

    public Answer askAboutRecovery(String name) {
        ButtonType later = new ButtonType("Ask next time", ButtonBar.ButtonData.CANCEL_CLOSE);
        return askAboutEdits("Recover", name, "The program ended before they were saved.", later);
    }

    private Answer askAboutEdits(String verb, String name, String explanation, ButtonType cancel) {
        ButtonType keep = new ButtonType("_" + verb, ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType("_Discard edits", ButtonBar.ButtonData.NO);
        return ask("Unsaved edits", verb + " your edits to " + name + "?", explanation, keep, discard, cancel)
                .map(Map.of(keep, Answer.KEEP, discard, Answer.DISCARD)::get)
                .orElse(Answer.CANCEL);
    }

    /** Asks whether to go on with an action that loses work or takes long. Enter means no. */
    public boolean confirm(String question, String consequence, String action) {
        ButtonType yes = new ButtonType(action, ButtonBar.ButtonData.YES);
        return ask(action, question, consequence, ButtonType.CANCEL, yes).equals(Optional.of(yes));
    }

    /** Enter gives the first answer, which must be one that loses nothing. */
    private Optional<ButtonType> ask(String title, String question, String consequence, ButtonType... answers) {
        Alert alert = new Alert(Alert.AlertType.CONFIRMATION, consequence, answers);
        alert.initOwner(owner);
        alert.setTitle(title);
        alert.setHeaderText(question);
        for (ButtonType answer : answers) {
            ((Button) alert.getDialogPane().lookupButton(answer)).setDefaultButton(answer.equals(answers[0]));
        }
        return InputBlock.during(alert::showAndWait);
    }

    private Optional<Path> choose(Function<Window, File> dialog) {
        return InputBlock.during(() -> Optional.ofNullable(dialog.apply(owner))).map(File::toPath);
    }

    private static FileChooser chooser(String title, Optional<Path> folder) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        folder.map(Path::toFile).ifPresent(chooser::setInitialDirectory);
        return chooser;
    }
}
