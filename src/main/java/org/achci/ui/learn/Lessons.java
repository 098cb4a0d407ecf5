package org.achci.ui.learn;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.achci.lesson.Lesson;
import org.achci.lesson.LessonScene;
import org.achci.lesson.file.BundledLesson;
import org.achci.scene.Revision;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.compare.OwnTour;
import org.achci.ui.document.Dialogs;
import org.achci.ui.document.OpenAndSave;
import org.achci.ui.document.Origin;
import org.achci.ui.document.PathChooser;
import org.achci.ui.document.Saver;
import org.achci.ui.settings.Settings;
import org.achci.ui.steps.StepsModel;
import org.achci.ui.work.Command;
import org.achci.ui.work.OnChange;

/** Opens and closes lessons, and goes from scene to scene. A lesson stays open while other instances are looked at. */
public final class Lessons {
    private final Workspace workspace;
    private final OpenAndSave openAndSave;
    private final Dialogs dialogs;
    private final LessonDocument document;
    private final Saver saver;
    private final ScenePlayer scenePlayer;
    private final LessonProgress memory;
    private final BooleanProperty editing;
    private final BooleanProperty presenting;
    private final ObjectProperty<Optional<SceneForm>> form = new SimpleObjectProperty<>(Optional.empty());

    /** The presses of Page Down, less those of Page Up, that wait for a run. A quick presenter must not skip a walk. */
    private int pressesDue;

    /** True while those presses are being taken. Each one refreshes the window, which must not take the next halfway. */
    private boolean catchingUp;

    public Lessons(
            Workspace workspace,
            OpenAndSave openAndSave,
            Dialogs dialogs,
            PathChooser paths,
            Settings settings,
            StepsModel steps,
            OwnTour own) {
        this.workspace = workspace;
        this.openAndSave = openAndSave;
        this.dialogs = dialogs;
        this.editing = workspace.appearance().editingLesson();
        this.presenting = workspace.appearance().presenting();
        this.document = new LessonDocument(workspace.current());
        this.saver = new Saver(document, dialogs, paths, settings, workspace.jobs());

        this.memory = new LessonProgress(settings);
        this.scenePlayer = new ScenePlayer(
                workspace,
                steps,
                own,
                this::editsAreWork,
                scene -> document.origin().ifPresent(origin -> memory.setMet(origin, scene)));
        openAndSave.onLesson(this::open);
        workspace.current().afterEachRefresh(this::catchUp);

        OnChange.of(editing, form).run(workspace.current()::refresh);
    }

    public LessonDocument document() {
        return document;
    }

    public ScenePlayer scenePlayer() {
        return scenePlayer;
    }

    /** Whether the list of scenes is on show, with the buttons that change it. */
    public BooleanProperty editing() {
        return editing;
    }

    /** The scene that is being written, if one is. */
    public ObjectProperty<Optional<SceneForm>> form() {
        return form;
    }

    public boolean showsScene() {
        return scenePlayer.scene().isPresent();
    }

    /** Whether the lesson's column has anything to show. */
    public boolean active() {
        return document.state().isPresent() || form.get().isPresent();
    }

    boolean authoring() {
        return editing.get() && !presenting.get();
    }

    /** Whether an edit of the instance is an author's work, and no mere trial. While only the words are changed, it is not. */
    private boolean editsAreWork() {
        return form.get().map(open -> open.purpose != SceneForm.Purpose.REWORD).orElseGet(this::authoring);
    }

    /** What the author has made of scenes and not yet put into the lesson, by the scenes' indices. */
    Map<Integer, Revision> editedScenes() {
        List<LessonScene> scenes = document.lesson().map(Lesson::scenes).orElse(List.of());
        Map<Integer, Revision> edits = new TreeMap<>();
        for (int at = 0; at < scenes.size(); at++) {
            int index = at;
            scenePlayer.authorsEdits(scenes.get(at).spec()).ifPresent(revision -> edits.put(index, revision));
        }
        return edits;
    }

    void write(SceneForm opened) {
        opened.onChange(workspace.current()::refresh);
        form.set(Optional.of(opened));
    }

    public boolean met(LessonScene scene) {
        return document.origin().filter(origin -> memory.met(origin, scene)).isPresent();
    }

    public void open(BundledLesson bundled) {
        openAndSave.read(bundled::read, lesson -> open(lesson, Origin.ofBundled(bundled.name())));
    }

