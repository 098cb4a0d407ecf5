package org.achci.ui.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.achci.format.text.FileNames;
import org.achci.format.text.Numbers;
import org.achci.format.tsplib.TsplibWriter;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.problem.Precedence;
import org.achci.scene.Edit;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.ui.work.Events;
import org.achci.ui.work.OnChange;

/** The instance being edited, with its file and its undo and redo history. */
public final class Document extends Editable<Scene> {
    private static final int MOST_UNDO = 500;

    /** Each state holds its own coordinates, so a large instance gets a shorter history. */
    private static final int MOST_NODES_IN_HISTORY = 2_000_000;

    private final CurrentScene current;

    private final BooleanProperty dragging = new SimpleBooleanProperty();

    /** The work as it was opened or last saved. */
    private Revision saved;

    /** What the options of the start have made of a file, until that is saved. It differs from the file, but by no edit. */
    private Optional<Revision> asAskedFor = Optional.empty();

    private IntPredicate confirmReplacing = count -> true;
    /** The instance's own constraints, once the user has agreed to leave them out of a save. They are not asked about again. */
    private Optional<Precedence> agreedToDrop = Optional.empty();

    private final Events<Edit> edits = new Events<>();
    private final Events<Scene> closings = new Events<>();

    /** The scene as it was before the drag that is under way. */
    private Scene beforeDrag;

    /** Present while a lesson's scene is on show. It throws an {@link InputException} for an edit that is not allowed there. */
    private Optional<Consumer<Instance>> lessonCheck = Optional.empty();

    public Document(CurrentScene current) {
        this.current = current;
        saved = revision();
        beforeDrag = current.get();
        OnChange.of(dragging).run(current::refresh);
    }

    public ObservableValue<Revision> revisionProperty() {
        return current.watch(this::revision);
    }

    public Revision revision() {
        return current.get().revision();
    }

    public Instance instance() {
        return revision().instance();
    }

    /** The rules that the opened file states and the instance lacks, such as "time windows". */
    public List<String> unchecked() {
        return origin().map(Origin::unchecked).orElse(List.of());
    }

    public ReadOnlyBooleanProperty dragging() {
        return dragging;
    }

    /** Whether what Save would write differs from what was opened or last saved. */
    public boolean unsaved() {
        return !instance().equals(saved.instance());
    }

    /** Whether the user has made the instance differ from its file. */
    public boolean edited() {
        return unsaved() && !asAskedFor.equals(Optional.of(revision()));
    }

    /**
     * Whether closing would lose work. A change of layout or rounding alone does not count if the instance has no file
     * in our own format, because it is quickly chosen again. A lesson guards the edits of its scenes itself.
     */
    @Override
    public boolean worthSaving() {
        if (inLesson() || asAskedFor.equals(Optional.of(revision()))) {
            return false;
        }
        if (file().isPresent() && (unsaved() || constraintsAtStake() > 0)) {
            return true;
        }
        return !revision().source().withRounding(true).equals(saved.source().withRounding(true));
    }

    /** The work as it was opened or last saved. */
    public Revision saved() {
        return saved;
    }

    /** Adds a listener that is called on every change, after the revision has been set. */
    public void onEdit(Consumer<Edit> listener) {
        edits.subscribe(listener);
    }

    /** Adds a listener that is called when another instance has been opened. */
    public void onOpened(Runnable listener) {
        onEdit(edit -> {
            if (edit.kind() == Edit.Kind.OPENED) {
                listener.run();
            }
        });
    }

    /** Adds a listener that is called with the scene that is about to be replaced by one of another instance. */
    public void onClosing(Consumer<Scene> listener) {
        closings.subscribe(listener);
    }

    public void open(Revision first) {
        open(scene -> scene.opening(first), first, Optional.empty());
    }

    /** Shows a file's instance, as the options of the start may have changed it. */
    void open(Revision first, Revision onFile, Origin file) {
        close(onFile, Optional.of(file));
        asAskedFor = Optional.of(first);
        showOpened(current.get().opening(first));
    }

    /**
     * Replaces the scene by one of another instance.
     *
     * @param stored the instance as it counts as saved. The new scene may have edits of it.
     */
    public void open(UnaryOperator<Scene> opening, Revision stored, Optional<Origin> file) {
        close(stored, file);
        showOpened(opening.apply(current.get()));
    }

    /** Shows a scene that belongs to a lesson. */
    public void openInLesson(Scene scene, Consumer<Instance> check) {
        close(scene.revision(), Optional.empty());
        lessonCheck = Optional.of(check);
        showOpened(scene);
    }

    public boolean inLesson() {
        return lessonCheck.isPresent();
    }

    /** Makes a lesson's scene an ordinary instance. Edits that did not count as work so far do not start to. */
    public void leaveLesson() {
        if (inLesson()) {
            saved = revision();
        }
        lessonCheck = Optional.empty();
    }

    /** Lets Redo lead to a revision. */
    public void offerAsRedo(Revision revision) {
        pushRedo(current.get().edited(revision, instance()));
    }

    /** Forgets all about the open instance, in favour of the next. */
    private void close(Revision stored, Optional<Origin> file) {
        closings.fire(current.get());
        lessonCheck = Optional.empty();
        opened(file);
        saved = stored;
        agreedToDrop = Optional.empty();
        asAskedFor = Optional.empty();
    }

    private void showOpened(Scene first) {
        dragging.set(false);
        show(first, new Edit(instance(), first.instance(), Edit.Kind.OPENED));
    }

