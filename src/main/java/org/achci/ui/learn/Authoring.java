package org.achci.ui.learn;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import org.achci.lesson.Attempt;
import org.achci.lesson.Lesson;
import org.achci.lesson.LessonScene;
import org.achci.lesson.SceneSpec;
import org.achci.lesson.file.LessonEdits;
import org.achci.lesson.file.SceneInput;
import org.achci.method.Contest;
import org.achci.problem.InputException;
import org.achci.scene.Scene;
import org.achci.solve.Progress;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.document.Document;
import org.achci.ui.document.Editable;
import org.achci.ui.work.Command;
import org.achci.ui.work.Worker;

/** The commands that make and change a lesson. After each, the scene that it was about is shown as it is now stored. */
public final class Authoring {
    private final Workspace workspace;
    private final Lessons lessons;
    private final LessonDocument document;

    private final Worker worker;

    public Authoring(Workspace workspace, Lessons lessons) {
        this.workspace = workspace;
        this.lessons = lessons;
        this.document = lessons.document();

        this.worker = workspace.jobs().worker("Taking the scene");
    }

    public Command addCommand() {
        return Command.of("_Add this scene…", () -> write(SceneForm.Purpose.ADD))
                .helped("Add what is on show to a lesson")
                .enabledWhen(lessons.form().map(Optional::isEmpty));
    }

    public Command editingCommand() {
        return Command.toggle("_Edit the lesson", lessons.editing()).enabledWhen(when(state -> true));
    }

    public Command replaceCommand() {
        return Command.of("Replace the scene by what is on show", () -> write(SceneForm.Purpose.REPLACE))
                .enabledWhen(when(state -> true));
    }

    Command rewordCommand() {
        return Command.of(
                        "Change the scene's words and goal",
                        () -> lessons.beforeShowing(() -> {
                            write(SceneForm.Purpose.REWORD);
                            lessons.present(false);
                        }))
                .enabledWhen(when(state -> true));
    }

    public Command answerCommand() {
        return Command.of(
                        "Take what is on show as the answer to the scene's task",
                        () -> change(
                                "The scene has its answer. Page Down shows it once the pencil is off.",
                                0,
                                this::withAnswer))
                .enabledWhen(when(
                        state -> lessons.showsScene() && state.scene().spec().byEdit()));
    }

    private Lesson withAnswer(Lesson lesson, int index) {
        LessonScene scene = lesson.scenes().get(index);
        SceneSpec spec = scene.spec();
        if (spec.obstacleIn(workspace.scene()).isPresent()
                || !spec.goal().orElseThrow().metBy(Attempt.at(solved()))) {
            throw new InputException("an answer must meet the goal, so first drag the nodes until it is met");
        }
        SceneInput input = new SceneInput(
                lesson.heading(),
                scene.heading(),
                scene.words().source(),
                scene.conclusion().source(),
                Optional.of(spec.withAnswer(workspace.scene().instance())));
        return LessonEdits.replaced(lesson, index, input, Progress.NONE);
    }

    private Contest solved() {
        return workspace.live().settled().orElseThrow(() -> new InputException("the instance is not solved yet"));
    }

    Command moveCommand(int by) {
        return Command.of(
                        "Move the scene " + (by < 0 ? "up" : "down"),
                        () -> change("", by, (lesson, at) -> LessonEdits.moved(lesson, at, at + by)))
                .enabledWhen(when(state -> state.at(state.index() + by).index() != state.index()));
    }

    public Command deleteCommand() {
        return Command.of(
                        "Delete the scene",
                        () -> change("The scene is deleted. Undo brings it back.", 0, LessonEdits::deleted))
                .enabledWhen(when(state -> state.lesson().scenes().size() > 1));
    }

    /**
     * Undo, or else redo. An edit of the lesson shows its scene afresh, so any edits of the instance are later ones, and
     * are undone first and redone last.
     */
    public Command historyCommand(boolean back) {
        Document instance = workspace.document();
        Predicate<Editable<?>> canGo = back ? Editable::canUndo : Editable::canRedo;
        Consumer<Editable<?>> go = back ? Editable::undo : Editable::redo;
        BooleanSupplier ofLesson = () -> lessons.authoring()
                && lessons.navigable()
                && lessons.showsScene()
                && canGo.test(document)
                && !instance.canUndo();
        return Command.of(back ? "_Undo" : "_Redo", () -> {
                    if (ofLesson.getAsBoolean()) {
                        go.accept(document);
                        lessons.present(false);
                    } else {
                        go.accept(instance);
                    }
                })
                .on(back ? "Shortcut+Z" : "Shortcut+Shift+Z")
                .enabledWhen(workspace.current().watch(() -> canGo.test(instance) || ofLesson.getAsBoolean()));
    }