    /** A lesson that was left at its last scene starts again. */
    private void open(Lesson lesson, Origin origin) {
        int place = memory.place(origin);
        unlessWorkIsLost(() -> begin(lesson, origin, place + 1 < lesson.scenes().size() ? place : 0));
    }

    /** Opens a lesson at the scene that it was left at. The caller must have dealt with unsaved work. */
    public void resume(Lesson lesson, Origin origin) {
        begin(lesson, origin, memory.place(origin));
    }

    private void begin(Lesson lesson, Origin origin, int index) {
        replace(Optional.of(new LessonDocument.State(lesson, index)), Optional.of(origin), true);
        present(false);
    }

    /** The work that a crash would lose, if there is any. */
    public Optional<UnsavedLesson> unsavedWork() {
        List<String> typed =
                form.get().filter(SceneForm::changed).map(SceneForm::values).orElse(List.of());
        return Optional.of(new UnsavedLesson(
                        document.state(), document.origin(), !document.worthSaving(), editedScenes(), typed))
                .filter(work -> !work.saved() || !work.edits().isEmpty() || !typed.isEmpty());
    }

    /** Takes over the work that a crash has left, and shows its scene if that is wanted. */
    public void recover(UnsavedLesson work, boolean show) {
        replace(work.state(), work.origin(), work.saved());
        work.state()
                .ifPresent(state -> work.edits()
                        .forEach((index, revision) -> scenePlayer.setAuthorsEdits(
                                state.at(index).scene().spec(), revision)));
        editing.set(work.state().isPresent());
        if (!work.form().isEmpty()) {
            write(SceneForm.of(work.form(), work.state()));
        }
        if (show) {
            present(false);
        }
    }

    public void close() {
        unlessLessonIsLost(() -> {
            scenePlayer.leave();
            replace(Optional.empty(), Optional.empty(), true);
        });
    }

    private void replace(Optional<LessonDocument.State> state, Optional<Origin> origin, boolean saved) {
        form.set(Optional.empty());
        editing.set(false);
        scenePlayer.forgetEdits();
        document.open(state, origin, saved);
    }

    /** Runs the action once nothing unsaved is left in the lesson or the instance, or the user has given it up. */
    public void unlessWorkIsLost(Runnable action) {
        unlessLessonIsLost(() -> openAndSave.saver().unlessEditsAreLost(action));
    }

    private void unlessLessonIsLost(Runnable action) {
        if (mayDiscardForm() && mayLeaveOut(editedScenes().keySet(), "Discard")) {
            saver.unlessEditsAreLost(action);
        }
    }

    /** Whether something has been typed or chosen for a scene, and is not in the lesson yet. */
    public boolean formChanged() {
        return form.get().filter(SceneForm::changed).isPresent();
    }

    boolean mayDiscardForm() {
        return !formChanged()
                || dialogs.confirm(
                        "Discard the words that you are writing?", "They are not in the lesson yet.", "Discard");
    }

    boolean mayDropAnswer() {
        return dialogs.confirm(
                "Drop the scene's answer?",
                "It was made for the instance, the goal and the movable nodes as they were.",
                "Drop");
    }

    private boolean mayLeaveOut(Set<Integer> scenes, String action) {
        String numbers =
                scenes.stream().map(index -> Integer.toString(index + 1)).collect(joining(", "));
        return scenes.isEmpty()
                || dialogs.confirm(
                        action + " your changes to " + (scenes.size() == 1 ? "scene " : "scenes ") + numbers + "?",
                        "They are not in the lesson yet. To put them there, cancel, show the scene with the pencil on,"
                                + " and press Replace.",
                        action);
    }

    /** The words of the first screen's button. It is empty while a lesson is open, and once the course has been finished. */
    public Optional<String> invitation() {
        Origin course = Origin.ofBundled(BundledLesson.COURSE.name());
        return Optional.of(memory.place(course) > 0 ? "Continue the course" : "Start the course")
                .filter(text -> !active() && !memory.finished(course));
    }

    /** Goes to a scene. It asks only if another instance is on show, and has unsaved edits. */
    public void goTo(int index) {
        goTo(index, false);
    }

    private void goTo(int index, boolean atEnd) {
        beforeShowing(() -> {
            document.turnTo(index);
            present(atEnd);
        });
    }

