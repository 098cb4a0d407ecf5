package org.achci.ui.session;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.story.Sentence;
import org.achci.format.text.SafeFile;
import org.achci.problem.InputException;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.document.Dialogs;
import org.achci.ui.document.Document;
import org.achci.ui.document.Origin;
import org.achci.ui.learn.LessonLocation;
import org.achci.ui.learn.Lessons;
import org.achci.ui.learn.UnsavedLesson;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Worker;

/** Keeps a copy of unsaved edits beside the settings, and offers it at the next start if the program did not quit in order. */
public final class Recovery {
    private static final String SAVED = "saved";
    private static final String EDITED = "edited";

    /** The edits of an instance. The saved revision is there too, as it tells whether there is anything to save. */
    private record Edited(Revision saved, Revision edited, Optional<Origin> origin) {}

    /** What a copy holds, which is at least one of an instance and a lesson. */
    private record Unsaved(Optional<Edited> instance, Optional<UnsavedLesson> lesson, UnaryOperator<Scene> place) {
        boolean isOf(Path file) {
            return Stream.of(
                            instance.flatMap(Edited::origin),
                            lesson.flatMap(UnsavedLesson::home).flatMap(LessonLocation::file))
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
        OnChange.of(document.dragging(), workspace.current().watch(lessons::unsavedWork))
                .run(this::keep);
    }

    /**
     * Offers the edits of each window that has crashed. Those that are taken come back in a window each.
     *
     * @param file was asked for, so this window takes no edits but those of that file
     * @param otherwise opens something else, if this window has taken none
     * @param newWindow opens a further window
     */
    public void offer(Optional<Path> file, Runnable otherwise, Supplier<Recovery> newWindow) {
        List<RecoveryCopy> found = RecoveryCopy.abandonedIn(folder);
        if (found.isEmpty()) {
            otherwise.run();
            return;
        }
        workspace
                .jobs()
                .worker("")
                .submit(job -> found.stream().map(Recovery::read).toList(), contents -> {
                    Map<RecoveryCopy, Unsaved> wanted = new LinkedHashMap<>();
                    for (int at = 0; at < found.size(); at++) {
                        RecoveryCopy each = found.get(at);
                        contents.get(at)
                                .filter(edits -> isWanted(each, edits))
                                .ifPresent(edits -> wanted.put(each, edits));
                    }
                    // The user may have begun to work here while the copies were being read.
                    boolean free = !document.worthSaving() && !lessons.active();
                    Optional<RecoveryCopy> here = wanted.entrySet().stream()
                            .filter(each ->
                                    free && file.map(each.getValue()::isOf).orElse(true))
                            .map(Map.Entry::getKey)
                            .findFirst();
                    if (here.isEmpty()) {
                        otherwise.run();
                    }
                    wanted.forEach((each, edits) ->
                            (here.equals(Optional.of(each)) ? this : newWindow.get()).recover(each, edits));
                    IntStream.range(0, found.size())
                            .filter(at -> contents.get(at).isEmpty())
                            .mapToObj(found::get)
                            .forEach(this::setAside);
                });
    }

    /** Deletes the copy, as the user has saved the edits or given them up. */
    public void close() {
        copy.close();
        copy.delete();
    }

    private boolean isWanted(RecoveryCopy found, Unsaved edits) {
        Dialogs.Recover answer = dialogs.askAboutRecovery(edits.name());
        if (answer == Dialogs.Recover.NEVER) {
            found.delete();
        }
        if (answer != Dialogs.Recover.NOW) {
            found.close();
        }
        return answer == Dialogs.Recover.NOW;
    }

    /** A damaged copy is renamed, so that it is neither lost nor offered again. */
    private void setAside(RecoveryCopy found) {
        found.close();
        Path damaged = found.path();
        Path renamed = Path.of(damaged + ".damaged");
        workspace
                .messages()
                .error("A copy of unsaved edits is damaged, and could not be recovered: "
                        + (damaged.toFile().renameTo(renamed.toFile()) ? renamed : damaged));
    }

    private void recover(RecoveryCopy found, Unsaved unsaved) {
        close();
        copy = found;
        unsaved.instance()
                .ifPresent(edits -> document.open(
                        scene -> unsaved.place().apply(scene.opening(edits.edited())), edits.saved(), edits.origin()));
        unsaved.lesson().ifPresent(lessons::recover);
        if (lessons.showsScene() && lessons.form().get().isPresent()) {
            // The words that are being written are about the picture as it was arranged.
            workspace.update(unsaved.place());
        }
        workspace.messages().note("Your edits are back. They are not saved yet.");
    }

    private static Optional<Unsaved> read(RecoveryCopy found) {
        try {
            SessionFile file = SessionFile.read(found.path());
            Optional<UnsavedLesson> lesson = file.lesson();
            Optional<Edited> instance = lesson.isEmpty() || file.hasRevision(EDITED)
                    ? Optional.of(new Edited(file.revision(SAVED), file.revision(EDITED), file.origin()))
                    : Optional.empty();
            Optional<Revision> shown = instance.map(Edited::edited)
                    .or(() -> lesson.flatMap(UnsavedLesson::state)
                            .map(state -> state.scene().spec().start().revision()));
            return Optional.of(
                    new Unsaved(instance, lesson, shown.map(file::place).orElse(scene -> scene)));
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
        Optional<UnsavedLesson> lesson = lessons.unsavedWork();
        boolean wanted = document.worthSaving()
                || lesson.filter(work -> !work.showsScene() && !work.form().isEmpty())
                        .isPresent();
        boolean withInstance = wanted && SessionFile.canHold(document.instance());
        if (wanted && !withInstance) {
            warnOnce("the matrix is too large to copy");
        }
        keeping = withInstance || lesson.isPresent();
        RecoveryCopy target = copy;
        if (keeping) {
            Scene scene = workspace.scene();
            Revision saved = document.saved();
            Optional<Origin> origin = document.origin();

            Consumer<SessionFile> fill = file -> {
                lesson.ifPresent(file::putLesson);
                file.putPlace(scene);
                if (withInstance) {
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
    private static Optional<String> write(RecoveryCopy target, Consumer<SessionFile> fill) {
        try {
            SessionFile file = new SessionFile();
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
            workspace.messages().error("Unsaved edits would not outlast a crash: " + reason);
        }
    }
}
