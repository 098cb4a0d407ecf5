package org.achci.ui.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.logging.Logger;
import org.achci.format.Inputs;
import org.achci.format.Reading;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.document.Document;
import org.achci.ui.document.Origin;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.Worker;

/** Stores where the window is left, and goes there again at the next start. */
public final class LastScene {
    private static final String SAVED = "saved";

    private final Workspace workspace;
    private final Document document;
    private final Settings settings;
    private final Worker reader;

    public LastScene(Workspace workspace, Settings settings) {
        this.workspace = workspace;
        this.document = workspace.document();
        this.settings = settings;
        this.reader = workspace.jobs().worker("Reopening");
        // Whatever the user opens meanwhile comes first.
        document.onClosing(scene -> reader.stop());
    }

    /** Opens the stored scene in the background. If that fails, the first screen stays, and a note says why. */
    public void reopen() {
        if (!settings.damaged() && Files.exists(path())) {
            reader.submit(job -> read(), Runnable::run);
        }
    }

    /** Stores the scene, without any edits that the user has chosen not to save. */
    public void store() {
        if (reader.busy().get()) {
            return;
        }
        Revision kept = document.worthSaving() ? document.saved() : document.revision();
        SessionFile file = new SessionFile();
        file.putPlace(workspace.scene());
        document.origin().ifPresent(file::putOrigin);
        try {
            if (document.origin().isPresent()) {
                file.putLayout(SAVED, kept);
            } else if (SessionFile.canHold(kept.source())) {
                file.putRevision(SAVED, kept);
            } else {
                Files.deleteIfExists(path());
                return;
            }
            file.write(path());
        } catch (InputException | IOException e) {
            // A classroom machine may have a home that cannot be written, which must not get in the way of quitting.
            Logger.getLogger("org.achci").fine(e::getMessage);
        }
    }

    private Path path() {
        return settings.beside("scene.properties");
    }

    /** Reads on a background thread, and returns the action that the UI thread should then run. */
    private Runnable read() {
        try {
            return restore(SessionFile.read(path()));
        } catch (InputException e) {
            return () -> workspace
                    .messages()
                    .note("The file that was open last time could not be opened again: " + e.getMessage());
        } catch (IllegalArgumentException e) {
            return () -> workspace
                    .messages()
                    .note(path() + " is damaged, so the window could not reopen where it was left.");
        }
    }

    private Runnable restore(SessionFile file) {
        Optional<Origin> stored = file.origin();
        if (stored.isEmpty()) {
            return opening(file, file.revision(SAVED), stored, List.of());
        }
        Function<Instance, Revision> layout = file.layout(SAVED);
        Path path = stored.get().path();
        String stamp = Origin.stampOf(path);
        Reading reading = Inputs.instance(path, stored.get().hints());
        Origin origin = Origin.of(path, stored.get().hints(), stamp, reading);
        // Our own files hold the constraints that were on show, which pairing the nodes again could change.
        Revision revision = origin.own() ? Revision.of(reading.instance()) : layout.apply(reading.instance());
        return opening(file, revision, Optional.of(origin), reading.notes());
    }

    private Runnable opening(SessionFile file, Revision revision, Optional<Origin> origin, List<String> notes) {
        UnaryOperator<Scene> place = file.place(revision);
        return () -> {
            if (!document.worthSaving()) {
                document.open(scene -> place.apply(scene.opening(revision)), revision, origin);
                workspace.messages().notes(notes);
            }
        };
    }
}
