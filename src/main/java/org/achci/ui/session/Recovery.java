package org.achci.ui.session;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.achci.problem.InputException;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.document.Dialogs;
import org.achci.ui.document.Document;
import org.achci.ui.document.Origin;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Worker;

/** Keeps a copy of unsaved edits beside the settings, and offers it at the next start if the program did not quit in order. */
public final class Recovery {
    private static final String SAVED = "saved";
    private static final String EDITED = "edited";

    /** What a copy holds.  The saved revision is there too, as it tells whether there is anything to save. */
    private record Unsaved(Revision saved, Revision edited, Optional<Origin> origin, UnaryOperator<Scene> place) {}

    private final Workspace workspace;
    private final Document document;
    private final Dialogs dialogs;
    private final Path folder;
    private final Worker worker;
    private RecoveryCopy copy;
    private boolean keeping;
    private boolean warned;

    public Recovery(Workspace workspace, Settings settings, Dialogs dialogs) {
        this.workspace = workspace;
        this.document = workspace.document();
        this.dialogs = dialogs;
        this.folder = settings.beside("recovery");
        this.worker = workspace.jobs().worker("");
        this.copy = RecoveryCopy.in(folder);
        document.onEdit(edit -> keep());
        OnChange.of(document.dragging()).run(this::keep);
    }

    /** Offers the edits that a crash has left, if there are any. Unless they are taken, the action opens something else. */
    public void offerOr(Runnable otherwise) {
        RecoveryCopy.abandonedIn(folder)
                .ifPresentOrElse(
                        found -> workspace
                                .jobs()
                                .worker("")
                                .submit(job -> read(found), edits -> offer(found, edits, otherwise)),
                        otherwise);
    }

    /** Deletes the copy, as the user has saved the edits or given them up. */
    public void close() {
        copy.close();
        copy.delete();
    }

    private void offer(RecoveryCopy found, Optional<Unsaved> edits, Runnable otherwise) {
        Dialogs.Recover answer = edits.map(each ->
                        dialogs.askAboutRecovery(each.edited().instance().name()))
                .orElse(Dialogs.Recover.LATER);
        if (answer == Dialogs.Recover.NOW) {
            close();
            copy = found;
            recover(edits.orElseThrow());
            return;
        }
        if (answer == Dialogs.Recover.NEVER) {
            found.delete();
        }
        found.close();
        otherwise.run();
        if (edits.isEmpty()) {
            setAside(found.path());
        }
    }

    /** A damaged copy is renamed, so that it is neither lost nor offered again. */
    private void setAside(Path damaged) {
        Path renamed = Path.of(damaged + ".damaged");
        workspace
                .messages()
                .error("A copy of unsaved edits is damaged, and could not be recovered: "
                        + (damaged.toFile().renameTo(renamed.toFile()) ? renamed : damaged));
    }

    private void recover(Unsaved edits) {
        document.open(
                scene -> edits.place().apply(scene.opening(edits.edited())),
                edits.saved(),
                edits.origin(),
                OptionalDouble.empty());
        workspace.messages().note("Your edits are back. They are not saved yet.");
    }

    private static Optional<Unsaved> read(RecoveryCopy found) {
        try {
            SceneFile file = SceneFile.read(found.path());
            return Optional.of(new Unsaved(file.revision(SAVED), file.revision(EDITED), file.origin(), file.place()));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** The writes and the deletion queue up on one worker, so that an old copy can never land after a newer one. */
    private void keep() {
        if (workspace.dragging()) {
            return;
        }
        boolean kept = keeping;
        keeping = document.worthSaving() && SceneFile.canHold(document.instance());
        RecoveryCopy target = copy;
        if (keeping) {
            Scene scene = workspace.scene();
            Revision saved = document.saved();
            Optional<Origin> origin = document.origin();
            worker.follow(job -> write(target, scene, saved, origin), failure -> failure.ifPresent(this::warnOnce));
        } else if (kept) {
            worker.follow(
                    job -> {
                        target.delete();
                        return true;
                    },
                    deleted -> {});
        }
    }

    /** Returns the reason if the copy cannot be written. */
    private static Optional<String> write(RecoveryCopy target, Scene scene, Revision saved, Optional<Origin> origin) {
        try {
            SceneFile file = new SceneFile();
            file.putPlace(scene);
            origin.ifPresent(file::putOrigin);
            file.putRevision(SAVED, saved);
            file.putRevision(EDITED, scene.revision());
            target.write(file);
            return Optional.empty();
        } catch (InputException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    private void warnOnce(String reason) {
        if (!warned) {
            warned = true;
            workspace.messages().note("Unsaved edits would not outlast a crash: " + reason);
        }
    }
}
