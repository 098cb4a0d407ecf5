package org.achci.ui.document;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.achci.solve.Method;

/** The work in the window, with undo and redo. */
public final class Document {
    private static final int MOST_UNDO = 500;

    /** Each state holds its own coordinates, so a large instance gets a shorter history. */
    private static final int MOST_NODES_IN_HISTORY = 2_000_000;

    private final ObjectProperty<Draft> draft;
    private final ObjectProperty<Method> method = new SimpleObjectProperty<>(Method.PAPER);
    private final BooleanProperty pairWhileDragging = new SimpleBooleanProperty();
    private final BooleanProperty dragging = new SimpleBooleanProperty();
    private final BooleanProperty unsaved = new SimpleBooleanProperty();
    private final Deque<Draft> undo = new ArrayDeque<>();
    private final Deque<Draft> redo = new ArrayDeque<>();
    private Optional<Path> file = Optional.empty();
    private long savedRevision;
    private int generation;

    public Document(Draft first) {
        draft = new SimpleObjectProperty<>(first);
        savedRevision = first.revision();
    }

    public ObservableValue<Draft> draftProperty() {
        return draft;
    }

    public Draft draft() {
        return draft.get();
    }

    public Instance instance() {
        return draft().instance();
    }

    public ObjectProperty<Method> method() {
        return method;
    }

    public BooleanProperty pairWhileDragging() {
        return pairWhileDragging;
    }

    public ReadOnlyBooleanProperty dragging() {
        return dragging;
    }

    public ReadOnlyBooleanProperty unsaved() {
        return unsaved;
    }

    /** Where Save writes without asking: only ever a file in our own format. */
    public Optional<Path> file() {
        return file;
    }

    /** Counts the instances that have been opened, so that a listener can tell a new one from an edit. */
    public int generation() {
        return generation;
    }

    public void open(Draft opened, Optional<Path> ownFile) {
        undo.clear();
        redo.clear();
        file = ownFile;
        savedRevision = opened.revision();
        generation++;
        dragging.set(false);
        show(opened);
    }

    void saved(Draft written, Path path) {
        file = Optional.of(path);
        savedRevision = written.revision();
        String name = written.instance().name();
        for (Deque<Draft> history : List.of(undo, redo)) {
            List<Draft> renamed = history.stream().map(each -> each.named(name)).toList();
            history.clear();
            history.addAll(renamed);
        }
        show(draft().named(name));
    }

    public void layOut(Layout layout, long seed) {
        if (layout != draft().layout() || seed != draft().seed()) {
            apply(draft().laidOut(layout, seed));
        }
    }

    public void setRounding(boolean rounding) {
        apply(draft().withRounding(rounding));
    }

    public void edit(UnaryOperator<Instance> edit) {
        apply(draft().rebuilt(edit.apply(instance())));
    }

    public void move(Map<Integer, Point> positions) {
        apply(draft().moved(positions, pairWhileDragging.get()));
    }

    /** All the moves until {@link #endDrag} are one step to undo. */
    public void drag(Map<Integer, Point> positions) {
        Draft moved = draft().moved(positions, pairWhileDragging.get());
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

    private void travel(Deque<Draft> from, Deque<Draft> to) {
        if (!from.isEmpty()) {
            endDrag();
            to.push(draft());
            show(from.pop());
        }
    }

    private void apply(Draft next) {
        endDrag();
        remember();
        show(next);
    }

    private void remember() {
        undo.push(draft());
        redo.clear();
        if (undo.size() > Math.min(MOST_UNDO, MOST_NODES_IN_HISTORY / instance().size())) {
            undo.removeLast();
        }
    }

    private void show(Draft next) {
        unsaved.set(next.revision() != savedRevision);
        draft.set(next);
    }
}
