package org.achci.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.achci.figure.text.Sentence;
import org.achci.format.text.SafeFile;
import org.achci.problem.InputException;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.ui.document.CurrentScene;
import org.achci.ui.document.Dialogs;
import org.achci.ui.document.Document;
import org.achci.ui.document.Origin;
import org.achci.ui.learn.Lessons;
import org.achci.ui.learn.UnsavedLesson;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Worker;

/** Keeps a copy of unsaved edits beside the settings, and offers it at the next start if the program did not quit in order. */
public final class Recovery {
    private static final String SAVED = "saved";
    private static final String EDITED = "edited";

    /** The edits of an instance. The saved revision is there too, as it tells whether there is anything to save. */
    private record Edited(Revision saved, Revision edited, Optional<Origin> origin) {}

    /** All that is unsaved in a window. */
    private record Unsaved(Optional<Edited> instance, Optional<UnsavedLesson> lesson) {
        static final Unsaved NOTHING = new Unsaved(Optional.empty(), Optional.empty());

        boolean isOf(Path file) {
            return Stream.of(instance.flatMap(Edited::origin), lesson.flatMap(UnsavedLesson::origin))
                    .flatMap(Optional::stream)
                    .anyMatch(origin -> SafeFile.same(origin.path(), file));
        }

        String name() {
            return Sentence.joined(
                    " and ",
                    lesson.map(UnsavedLesson::name).orElse(""),
                    instance.map(each -> each.edited().instance().name()).orElse(""));
        }
    }

    /** A copy that a crash has left, with what it holds. */
    private record Found(RecoveryCopy copy, Unsaved edits, UnaryOperator<Scene> place) {}

    private final CurrentScene current;
    private final Jobs jobs;
    private final Document document;
    private final Lessons lessons;
    private final Dialogs dialogs;
    private final Path folder;
    private final Worker worker;
    private RecoveryCopy copy;
    private Unsaved kept = Unsaved.NOTHING;

    public Recovery(
            CurrentScene current, Document document, Jobs jobs, Lessons lessons, Settings settings, Dialogs dialogs) {
        this.lessons = lessons;
        this.current = current;
        this.jobs = jobs;
        this.document = document;
        this.dialogs = dialogs;
        this.folder = settings.beside("recovery");
        this.worker = jobs.worker("");
        this.copy = RecoveryCopy.in(folder);
        document.onEdit(edit -> keep());
        OnChange.of(document.dragging(), current.watch(lessons::unsavedWork)).run(this::keep);
    }

    /**
     * Offers the edits of each window that has crashed. Those that are taken come back in a window each.
     *
     * @param file was asked for, so this window takes no edits but those of that file
     * @param otherwise opens something else, if this window has taken none
     * @param newWindow opens a further window
     */
    public void offer(Optional<Path> file, Runnable otherwise, Supplier<Recovery> newWindow) {
        List<RecoveryCopy> copies = RecoveryCopy.abandonedIn(folder);
        if (copies.isEmpty()) {
            otherwise.run();
            return;
        }
        Worker reader = jobs.worker("");
        reader.submit(
                job -> copies.stream()
                        .map(Recovery::read)
                        .flatMap(Optional::stream)
                        .toList(),
                found -> {
                    List<Found> wanted = found.stream().filter(this::isWanted).toList();
                    // The user may have begun to work here while the copies were being read.
                    boolean free = !document.worthSaving() && !lessons.active();
                    Optional<Found> here = wanted.stream()
                            .filter(each -> free && file.map(each.edits()::isOf).orElse(true))
                            .findFirst();
                    if (here.isEmpty()) {
                        otherwise.run();
                    }
                    wanted.forEach(each -> (here.equals(Optional.of(each)) ? this : newWindow.get()).recover(each));
                    List<RecoveryCopy> legible = found.stream().map(Found::copy).toList();
                    copies.stream().filter(each -> !legible.contains(each)).forEach(this::setAside);
                });
    }

    /** Deletes the copy, as the user has saved the edits or given them up. */
    public void close() {
        copy.close();
        copy.delete();
    }

