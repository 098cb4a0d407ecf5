package org.achci.ui.learn;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.achci.format.text.FileNames;
import org.achci.format.text.SafeFile;
import org.achci.lesson.Lesson;
import org.achci.lesson.LessonScene;
import org.achci.lesson.file.LessonFile;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.document.Dialogs;
import org.achci.ui.document.Origin;
import org.achci.ui.document.PathChooser;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.Worker;

/** The lesson that is open, with its file and its history of edits. */
public final class LessonDocument {
    private static final Dialogs.Kind MARKDOWN = Dialogs.Kind.of("Lesson", "md");
    private static final int MOST_UNDO = 200;

    /** A lesson, and the index of the scene that it is at. */
    public record State(Lesson lesson, int index) {
        public LessonScene scene() {
            return lesson.scenes().get(index);
        }

        public State at(int other) {
            return new State(lesson, Math.max(0, Math.min(lesson.scenes().size() - 1, other)));
        }
    }

    private final Dialogs dialogs;
    private final PathChooser paths;
    private final Settings settings;
    private final Workspace workspace;
    private final Worker writer;
    private final Deque<State> undo = new ArrayDeque<>();
    private final Deque<State> redo = new ArrayDeque<>();
    private Optional<State> state = Optional.empty();
    private Optional<LessonLocation> home = Optional.empty();
    private Optional<Lesson> saved = Optional.empty();
    private int timesOpened;

    public LessonDocument(Workspace workspace, Dialogs dialogs, PathChooser paths, Settings settings) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.paths = paths;
        this.settings = settings;
        this.writer = workspace.jobs().worker("Saving");
    }

    public Optional<State> state() {
        return state;
    }

    public Optional<Lesson> lesson() {
        return state.map(State::lesson);
    }

    /** Where the lesson came from, or was last saved to. A new one has no home. */
    public Optional<LessonLocation> home() {
        return home;
    }

    public boolean unsaved() {
        return !lesson().equals(saved);
    }

    /** Replaces the lesson. The caller must have dealt with unsaved work. */
    void open(Optional<State> first, Optional<LessonLocation> from, boolean asSaved) {
        timesOpened++;
        undo.clear();
        redo.clear();
        home = from;
        saved = first.map(State::lesson).filter(lesson -> asSaved);
        set(first);
    }

    void turnTo(int index) {
        state = state.map(now -> now.at(index));
    }

    /** Makes an edit, as one undo step. The first scene of a new lesson has nothing to go back to. */
    void edit(State next) {
        if (!lesson().equals(Optional.of(next.lesson()))) {
            state.ifPresent(undo::push);
            redo.clear();
        }
        if (undo.size() > MOST_UNDO) {
            undo.removeLast();
        }
        set(Optional.of(next));
    }

    boolean canGo(boolean back) {
        return !(back ? undo : redo).isEmpty();
    }

    /** Undoes an edit, or redoes one. */
    void go(boolean back) {
        (back ? redo : undo).push(state.orElseThrow());
        set(Optional.of((back ? undo : redo).pop()));
    }

    /** Runs the action now if the lesson is saved, else after the user has saved or given up the edits. */
    void unlessEditsAreLost(Runnable action) {
        Dialogs.SaveAnswer choice =
                unsaved() ? dialogs.askAboutUnsaved(nameOf(lesson().orElseThrow())) : Dialogs.SaveAnswer.DISCARD;
        if (choice == Dialogs.SaveAnswer.DISCARD) {
            action.run();
        } else if (choice == Dialogs.SaveAnswer.SAVE) {
            save(false, () -> unlessEditsAreLost(action));
        }
    }

    /** What a question about a lesson calls it. */
    static String nameOf(Lesson lesson) {
        return "the lesson “" + lesson.title() + "”";
    }

    /** Saves in the background. It asks where, if that is wanted or the lesson has no file. */
    void save(boolean elsewhere, Runnable then) {
        Lesson lesson = lesson().orElseThrow();
        int opened = timesOpened;
        Optional<Origin> known = home.flatMap(LessonLocation::file);
        Optional<Path> path = known.isEmpty() || elsewhere
                ? paths.toSave(
                        "Save the lesson as",
                        known.map(file -> FileNames.stem(file.path().toString()))
                                .orElse(lesson.title()),
                        MARKDOWN)
                : known.filter(file -> writer.busy().get() || file.mayBeReplaced(dialogs))
                        .map(Origin::path);
        path.ifPresent(target -> writer.follow(
                job -> {
                    SafeFile.withConsent(job::commit, () -> {
                        LessonFile.write(target, lesson);
                        return true;
                    });
                    return LessonLocation.of(target, Origin.stampOf(target));
                },
                written -> {
                    if (opened == timesOpened) {
                        home = Optional.of(written);
                        saved = Optional.of(lesson);
                        set(state);
                    }
                    settings.addRecentFile(target);
                    workspace.messages().note("Saved " + target);
                    then.run();
                }));
    }

    private void set(Optional<State> next) {
        state = next;

        workspace.current().refresh();
    }
}
