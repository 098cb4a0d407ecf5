package org.achci.ui.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.achci.format.text.FileNames;
import org.achci.format.text.Numbers;
import org.achci.ui.settings.Settings;

/** Asks where to read or write, starting in the folder that was used last. */
public final class PathChooser {
    private static final String LAST_FOLDER = "folder";
    private static final int MOST_NAMED = 10;

    private final Dialogs dialogs;
    private final Settings settings;

    public PathChooser(Dialogs dialogs, Settings settings) {
        this.dialogs = dialogs;
        this.settings = settings;
    }

    public Optional<Path> toOpen(String title) {
        return dialogs.open(title, lastFolder()).map(this::remembered);
    }

    public List<Path> severalToOpen(String title) {
        List<Path> chosen = dialogs.openSeveral(title, lastFolder());
        chosen.stream().findFirst().ifPresent(this::remembered);
        return chosen;
    }

    public Optional<Path> folder(String title) {
        return dialogs.folder(title, lastFolder()).map(this::remembered);
    }

    /** Asks where to save. A name typed without the ending, such as "pdf", gets it. */
    public Optional<Path> toSave(String title, String name, String ending) {
        String stem = name.replaceFirst("(?i)\\.(a?tsp|sop)(?=$|-)", "").replaceAll("[\\\\/:*?\"<>|]", "-");
        Optional<Path> typed =
                dialogs.save(title, lastFolder(), stem + "." + ending, ending).map(this::remembered);
        if (typed.isEmpty() || FileNames.ending(typed.get()).equals(ending)) {
            return typed;
        }
        Path completed = typed.get().resolveSibling(FileNames.name(typed.get()) + "." + ending);
        // The dialog has only asked about replacing the name as it was typed.
        return Optional.of(completed).filter(path -> mayReplace(List.of(path)));
    }

    /** Asks about those of the files that exist, which no file dialog has named. It is true if there are none. */
    public boolean mayReplace(List<Path> unnamed) {
        List<String> names =
                unnamed.stream().filter(Files::exists).map(FileNames::name).toList();
        if (names.isEmpty()) {
            return true;
        }
        String which = names.size() == 1 ? names.get(0) : Numbers.count(names.size(), "file");
        String listed = String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMED)))
                + (names.size() > MOST_NAMED ? ", and others" : "");
        return dialogs.confirm("Replace " + which + "?", "What is there now would be lost: " + listed + ".", "Replace");
    }

    /** Asks whether an export that has a warning is wanted at all, before asking where it goes. It is true if there is none. */
    public boolean agreesToExport(Optional<String> warning) {
        return warning.isEmpty()
                || dialogs.confirm(
                        "Start a long export?",
                        warning.get() + " It runs in the background, and can be cancelled.",
                        "Export");
    }

    /** Asks whether the files without constraints are to be marked in a layout, since another would make right tours wrong. */
    public boolean agreesToLayout(String layout) {
        return dialogs.confirm(
                "Mark in the layout “" + layout + "”?",
                "The instances have no constraints of their own. For another layout, cancel, and choose it in the toolbar first.",
                "Mark");
    }

    private Optional<Path> lastFolder() {
        return settings.path(LAST_FOLDER).filter(Files::isDirectory);
    }

    private Path remembered(Path path) {
        Optional.ofNullable(path.toAbsolutePath().getParent())
                .ifPresent(folder -> settings.put(LAST_FOLDER, folder.toString()));
        return path;
    }
}