    private boolean isWanted(Found found) {
        Dialogs.Answer answer = dialogs.askAboutRecovery(found.edits().name());
        if (answer == Dialogs.Answer.DISCARD) {
            found.copy().delete();
        }
        if (answer != Dialogs.Answer.KEEP) {
            found.copy().close();
        }
        return answer == Dialogs.Answer.KEEP;
    }

    /** A damaged copy is renamed, so that it is neither lost nor offered again. */
    private void setAside(RecoveryCopy found) {
        found.close();
        Path damaged = found.path();
        Path renamed = Path.of(damaged + ".damaged");
        jobs.messages()
                .error("A copy of unsaved edits is damaged, and could not be recovered: "
                        + (damaged.toFile().renameTo(renamed.toFile()) ? renamed : damaged));
    }

    private void recover(Found found) {
        close();
        copy = found.copy();
        Unsaved edits = found.edits();
        edits.instance()
                .ifPresent(instance -> document.open(
                        scene -> found.place().apply(scene.opening(instance.edited())),
                        instance.saved(),
                        instance.origin()));
        edits.lesson()
                .ifPresent(lesson -> lessons.recover(lesson, edits.instance().isEmpty()));
        if (lessons.showsScene() && lessons.form().get().isPresent()) {
            // The words that are being written are about the picture as it was arranged.
            current.update(found.place());
        }
        jobs.messages().note("Your edits are back. They are not saved yet.");
    }

    /** It is empty if the copy is damaged. */
    private static Optional<Found> read(RecoveryCopy copy) {
        try {
            SessionFile file = SessionFile.read(copy.path());
            Optional<UnsavedLesson> lesson = file.lesson();
            Optional<Edited> instance = lesson.isEmpty() || file.hasRevision(EDITED)
                    ? Optional.of(new Edited(file.revision(SAVED), file.revision(EDITED), file.origin()))
                    : Optional.empty();
            Optional<Revision> shown = instance.map(Edited::edited)
                    .or(() -> lesson.flatMap(UnsavedLesson::state)
                            .map(state -> state.scene().spec().start().revision()));
            return Optional.of(new Found(
                    copy, new Unsaved(instance, lesson), shown.map(file::place).orElse(scene -> scene)));
        } catch (IllegalArgumentException | InputException e) {
            return Optional.empty();
        }
    }

    /** The writes and the deletion queue up on one worker, so that an old copy can never land after a newer one. */
    private void keep() {
        if (document.dragging().get()) {
            return;
        }
        Unsaved edits = new Unsaved(editedInstance(), lessons.unsavedWork());
        // Turning to another scene is no reason to write a whole lesson again.
        Unsaved essentials = new Unsaved(edits.instance(), edits.lesson().map(UnsavedLesson::atFirstScene));
        if (!essentials.equals(kept)) {
            kept = essentials;
            RecoveryCopy target = copy;
            Scene scene = current.get();
            worker.follow(job -> write(target, edits, scene), failure -> failure.ifPresent(this::warnOnce));
        }
    }

    /** An instance that a new scene is being written about is kept too, even without edits. */
    private Optional<Edited> editedInstance() {
        if (!document.worthSaving() && (lessons.showsScene() || !lessons.formChanged())) {
            return Optional.empty();
        }
        if (!SessionFile.canHold(document.instance())) {
            warnOnce("the matrix is too large to copy");
            return Optional.empty();
        }
        return Optional.of(new Edited(document.saved(), document.revision(), document.origin()));
    }

    /** Returns the reason if the copy cannot be written. */
    private static Optional<String> write(RecoveryCopy target, Unsaved edits, Scene scene) {
        if (edits.equals(Unsaved.NOTHING)) {
            target.delete();
            return Optional.empty();
        }
        try {
            SessionFile file = new SessionFile();
            file.putPlace(scene);
            edits.lesson().ifPresent(file::putLesson);
            edits.instance().ifPresent(instance -> {
                instance.origin().ifPresent(file::putOrigin);
                file.putRevision(SAVED, instance.saved());
                file.putRevision(EDITED, instance.edited());
            });
            target.write(file);
            return Optional.empty();
        } catch (InputException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    private void warnOnce(String reason) {
        jobs.messages().errorOnce("Unsaved edits would not outlast a crash: " + reason);
    }
}
