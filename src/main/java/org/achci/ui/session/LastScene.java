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
import org.achci.lesson.Lesson;
import org.achci.lesson.file.BundledLesson;
import org.achci.lesson.file.LessonFile;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.solve.Progress;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.document.Document;
import org.achci.ui.document.Origin;
import org.achci.ui.learn.Lessons;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.Worker;

/** Stores where the window is left, and goes there again at the next start. */
public final class LastScene {
    private static final String SAVED = "saved";

    private final Workspace workspace;
    private final Document document;
    private final Lessons lessons;
    private final Path path;
    private final Worker reader;

    public LastScene(Workspace workspace, Lessons lessons, Settings settings) {
        this.workspace = workspace;
        this.document = workspace.document();
        this.lessons = lessons;
        this.path = settings.beside("scene.properties");
        this.reader = workspace.jobs().worker("Reopening");
        // Whatever the user opens meanwhile comes first.
        document.onClosing(scene -> reader.stop());
    }

    /** Opens the stored scene or lesson in the background. If that fails, the first screen stays, and a note says why. */
    public void reopen() {
        if (Files.exists(path)) {
            reader.submit(this::read, Runnable::run);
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
        Optional<Origin> lesson = lessons.document().origin().filter(origin -> lessons.showsScene());
        try {
            if (lesson.isPresent()) {
                file.putLessonOrigin(lesson.get());
            } else if (document.origin().isPresent()) {
                file.putLayout(SAVED, kept);
            } else if (SessionFile.canHold(kept.source())) {
                file.putRevision(SAVED, kept);
            } else {
                Files.deleteIfExists(path);
                return;
            }
            file.write(path);
        } catch (InputException | IOException e) {
            // A classroom machine may have a home that cannot be written, which must not get in the way of quitting.
            Logger.getLogger("org.achci").fine(e::getMessage);
        }
    }

    /** Reads on a background thread, and returns the action that the UI thread should then run. */
    private Runnable read(Progress progress) {
        try {
            SessionFile file = SessionFile.read(path);
            return file.lessonOrigin().map(lesson -> resume(lesson, progress)).orElseGet(() -> restore(file));
        } catch (InputException | IllegalArgumentException e) {
            String cause = e instanceof InputException ? e.getMessage() : path + " is damaged.";
            return () -> workspace.messages().note("What was open last time could not be opened again: " + cause);
        }
    }

    private Runnable resume(Origin stored, Progress progress) {
        Path file = stored.path();
        Origin origin = stored.own() ? Origin.ofOwnFile(file, Origin.stampOf(file)) : stored;
        Lesson lesson = stored.own()
                ? LessonFile.read(file, progress)
                : BundledLesson.valueOf(file.toString()).read(progress);
        return unlessAtWork(() -> lessons.resume(lesson, origin));
    }

    private Runnable restore(SessionFile file) {
        Optional<Origin> stored = file.origin();
        if (stored.isEmpty()) {
            return opening(file, file.revision(SAVED), stored, List.of());
        }
        Function<Instance, Revision> layout = file.layout(SAVED);
        Path source = stored.get().path();
        String stamp = Origin.stampOf(source);
        Reading reading = Inputs.instance(source, stored.get().hints());
        Origin origin = Origin.of(source, stored.get().hints(), stamp, reading);
        // Our own files hold the constraints that were on show, which pairing the nodes again could change.
        Revision revision = origin.own() ? Revision.of(reading.instance()) : layout.apply(reading.instance());
        return opening(file, revision, Optional.of(origin), reading.notes());
    }

    private Runnable opening(SessionFile file, Revision revision, Optional<Origin> origin, List<String> notes) {
        UnaryOperator<Scene> place = file.place(revision);
        return unlessAtWork(() -> {
            document.open(scene -> place.apply(scene.opening(revision)), revision, origin);
            workspace.messages().notes(notes);
        });
    }

    private Runnable unlessAtWork(Runnable open) {
        return () -> {
            if (!document.worthSaving() && !lessons.active()) {
                open.run();
            }
        };
    }
}
