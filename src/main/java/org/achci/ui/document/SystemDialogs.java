package org.achci.ui.document;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** The real dialogs. */
public final class SystemDialogs implements Dialogs {
    private final Window owner;

    public SystemDialogs(Window owner) {
        this.owner = owner;
    }

    /** Shows all files, because a format is told from the content. */
    @Override
    public Optional<Path> open(String title, Optional<Path> folder) {
        return choose(chooser(title, folder)::showOpenDialog);
    }

    @Override
    public Optional<Path> save(String title, Optional<Path> folder, String name, Kind kind) {
        FileChooser chooser = chooser(title, folder);
        chooser.setInitialFileName(name);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        kind.title(),
                        kind.endings().stream().map(ending -> "*." + ending).toList()));
        return choose(chooser::showSaveDialog);
    }

    @Override
    public Optional<Path> folder(String title, Optional<Path> folder) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        folder.map(Path::toFile).ifPresent(chooser::setInitialDirectory);
        return choose(chooser::showDialog);
    }

    @Override
    public Choice askAboutUnsaved(String name) {
        ButtonType save = new ButtonType("_Save", ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType("_Discard edits", ButtonBar.ButtonData.NO);
        Alert alert = new Alert(
                Alert.AlertType.CONFIRMATION, "They are lost if you do not.", save, discard, ButtonType.CANCEL);
        alert.initOwner(owner);
        alert.setTitle("Unsaved edits");
        alert.setHeaderText("Save your edits to " + name + "?");
        return InputBlock.during(alert::showAndWait)
                .map(Map.of(save, Choice.SAVE, discard, Choice.DISCARD)::get)
                .orElse(Choice.CANCEL);
    }

    @Override
    public boolean confirm(String question, String consequence, String action) {
        ButtonType yes = new ButtonType(action, ButtonBar.ButtonData.YES);
        Alert alert = new Alert(Alert.AlertType.WARNING, consequence, yes, ButtonType.CANCEL);
        alert.initOwner(owner);
        alert.setTitle("Own constraints");
        alert.setHeaderText(question);
        return InputBlock.during(alert::showAndWait).equals(Optional.of(yes));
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