    public void cancel() {
        if (lessons.mayDiscardForm()) {
            worker.stop();
            lessons.form().set(Optional.empty());
        }
    }

    /** Takes the form. If it is refused, it stays open with the reason. */
    public void submit() {
        submit(() -> {});
    }

    /** Saves the lesson or the instance. Words that are being written go into the lesson first, or they would be left out. */
    public void save(boolean elsewhere) {
        if (lessons.formChanged()) {
            submit(() -> lessons.saveLesson(elsewhere));
        } else {
            lessons.save(elsewhere);
        }
    }

    private void submit(Runnable then) {
        SceneForm form = lessons.form().get().orElseThrow();
        Scene onShow = lessons.scenePlayer().onShow();
        Optional<LessonDocument.State> state = document.state();
        Lesson lesson = document.lesson().orElse(LessonEdits.BLANK);
        boolean adding = form.purpose == SceneForm.Purpose.ADD;
        int index = state.map(each -> each.index() + (adding ? 1 : 0)).orElse(0);
        try {
            SceneInput input = form.input(onShow, solved());
            if (form.dropsAnswer(input) && !lessons.mayDropAnswer()) {
                return;
            }
            worker.submit(
                    job -> {
                        try {
                            Lesson edited = adding
                                    ? LessonEdits.added(lesson, index, input, job)
                                    : LessonEdits.replaced(lesson, index, input, job);
                            return () -> accept(form, new LessonDocument.State(edited, index), onShow, then);
                        } catch (InputException e) {
                            return () -> refuse(form, e);
                        }
                    },
                    Runnable::run);
        } catch (InputException e) {
            refuse(form, e);
        }
    }

    /** The instance on show is in the lesson now, so showing the scene loses nothing, unless it was edited meanwhile. */
    private void accept(SceneForm form, LessonDocument.State edited, Scene taken, Runnable then) {
        if (lessons.form().get().equals(Optional.of(form))) {
            Optional<SceneSpec> from = lessons.scenePlayer().scene().map(LessonScene::spec);
            document.edit(edited);
            lessons.editing().set(true);
            lessons.form().set(Optional.empty());
            from.ifPresent(
                    spec -> settleEdits(form.purpose, spec, edited.scene().spec()));
            if (lessons.showsScene() || workspace.scene().revision().equals(taken.revision())) {
                lessons.present(false);
            }
            then.run();
        }
    }

    /** New words leave an author's edits with their scene. Otherwise the edits are what has gone into the lesson. */
    private void settleEdits(SceneForm.Purpose purpose, SceneSpec from, SceneSpec written) {
        ScenePlayer scenePlayer = lessons.scenePlayer();
        if (purpose == SceneForm.Purpose.REWORD) {
            scenePlayer.authorsEdits(from).ifPresent(revision -> scenePlayer.setAuthorsEdits(written, revision));
        } else {
            scenePlayer.setAuthorsEdits(from, from.start().revision());
        }
    }

    private static void refuse(SceneForm form, InputException refusal) {
        form.refusal.set("Not possible: " + refusal.getMessage() + ".");
    }

    private void write(SceneForm.Purpose purpose) {
        lessons.write(new SceneForm(purpose, document.state()));
    }

    /** Edits the lesson at its present scene, and then shows the scene that lies so many further on. */
    private void change(String note, int further, BiFunction<Lesson, Integer, Lesson> edit) {
        lessons.beforeShowing(() -> workspace.messages().attempt(() -> {
            LessonDocument.State state = document.snapshot();
            document.edit(new LessonDocument.State(edit.apply(state.lesson(), state.index()), state.index() + further));
            lessons.present(false);
            workspace.messages().notes(note.isEmpty() ? List.of() : List.of(note));
        }));
    }

    private ObservableValue<Boolean> when(Predicate<LessonDocument.State> test) {
        return workspace
                .current()
                .watch(() ->
                        lessons.navigable() && document.state().filter(test).isPresent());
    }
}
