package org.achci.ui.document;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.problem.Precedence;
import org.achci.scene.Edit;
import org.achci.scene.Revision;
import org.achci.ui.work.Events;

/** The instance being edited, with its file and its undo and redo history. */
public final class Document {
    private static final int MOST_UNDO = 500;

    /** Each state holds its own coordinates, so a large instance gets a shorter history. */
    private static final int MOST_NODES_IN_HISTORY = 2_000_000;

    private final ObjectProperty<Revision> revision;

    private OptionalDouble offeredCapacity = OptionalDouble.empty();
    private final BooleanProperty pairWhileDragging = new SimpleBooleanProperty();
    private final BooleanProperty dragging = new SimpleBooleanProperty();
    private final BooleanProperty unsaved = new SimpleBooleanProperty();
    private final Deque<Revision> undo = new ArrayDeque<>();
    private final Deque<Revision> redo = new ArrayDeque<>();
    private Optional<Path> file = Optional.empty();

    /** The work as it was opened or last saved. */
    private Revision saved;

    private IntPredicate confirmReplacing = count -> true;
    /** The instance's own constraints, if the user has agreed to leave them out of a save. */
    private Optional<Precedence> agreedToDrop = Optional.empty();

    private final Events<Edit> edits = new Events<>();
    private final BooleanProperty canUndo = new SimpleBooleanProperty();
    private final BooleanProperty canRedo = new SimpleBooleanProperty();

    /** The work as it was before the drag that is under way. */
    private Revision beforeDrag;

    private int timesOpened;

    public Document(Revision first) {
        revision = new SimpleObjectProperty<>(first);
        saved = first;
        beforeDrag = first;
    }

    public ObservableValue<Revision> revisionProperty() {
        return revision;
    }

    public Revision revision() {
        return revision.get();
    }

    public Instance instance() {
        return revision().instance();
    }

    /** The capacity that the opened file states. */
    public OptionalDouble offeredCapacity() {
        return offeredCapacity;
    }

    /**
     * Sets the capacity and the layout, as one undo step.
     *
     * @throws InputException if the instance cannot have this capacity under this layout
     */
    public void setCapacity(Layout layout, double capacity) {
        apply(revision().withCapacity(layout, capacity));
    }

    public BooleanProperty pairWhileDragging() {
        return pairWhileDragging;
    }

    public ReadOnlyBooleanProperty dragging() {
        return dragging;
    }

    /** Whether what Save would write differs from what was opened or last saved. */
    public ReadOnlyBooleanProperty unsaved() {
        return unsaved;
    }

    /**
     * Whether closing would lose work. A change of layout or rounding alone does not count if the instance has no file
     * in our own format, because it is quickly chosen again.
     */
    public boolean worthSaving() {
        if (file.isPresent() && (unsaved.get() || constraintsAtStake() > 0)) {
            return true;
        }
        return !revision().source().withRounding(true).equals(saved.source().withRounding(true));
    }

    /** Returns the file that Save writes without asking. It is always in our own format. */
    public Optional<Path> file() {
        return file;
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

    /** Returns a test that is true for as long as the instance that is open now has not been replaced by another. */
    BooleanSupplier stillOpen() {
        int now = timesOpened;
        return () -> timesOpened == now;
    }

    public void open(Revision first, Optional<Path> ownFile) {
        open(first, first, ownFile, OptionalDouble.empty());
    }

    /** Opens {@code first}, whose layout or rounding may differ from what the file holds, which is {@code onFile}. */
    void open(Revision first, Revision onFile, Optional<Path> ownFile, OptionalDouble statedCapacity) {
        undo.clear();
        redo.clear();
        file = ownFile;
        offeredCapacity = statedCapacity;
        timesOpened++;
        saved = ownFile.isPresent() ? onFile : first;
        agreedToDrop = Optional.empty();
        dragging.set(false);
        show(first, new Edit(instance(), first.instance(), Edit.Kind.OPENED));
    }

    void saved(Revision written, Path path) {
        file = Optional.of(path);
        saved = written;
        agreedToDrop = Optional.of(written.source().precedence()).filter(own -> written.setAside() > 0);
        String name = written.instance().name();
        for (Deque<Revision> history : List.of(undo, redo)) {
            List<Revision> renamed =
                    history.stream().map(each -> each.named(name)).toList();
            history.clear();
            history.addAll(renamed);
        }
        show(revision().named(name));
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

    public void setRounding(boolean rounding) {
        apply(revision().withRounding(rounding));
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
    int constraintsAtStake() {
        return agreedToDrop.equals(Optional.of(revision().source().precedence()))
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
        apply(revision().moved(positions, pairWhileDragging.get()));
    }

    /**
     * Moves nodes during a drag. All the moves until {@link #endDrag} form one undo step.
     *
     * @throws InputException if the nodes cannot be moved there
     */
    public void drag(Map<Integer, Point> positions) {
        Revision moved = revision().moved(positions, pairWhileDragging.get());
        if (!dragging.get()) {
            beforeDrag = revision();
            dragging.set(true);
        }
        show(moved);
    }

    /** Returns a function that gives the instance as it would be with a node dragged to a spot. Any thread may call it. */
    public BiFunction<Integer, Point, Instance> mover() {
        Revision now = revision();
        boolean pairAgain = pairWhileDragging.get();
        return (node, spot) -> now.moved(Map.of(node, spot), pairAgain).instance();
    }

    public void endDrag() {
        if (dragging.get()) {
            if (!revision().equals(beforeDrag)) {
                pushUndo(beforeDrag);
            }
            dragging.set(false);
        }
    }

    public ReadOnlyBooleanProperty canUndo() {
        return canUndo;
    }

    public ReadOnlyBooleanProperty canRedo() {
        return canRedo;
    }

    public void undo() {
        moveInHistory(undo, redo);
    }

    public void redo() {
        moveInHistory(redo, undo);
    }

    private void moveInHistory(Deque<Revision> from, Deque<Revision> to) {
        endDrag();
        if (!from.isEmpty()) {
            to.push(revision());
            show(from.pop());
        }
    }

    /** Makes a revision current, as one undo step. Does nothing if it equals the current one. */
    public void apply(Revision next) {
        endDrag();
        if (!next.equals(revision())) {
            pushUndo(revision());
            show(next);
        }
    }

    private void pushUndo(Revision earlier) {
        undo.push(earlier);
        redo.clear();
        if (undo.size() > Math.min(MOST_UNDO, MOST_NODES_IN_HISTORY / instance().size())) {
            undo.removeLast();
        }
        updateUndoAndRedo();
    }

    private void updateUndoAndRedo() {
        canUndo.set(!undo.isEmpty());
        canRedo.set(!redo.isEmpty());
    }

    private void show(Revision next) {
        show(next, Edit.between(instance(), next.instance()));
    }

    private void show(Revision next, Edit edit) {
        // A user who goes back to the own constraints wants them after all, so the next save must ask again.
        agreedToDrop = agreedToDrop.filter(own -> !own.equals(next.instance().precedence()));
        unsaved.set(!next.instance().equals(saved.instance()));
        updateUndoAndRedo();
        revision.set(next);
        edits.fire(edit);
    }
}
