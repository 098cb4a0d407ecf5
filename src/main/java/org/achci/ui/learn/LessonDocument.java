package org.achci.ui.learn;

import java.nio.file.Path;
import java.util.Optional;
import org.achci.format.text.FileNames;
import org.achci.lesson.Lesson;
import org.achci.lesson.LessonScene;
import org.achci.lesson.file.LessonFile;
import org.achci.ui.document.CurrentScene;
import org.achci.ui.document.Editable;
import org.achci.ui.document.Origin;
import org.achci.ui.document.PathChooser;

/** The lesson that is open, with its file and its history of edits. */
public final class LessonDocument extends Editable<LessonDocument.State> {
    private static final int MOST_UNDO = 200;

    /** A lesson, and the index of the scene that it is at. An index past either end means that end. */
    public record State(Lesson lesson, int index) {
        public State {
            index = Math.max(0, Math.min(lesson.scenes().size() - 1, index));
        }

        public LessonScene scene() {
            return lesson.scenes().get(index);
        }

        public State at(int other) {
            return new State(lesson, other);
        }
    }

    private final CurrentScene current;
    private Optional<State> state = Optional.empty();
    private Optional<Lesson> saved = Optional.empty();

    LessonDocument(CurrentScene current) {
        this.current = current;
    }

    public Optional<State> state() {
        return state;
    }

    public Optional<Lesson> lesson() {
        return state.map(State::lesson);
    }

    @Override
    public boolean worthSaving() {
        return !lesson().equals(saved);
    }

    /** Replaces the lesson. The caller must have dealt with unsaved work. */
    void open(Optional<State> first, Optional<Origin> from, boolean asSaved) {
        opened(from);
        saved = first.map(State::lesson).filter(lesson -> asSaved);
        state = first;
        current.refresh();
    }

    void turnTo(int index) {
        state = state.map(now -> now.at(index));
    }

    /** Makes an edit, as one undo step. The first scene of a new lesson has nothing to go back to. */
    void edit(State next) {
        state.filter(now -> !now.lesson().equals(next.lesson())).ifPresent(now -> pushUndo(now, MOST_UNDO));
        restore(next);
    }

    /** What a question about a lesson calls it. */
    static String nameOf(Lesson lesson) {
        return "the lesson “" + lesson.title() + "”";
    }

    @Override
    protected String name() {
        return nameOf(snapshot().lesson());
    }

    @Override
    protected Optional<Path> askWhereToSave(PathChooser paths) {
        String name = file().map(path -> FileNames.stem(path.toString()))
                .orElse(snapshot().lesson().title());
        return paths.toSave("Save the lesson as", name, "md");
    }

    @Override
    protected Save saveTo(Path path) {
        Lesson written = snapshot().lesson();
        return new Save(out -> LessonFile.write(out, written), () -> {
            saved = Optional.of(written);
            current.refresh();
        });
    }

    @Override
    protected State snapshot() {
        return state.orElseThrow();
    }

    @Override
    protected void restore(State other) {
        state = Optional.of(other);
        current.refresh();
    }
}