    /** Runs an action that will put a scene on show. If that is in place of another instance, its edits are guarded. */
    void beforeShowing(Runnable action) {
        if (showsScene()) {
            action.run();
        } else {
            openAndSave.saver().unlessEditsAreLost(action);
        }
    }

    /** Shows the lesson's present scene. An audience is not told that its goal was met in a rehearsal. */
    void present(boolean atEnd) {
        document.state().ifPresent(state -> {
            boolean met = met(state.scene()) && !presenting.get();
            document.origin().ifPresent(origin -> remember(origin, state));
            scenePlayer.show(state.scene(), atEnd, met);
        });
    }

    /** The scene that an author last worked on is not where the talk should start. */
    private void remember(Origin origin, LessonDocument.State state) {
        memory.setPlace(origin, authoring() ? 0 : state.index());
        if (!authoring() && state.index() + 1 == state.lesson().scenes().size()) {
            memory.setFinished(origin);
        }
    }

    /** Whether there is a step or a scene to go to. */
    public boolean canTurn(boolean forward) {
        return document.state()
                .filter(state -> !state.at(state.index() + (forward ? 1 : -1)).equals(state)
                        || scenePlayer.canWalk(forward)
                        || (forward ? scenePlayer.canAnswer() : scenePlayer.answered()))
                .isPresent();
    }

    private void turn(boolean forward) {
        if (scenePlayer.waiting()) {
            pressesDue += forward ? 1 : -1;
        } else if (scenePlayer.canWalk(forward)) {
            scenePlayer.walk(forward);
        } else if (forward && scenePlayer.canAnswer()) {
            scenePlayer.answer();
        } else if (!forward && scenePlayer.answered()) {
            present(true);
        } else if (canTurn(forward)) {
            goTo(document.state().orElseThrow().index() + (forward ? 1 : -1), !forward);
        }
    }

    private void catchUp() {
        if (catchingUp) {
            return;
        }
        catchingUp = true;
        try {
            while (pressesDue != 0 && !scenePlayer.waiting()) {
                boolean forward = pressesDue > 0;
                pressesDue -= Integer.signum(pressesDue);
                if (showsScene()) {
                    turn(forward);
                }
            }
        } finally {
            catchingUp = false;
        }
    }

    /** While another instance is on show, the two keys step through the run as usual, unless a talk is being given. */
    public Command turnCommand(boolean forward) {
        return Command.of(forward ? "_Next" : "_Back", () -> turn(forward))
                .on(forward ? "Page Down" : "Page Up")
                .helped(forward ? "In a lesson: the next step or scene" : "In a lesson: the one before")
                .enabledWhen(workspace.current().watch(() -> navigable() && (showsScene() || presenting.get())));
    }

    /** The keys that turn scenes at present. Many remotes send the arrows, so in a talk those do too. */
    public Stream<Command> turnKeys() {
        Stream<Command> arrows = presenting.get()
                ? Stream.of(turnCommand(true).on("Right"), turnCommand(false).on("Left"))
                : Stream.empty();
        return Stream.concat(Stream.of(turnCommand(true), turnCommand(false)), arrows);
    }

    public Command resetCommand() {
        return Command.of("_Start this scene again", this::reset)
                .enabledWhen(workspace.current().watch(() -> navigable() && showsScene()));
    }

    private void reset() {
        LessonScene scene = document.state().orElseThrow().scene();
        if (editsAreWork()) {
            scenePlayer.setAuthorsEdits(scene.spec(), scene.spec().start().revision());
        }
        scenePlayer.show(scene, false, false);
    }

    boolean navigable() {
        return document.state().isPresent() && form.get().isEmpty();
    }

    /** Saves the lesson if one of its scenes is on show, and otherwise the instance. */
    public void save(boolean elsewhere) {
        if (showsScene()) {
            saveLesson(elsewhere);
        } else {
            openAndSave.saver().save(elsewhere, () -> {});
        }
    }

    void saveLesson(boolean elsewhere) {
        Set<Integer> edited = new TreeSet<>(editedScenes().keySet());
        document.state()
                .filter(state -> showsScene() && workspace.document().unsaved())
                .ifPresent(state -> edited.add(state.index()));
        if (mayLeaveOut(edited, "Save without")) {
            saver.save(
                    elsewhere,
                    () -> document.origin()
                            .filter(origin -> authoring())
                            .ifPresent(origin -> memory.setPlace(origin, 0)));
        }
    }
}
