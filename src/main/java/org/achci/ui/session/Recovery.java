package org.achci.ui.session;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.achci.figure.story.Sentence;
import org.achci.lesson.Lesson;
import org.achci.problem.InputException;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.document.Dialogs;
import org.achci.ui.document.Document;
import org.achci.ui.document.Origin;
import org.achci.ui.learn.LessonDocument;
import org.achci.ui.learn.LessonHome;
import org.achci.ui.learn.Lessons;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Worker;

/** Keeps a copy of unsaved edits beside the settings, and offers it at the next start if the program did not quit in order. */
public final class Recovery {
    private static final String SAVED = "saved";
    private static final String EDITED = "edited";

    /** The edits of an instance. The saved revision is there too, as it tells whether there is anything to save. */
    private record Edited(Revision saved, Revision edited, Optional<Origin> origin, UnaryOperator<Scene> place) {}

    /** What a copy holds, which is at least one of an instance and a lesson. */
    private record Unsaved(Optional<Edited> instance, Optional<Lesson> lesson, Optional<LessonHome> home) {
        String name() {
            return Sentence.joined(
                    " and ",
                    lesson.map(LessonDocument::nameOf).orElse(""),
                    instance.map(each -> each.edited().instance().name()).orElse(""));
        }
    }

    private final Workspace workspace;
    private final Document document;
    private final Lessons lessons;
    private final Dialogs dialogs;
    private final Path folder;
    private final Worker worker;
    private RecoveryCopy copy;
    private boolean keeping;
    private boolean warned;

    public Recovery(Workspace workspace, Lessons lessons, Settings settings, Dialogs dialogs) {
        this.lessons = lessons;
        this.workspace = workspace;
        this.document = workspace.document();
        this.dialogs = dialogs;
        this.folder = settings.beside("recovery");
        this.worker = workspace.jobs().worker("");
        this.copy = RecoveryCopy.in(folder);
        document.onEdit(edit -> keep());
        lessons.document().changes().subscribe(lesson -> keep());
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
        Dialogs.Recover answer =
                edits.map(each -> dialogs.askAboutRecovery(each.name())).orElse(Dialogs.Recover.LATER);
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

    private void recover(Unsaved unsaved) {
        unsaved.instance()
                .ifPresent(edits -> document.open(
                        scene -> edits.place().apply(scene.opening(edits.edited())),
                        edits.saved(),
                        edits.origin(),
                        OptionalDouble.empty()));
        unsaved.lesson()
                .ifPresent(lesson -> lessons.recover(
                        lesson, unsaved.home(), unsaved.instance().isEmpty()));
        workspace.messages().note("Your edits are back. They are not saved yet.");
    }

    private static Optional<Unsaved> read(RecoveryCopy found) {
        try {
            SceneFile file = SceneFile.read(found.path());
            Optional<Lesson> lesson = file.lesson();
            Optional<Edited> instance = lesson.isEmpty() || file.hasRevision(EDITED)
                    ? Optional.of(new Edited(file.revision(SAVED), file.revision(EDITED), file.origin(), file.place()))
                    : Optional.empty();
            return Optional.of(new Unsaved(instance, lesson, file.lessonHome()));
        } catch (IllegalArgumentException | InputException e) {
            return Optional.empty();
        }
    }

    /** The writes and the deletion queue up on one worker, so that an old copy can never land after a newer one. */
    private void keep() {
        if (workspace.dragging()) {
            return;
        }
        boolean kept = keeping;
        boolean withInstance = document.worthSaving() && SceneFile.canHold(document.instance());
        Optional<Lesson> lesson =
                lessons.document().lesson().filter(each -> lessons.document().unsaved());
        keeping = withInstance || lesson.isPresent();
        RecoveryCopy target = copy;
        if (keeping) {
            Scene scene = workspace.scene();
            Revision saved = document.saved();
            Optional<Origin> origin = document.origin();
            Optional<LessonHome> home = lessons.document().home();
            Consumer<SceneFile> fill = file -> {
                lesson.ifPresent(each -> file.putLesson(each, home));
                if (withInstance) {
                    file.putPlace(scene);
                    origin.ifPresent(file::putOrigin);
                    file.putRevision(SAVED, saved);
                    file.putRevision(EDITED, scene.revision());
                }
            };
            worker.follow(job -> write(target, fill), failure -> failure.ifPresent(this::warnOnce));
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
    private static Optional<String> write(RecoveryCopy target, Consumer<SceneFile> fill) {
        try {
            SceneFile file = new SceneFile();
            fill.accept(file);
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
