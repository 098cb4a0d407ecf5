package org.achci.ui.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.achci.format.text.FileNames;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.Messages;

/** Asks where to read or write, starting in the folder that was used last. */
public final class PathChooser {
    private static final String LAST_FOLDER = "folder";

    private final Dialogs dialogs;
    private final Settings settings;
    private final Messages messages;

    public PathChooser(Dialogs dialogs, Settings settings, Messages messages) {
        this.dialogs = dialogs;
        this.settings = settings;
        this.messages = messages;
    }

    public Optional<Path> toOpen(String title) {
        return dialogs.open(title, lastFolder()).map(this::remembered);
    }

    public List<Path> severalToOpen(String title) {
        List<Path> chosen = dialogs.openSeveral(title, lastFolder());
        chosen.stream().findFirst().ifPresent(this::remember);
        return chosen;
    }

    public Optional<Path> folder(String title) {
        return dialogs.folder(title, lastFolder()).map(this::remembered);
    }

    /** Asks where to save. A name typed without one of the file type's extensions gets the default one. */
    public Optional<Path> toSave(String title, String name, Dialogs.Kind kind) {
        String ending = "." + kind.endings().get(0);
        String stem = name.replaceFirst("(?i)\\.(a?tsp|sop)(?=$|-)", "").replaceAll("[\\\\/:*?\"<>|]", "-");
        Optional<Path> typed =
                dialogs.save(title, lastFolder(), stem + ending, kind).map(this::remembered);
        if (typed.isEmpty() || kind.endings().contains(FileNames.ending(typed.get()))) {
            return typed;
        }
        Path completed = typed.get().resolveSibling(FileNames.name(typed.get()) + ending);
        // The dialog has only asked about replacing the name as it was typed.
        if (Files.exists(completed)) {
            messages.error(completed + " is there already. To replace it, type its whole name.");
            return Optional.empty();
        }
        return Optional.of(completed);
    }

    /** Asks whether a long export is wanted at all, before asking where it goes. */
    public boolean agreesToExport(String forecast) {
        return dialogs.confirm(
                "Start a long export?", forecast + " It runs in the background, and can be cancelled.", "Export");
    }

    private Optional<Path> lastFolder() {
        return settings.path(LAST_FOLDER).filter(Files::isDirectory);
    }

    private Path remembered(Path path) {
        remember(path);
        return path;
    }

    private void remember(Path path) {
        Optional.ofNullable(path.toAbsolutePath().getParent())
                .ifPresent(folder -> settings.put(LAST_FOLDER, folder.toString()));
    }
}
