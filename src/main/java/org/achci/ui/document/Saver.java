package org.achci.ui.document;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.achci.format.text.FileNames;
import org.achci.format.text.SafeFile;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Messages;
import org.achci.ui.work.Worker;

/** Saves an instance or a lesson in the background, and asks before its edits are lost. */
public final class Saver {
    private final Editable<?> document;
    private final Dialogs dialogs;
    private final PathChooser paths;
    private final Settings settings;
    private final Messages messages;
    private final Worker writer;

    /** The queue of saves, headed by the running one. They run in order, so the file ends up with the last one. */
    private final Deque<Runnable> saves = new ArrayDeque<>();

    public Saver(Editable<?> document, Dialogs dialogs, PathChooser paths, Settings settings, Jobs jobs) {
        this.document = document;
        this.dialogs = dialogs;
        this.paths = paths;
        this.settings = settings;
        this.messages = jobs.messages();
        this.writer = jobs.worker("Saving");
        writer.onGivenUp(this::startNextSave);
    }

    /** Runs the action now if all is saved, else after the user has saved or given up the edits. */
    public void unlessEditsAreLost(Runnable action) {
        Dialogs.Answer answer =
                document.worthSaving() ? dialogs.askAboutUnsaved(document.name()) : Dialogs.Answer.DISCARD;
        if (answer == Dialogs.Answer.DISCARD) {
            action.run();
        } else if (answer == Dialogs.Answer.KEEP) {
            // Ask again afterwards, in case there was another edit while the file was being written.
            save(false, () -> unlessEditsAreLost(action));
        }
    }

    /**
     * Saves, and runs the action once the file is written.
     *
     * @param elsewhere whether to ask where, even if the document has a file
     */
    public void save(boolean elsewhere, Runnable then) {
        // A file that was being read may replace the document while a dialog is open, and must not be saved in its
        // place.
        BooleanSupplier stillOpen = document.stillOpen();
        Optional<Path> known = document.file().filter(file -> !elsewhere);
        if (!document.maySave(dialogs) || (known.isPresent() && !mayReplaceOwnFile())) {
            return;
        }
        known.or(() -> document.askWhereToSave(paths)).ifPresent(path -> {
            if (stillOpen.getAsBoolean()) {
                write(path, stillOpen, then);
            } else {
                messages.error("Nothing was saved, as another file was opened meanwhile.");
            }
        });
    }

    /** A save that is still being written has changed the file itself, so only the first in a queue can tell. */
    private boolean mayReplaceOwnFile() {
        Optional<Origin> changed = document.origin().filter(file -> saves.isEmpty() && file.changedElsewhere());
        return changed.isEmpty()
                || dialogs.confirm(
                        "Replace the changes that were made to "
                                + FileNames.name(changed.get().path()) + " elsewhere?",
                        "Another window or program has written the file since you opened or saved it. To keep both,"
                                + " cancel, and use Save as.",
                        "Replace");
    }

    private void write(Path path, BooleanSupplier stillOpen, Runnable then) {
        Editable.Save save = document.saveTo(path);
        saves.add(() -> writer.submit(
                job -> {
                    SafeFile.writeText(path, out -> {
                        save.content().writeTo(out);
                        job.commit();
                    });
                    return Origin.ofOwnFile(path, Origin.stampOf(path));
                },
                file -> {
                    if (stillOpen.getAsBoolean()) {
                        document.setOrigin(file);
                        save.onWritten().run();
                    }
                    settings.addRecentFile(path);
                    messages.note("Saved " + path);
                    startNextSave();
                    then.run();
                }));
        if (saves.size() == 1) {
            saves.element().run();
        }
    }

    private void startNextSave() {
        saves.remove();
        Optional.ofNullable(saves.peek()).ifPresent(Runnable::run);
    }
}