    @Override
    protected String name() {
        return instance().name();
    }

    @Override
    protected boolean maySave(Dialogs dialogs) {
        int count = constraintsAtStake();
        String consequence = "Save writes the constraints on show. To keep yours, cancel, and choose the layout "
                + Layout.FILE.title() + " first.";
        return count == 0
                || dialogs.confirm(
                        "Save without your " + Numbers.count(count, "own constraint") + "?",
                        consequence,
                        "Save without");
    }

    @Override
    protected Optional<Path> askWhereToSave(PathChooser paths) {
        return paths.toSave(
                "Save as", file().map(path -> FileNames.stem(path.toString())).orElse(name() + "-edited"), "tsp");
    }

    /** Under a new name, the instance takes that name. */
    @Override
    protected Save saveTo(Path path) {
        String stem = FileNames.stem(path.toString()).strip();
        Revision written = file().equals(Optional.of(path)) || stem.isEmpty()
                ? revision()
                : revision().named(stem);
        return new Save(out -> TsplibWriter.write(out, written.instance()), () -> markSaved(written));
    }

    void markSaved(Revision written) {
        saved = written;
        asAskedFor = Optional.empty();
        agreedToDrop = Optional.of(written.source().precedence()).filter(own -> written.setAside() > 0);
        UnaryOperator<Scene> rename =
                scene -> scene.edited(scene.revision().named(written.instance().name()), scene.instance());
        changeHistory(rename);
        show(rename.apply(current.get()));
    }

    /**
     * Pairs the nodes by a layout, as one undo step.
     *
     * @throws InputException if the layout cannot be applied to this instance
     */
    public void layOut(Layout layout, long seed) {
        if (layout != revision().layout() || seed != revision().seed()) {
            apply(revision().laidOut(layout, seed));
        }
    }

    /**
     * Applies an edit to nodes or arcs. Under a layout, this replaces the instance's own constraints, so the user is
     * asked first. Returns false if they decline.
     *
     * @throws InputException if the edit is refused
     */
    public boolean edit(UnaryOperator<Instance> edit) {
        Revision before = revision();
        Instance edited = edit.apply(instance());
        if (edited.equals(instance())) {
            return true;
        }
        // Background work goes on while the question is open, so another file may have been opened by the time of the
        // answer.
        boolean agreed = constraintsAtStake() == 0
                || (confirmReplacing.test(constraintsAtStake()) && revision().equals(before));
        if (agreed) {
            apply(before.rebuilt(edited));
        }
        return agreed;
    }

    /** Sets the confirmation for an edit that replaces the instance's own constraints. It receives their number. */
    void askBeforeEditingAway(IntPredicate question) {
        confirmReplacing = question;
    }

    /** How many own constraints a save or an edit would lose, unless the user has agreed to that. */
    private int constraintsAtStake() {
        // A lesson keeps the constraints of its own instances, and a talk must not be stopped by a question.
        return inLesson() || agreedToDrop.equals(Optional.of(revision().source().precedence()))
                ? 0
                : revision().setAside();
    }

    /**
     * Renames a node. Unlike other edits, this keeps the layout, since no constraint changes.
     *
     * @throws InputException if the label is not allowed
     */
    public void rename(int node, String label) {
        if (!label.strip().equals(instance().label(node))) {
            apply(revision().relabelled(node, label));
        }
    }

    /**
     * Moves nodes, as one undo step.
     *
     * @throws InputException if the nodes cannot be moved there
     */
    public void move(Map<Integer, Point> positions) {
        apply(revision().moved(positions));
    }

    /**
     * Moves nodes during a drag. All the moves until {@link #endDrag} form one undo step.
     *
     * @throws InputException if the nodes cannot be moved there
     */
    public void drag(Map<Integer, Point> positions) {
        Revision moved = revision().moved(positions);
        lessonCheck.ifPresent(check -> check.accept(moved.instance()));
        if (!dragging.get()) {
            beforeDrag = current.get();
            dragging.set(true);
        }
        show(current.get().edited(moved, beforeDrag.instance()));
    }

    public void endDrag() {
        if (dragging.get()) {
            if (!revision().equals(beforeDrag.revision())) {
                pushUndo(beforeDrag);
            }
            dragging.set(false);
        }
    }

    @Override
    public void undo() {
        endDrag();
        super.undo();
    }

    @Override
    public void redo() {
        endDrag();
        super.redo();
    }

    @Override
    protected Scene snapshot() {
        return current.get();
    }

    @Override
    protected void restore(Scene earlier) {
        show(current.get().restored(earlier));
    }

    /**
     * Makes a revision current, as one undo step. Does nothing if it equals the current one.
     *
     * @throws InputException if it moves a node that a lesson has locked
     */
    public void apply(Revision next) {
        lessonCheck.ifPresent(check -> check.accept(next.instance()));
        endDrag();
        if (!next.equals(revision())) {
            pushUndo(current.get());
            show(current.get().edited(next, instance()));
        }
    }

    private void pushUndo(Scene earlier) {
        pushUndo(earlier, Math.min(MOST_UNDO, MOST_NODES_IN_HISTORY / instance().size()));
    }

    private void show(Scene next) {
        show(next, Edit.between(instance(), next.instance()));
    }

    private void show(Scene next, Edit edit) {
        // A user who goes back to the own constraints wants them after all, so the next save must ask again.
        agreedToDrop = agreedToDrop.filter(own -> !own.equals(next.instance().precedence()));

        current.set(next);
        edits.fire(edit);
    }
}
