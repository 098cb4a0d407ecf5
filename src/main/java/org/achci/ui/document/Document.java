package org.achci.ui.document;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;
import org.achci.solve.Heuristic;
import org.achci.solve.Method;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Signal;

/** The work in the window, with undo and redo. */
public final class Document {
    private static final int MOST_UNDO = 500;

    /** Each state holds its own coordinates, so a large instance gets a shorter history. */
    private static final int MOST_NODES_IN_HISTORY = 2_000_000;

    private final ObjectProperty<Revision> revision;
    private final ObjectProperty<Method> method = new SimpleObjectProperty<>(Method.PAPER);
    private final ObjectProperty<Heuristic> heuristic = new SimpleObjectProperty<>(Heuristic.ACHCI);
    private final ObjectProperty<Optional<Tour>> tidying = new SimpleObjectProperty<>(Optional.empty());
    private OptionalDouble offeredCapacity = OptionalDouble.empty();
    private final BooleanProperty pairWhileDragging = new SimpleBooleanProperty();
    private final BooleanProperty dragging = new SimpleBooleanProperty();
    private final BooleanProperty unsaved = new SimpleBooleanProperty();
    private final Deque<Revision> undo = new ArrayDeque<>();
    private final Deque<Revision> redo = new ArrayDeque<>();
    private Optional<Path> file = Optional.empty();

    /** The work as it was opened or last saved. */
    private Revision saved;

    private boolean scratch;
    private IntPredicate mayEditAway = count -> true;
    /** Own constraints that the user has agreed to leave out of a save. */
    private Optional<Precedence> givenUp = Optional.empty();

    private final Signal opened = new Signal();

    public Document(Revision first) {
        revision = new SimpleObjectProperty<>(first);
        saved = first;
        OnChange.run(() -> tidying.set(Optional.empty()), method, heuristic);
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

    public ObjectProperty<Method> method() {
        return method;
    }

    /** Whose run plays in Steps. The method is ACHCI's variant. */
    public ObjectProperty<Heuristic> heuristic() {
        return heuristic;
    }

    /** The tour that is being tidied up in Steps, in place of that run. */
    public ObjectProperty<Optional<Tour>> tidying() {
        return tidying;
    }

    /** The capacity that the opened file states. */
    public OptionalDouble offeredCapacity() {
        return offeredCapacity;
    }

    void offerCapacity(OptionalDouble capacity) {
        offeredCapacity = capacity;
    }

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

    /** Whether closing would lose work. On a file that is not ours, a layout or a rounding is quickly chosen again. */
    boolean worthSaving() {
        if (scratch) {
            return false;
        }
        if (file.isPresent() && (unsaved.get() || constraintsAtStake() > 0)) {
            return true;
        }
        return !revision().source().withRounding(true).equals(saved.source().withRounding(true));
    }

    /** Where Save writes without asking: only ever a file in our own format. */
    public Optional<Path> file() {
        return file;
    }

    /** Fires once another instance has been opened, after the change of revision that this is too. */
    public Signal opened() {
        return opened;
    }

    public void open(Revision first, Optional<Path> ownFile) {
        open(first, first, ownFile);
    }

    /** Opens a file in another layout or rounding than it has. */
    void open(Revision first, Revision onFile, Optional<Path> ownFile) {
        undo.clear();
        redo.clear();
        file = ownFile;
        offeredCapacity = OptionalDouble.empty();
        tidying.set(Optional.empty());
        scratch = false;
        saved = ownFile.isPresent() ? onFile : first;
        givenUp = Optional.empty();
        dragging.set(false);
        show(first);
        opened.fire();
    }

    /** Until it is saved, the instance is there to be played with, and its edits may go unasked. */
    public void treatAsScratch() {
        scratch = true;
    }

    void saved(Revision written, Path path) {
        file = Optional.of(path);
        scratch = false;
        saved = written;
        givenUp = Optional.of(written.source().precedence()).filter(own -> written.setAside() > 0);
        String name = written.instance().name();
        for (Deque<Revision> history : List.of(undo, redo)) {
            List<Revision> renamed =
                    history.stream().map(each -> each.named(name)).toList();
            history.clear();
            history.addAll(renamed);
        }
        show(revision().named(name));
    }

    public void layOut(Layout layout, long seed) {
        if (layout != revision().layout() || seed != revision().seed()) {
            apply(revision().laidOut(layout, seed));
        }
    }

    public void setRounding(boolean rounding) {
        apply(revision().withRounding(rounding));
    }

    /** Returns false if the user would rather keep the own constraints, which an edit under a layout replaces. */
    public boolean edit(UnaryOperator<Instance> edit) {
        Instance edited = edit.apply(instance());
        boolean agreed = constraintsAtStake() == 0 || mayEditAway.test(constraintsAtStake());
        if (agreed) {
            apply(revision().rebuilt(edited));
        }
        return agreed;
    }

    /** Sets who is asked before an edit replaces so many own constraints. */
    void askBeforeEditingAway(IntPredicate question) {
        mayEditAway = question;
    }

    /** How many own constraints a save or an edit would lose, unless the user has agreed to that. */
    int constraintsAtStake() {
        return scratch || givenUp.equals(Optional.of(revision().source().precedence()))
                ? 0
                : revision().setAside();
    }

    /** The layout stays, as no constraint changes. */
    public void rename(int node, String label) {
        if (!label.strip().equals(instance().label(node))) {
            apply(revision().relabelled(node, label));
        }
    }

    public void move(Map<Integer, Point> positions) {
        apply(revision().moved(positions, pairWhileDragging.get()));
    }

    /** All the moves until {@link #endDrag} are one step to undo. */
    public void drag(Map<Integer, Point> positions) {
        Revision moved = revision().moved(positions, pairWhileDragging.get());
        if (!dragging.get()) {
            remember();
            dragging.set(true);
        }
        show(moved);
    }

    public void endDrag() {
        dragging.set(false);
    }

    public boolean canUndo() {
        return !undo.isEmpty();
    }

    public boolean canRedo() {
        return !redo.isEmpty();
    }

    public void undo() {
        travel(undo, redo);
    }

    public void redo() {
        travel(redo, undo);
    }

    private void travel(Deque<Revision> from, Deque<Revision> to) {
        if (!from.isEmpty()) {
            endDrag();
            to.push(revision());
            show(from.pop());
        }
    }

    private void apply(Revision next) {
        endDrag();
        remember();
        show(next);
    }

    private void remember() {
        undo.push(revision());
        redo.clear();
        if (undo.size() > Math.min(MOST_UNDO, MOST_NODES_IN_HISTORY / instance().size())) {
            undo.removeLast();
        }
    }

    private void show(Revision next) {
        // Whoever has gone back to them wants them after all.
        givenUp = givenUp.filter(own -> !own.equals(next.instance().precedence()));
        // A tour is one of other constraints no more.
        if (!next.instance().sameConstraintsAs(instance())) {
            tidying.set(Optional.empty());
        }
        unsaved.set(!next.instance().equals(saved.instance()));
        revision.set(next);
    }
}
