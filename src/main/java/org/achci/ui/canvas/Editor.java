package org.achci.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.achci.figure.paint.SnapGrid;
import org.achci.figure.paint.Viewport;
import org.achci.figure.text.Sentence;
import org.achci.problem.Arc;
import org.achci.problem.Box;
import org.achci.problem.Coordinates;
import org.achci.problem.CycleException;
import org.achci.problem.Edits;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Precedence;
import org.achci.problem.Role;
import org.achci.problem.Tour;
import org.achci.scene.Edit;
import org.achci.scene.Scene;
import org.achci.ui.document.CurrentScene;
import org.achci.ui.document.Document;
import org.achci.ui.work.Messages;
import org.achci.ui.work.OnChange;

/** Selects and edits nodes and arcs. Each edit is one undo step, and a refused edit shows its reason. */
public final class Editor {
    public static final int NO_NODE = -1;

    /** Where a unit is drawn no longer than this many pixels, a whole position is near enough to any click. */
    private static final double LONGEST_ROUNDED_UNIT = 16;

    private final Document document;
    private final Messages messages;
    private final ObjectProperty<List<Integer>> selection;
    private final IntegerProperty pointedAt = new SimpleIntegerProperty(NO_NODE);
    private final ObjectProperty<Tour> refused = new SimpleObjectProperty<>(Tour.of());

    /** The grid of the frame on show, so that a node lands on the lines that the user sees. */
    private Optional<SnapGrid> grid = Optional.empty();

    public Editor(CurrentScene current, Document document, Messages messages) {
        this.selection = current.part(Scene::selection, Scene::withSelection);
        this.document = document;
        this.messages = messages;
        document.onEdit(this::follow);
        OnChange.of(pointedAt, refused).run(current::refresh);
        OnChange.of(messages.current()).run(() -> refused.set(Tour.of()));
    }

    /** The selected nodes, in the order in which they were selected. */
    public ObjectProperty<List<Integer>> selection() {
        return selection;
    }

    /** The node under the pointer or the keyboard's cursor, on any canvas or in a table. */
    public IntegerProperty pointedAt() {
        return pointedAt;
    }

    /** The arcs that the current error message refers to, as a walk along them. */
    public ObjectProperty<Tour> refused() {
        return refused;
    }

    /** Returns the nodes that a command applies to: the selection or, if that is empty, the node pointed at. */
    public List<Integer> targets() {
        return selection.get().isEmpty() && pointedAt.get() != NO_NODE ? List.of(pointedAt.get()) : selection.get();
    }

    /** Returns the only target. If there is none, or more than one, it shows the advice instead. */
    public OptionalInt target(String advice) {
        return require(targets().size() == 1, advice) ? OptionalInt.of(targets().get(0)) : OptionalInt.empty();
    }

    public void pointAtNext(int step) {
        int from = pointedAt.get() == NO_NODE && step < 0 ? 0 : pointedAt.get();
        pointedAt.set(Math.floorMod(from + step, document.instance().size()));
    }

    /** Selects only this node or, if {@code toggle} is set, adds it to the selection or removes it. */
    public void select(int node, boolean toggle) {
        List<Integer> nodes = new ArrayList<>(toggle ? selection.get() : List.of());
        if (!nodes.remove(Integer.valueOf(node))) {
            nodes.add(node);
        }
        selection.set(List.copyOf(nodes));
    }

    public void selectWithin(Box box) {
        Instance instance = document.instance();
        IntPredicate inside = node -> box.contains(instance.position(node));
        selection.set(IntStream.range(0, instance.size()).filter(inside).boxed().toList());
    }

    public void selectAll() {
        selection.set(IntStream.range(0, document.instance().size()).boxed().toList());
    }

    public void clear() {
        selection.set(List.of());
        pointedAt.set(NO_NODE);
    }

    /** Sets the grid on which added, dragged and nudged nodes land, or none. */
    public void snapTo(Optional<SnapGrid> shown) {
        grid = shown;
    }

    /** Says where the node pointed at is, or else the one selected node. It is empty if there is none, or for a matrix. */
    public String positionText() {
        Instance instance = document.instance();
        List<Integer> nodes = pointedAt.get() == NO_NODE ? selection.get() : List.of(pointedAt.get());
        if (nodes.size() != 1 || nodes.get(0) >= instance.size() || !(instance.geometry() instanceof Coordinates)) {
            return "";
        }
        int node = nodes.get(0);
        return Sentence.isolated(instance.label(node)) + " at (" + PositionText.of(instance, node) + ")";
    }

    /**
     * Moves a node to a typed position, whatever the grid. The text of its present position leaves it exactly there.
     *
     * @throws InputException if the text is no position, or the node cannot be moved
     */
    public void moveTo(int node, String typed) {
        Instance instance = document.instance();
        Edits.requireEditable(instance);
        Point position = PositionText.parse(instance, typed);
        if (!typed.equals(PositionText.of(instance, node))) {
            document.move(Map.of(node, position));
        }
    }

    /** Returns where a node that is added at a point goes. Without a grid, whole coordinates stay whole if they can. */
    Point spotFor(Point point, Viewport viewport) {
        if (grid.isPresent()) {
            return grid.get().nearest(point);
        }
        Instance instance = document.instance();
        boolean whole = viewport.scale() > 1
                && viewport.scale() <= LONGEST_ROUNDED_UNIT
                && !PositionText.geographic(instance)
                && instance.geometry().positions().stream().allMatch(at -> at.x() % 1 == 0 && at.y() % 1 == 0);
        return whole ? new Point(Math.rint(point.x()), Math.rint(point.y())) : viewport.tidy(point);
    }

    public void add(Point position) {
        // A click beside a node can snap to that node's own crossing, where the new one would hide it.
        int taken =
                grid.isPresent() ? document.instance().geometry().positions().indexOf(position) : NO_NODE;
        if (taken != NO_NODE) {
            messages.refuse(document.instance().label(taken) + " is at that point of the grid already");
        } else if (edit(instance -> Edits.addLikeNeighbours(instance, position))) {
            select(document.instance().size() - 1, false);
        }
    }

    /** Adds a node from the keyboard, at the first free spot on a spiral from the middle of the view. */
    public void addNear(Viewport viewport) {
        Stream<Point> spiral = IntStream.range(0, 200)
                .mapToObj(i -> viewport.toPlane(
                        viewport.width() / 2 + 30 * Math.sqrt(i) * Math.cos(2.4 * i),
                        viewport.height() / 2 + 30 * Math.sqrt(i) * Math.sin(2.4 * i)));
        Predicate<Point> free = spot -> viewport.nodeAt(document.instance(), viewport.toScreen(spot), 50)
                .isEmpty();
        add(spotFor(spiral.filter(free).findFirst().orElse(viewport.centre()), viewport));
    }

    public void delete() {
        List<Integer> nodes = targets();
        if (require(!nodes.isEmpty(), "Select the nodes to delete first.")) {
            edit(instance -> Edits.delete(instance, nodes));
        }
    }

    public void makeDepot(int node) {
        Role role = document.instance().role(node);
        if (role != Role.DEPOT && edit(instance -> Edits.makeDepot(instance, node)) && role != Role.FREE) {
            messages.note("The depot comes first in every tour, so its constraints were removed.");
        }
    }

    /** Draws the arc from the node selected first to the one selected second, or removes it. */
    public void linkSelection() {
        List<Integer> nodes = selection.get();
        String advice =
                "Select the parent, then add the child with Shift held. Or drag from one to the other with the right"
                        + " button.";
        if (require(nodes.size() == 2, advice)) {
            toggle(new Arc(nodes.get(0), nodes.get(1)));
        }
    }

    public void toggle(Arc arc) {
        Precedence before = document.instance().precedence();
        if (edit(instance -> Edits.toggle(instance, arc))
                && !before.has(arc)
                && document.instance().precedence().arcCount() <= before.arcCount()) {
            messages.note("A constraint that now follows from the others is no longer drawn.");
        }
    }

    /** Moves the targets by a small step. On a grid, the first of them goes to the next crossing in that direction. */
    public void nudge(UnaryOperator<Point> move) {
        List<Integer> nodes = targets();
        if (require(!nodes.isEmpty(), "Select the nodes to move first, or point at one with N.")) {
            Instance instance = document.instance();
            Point from = instance.position(nodes.get(0));
            UnaryOperator<Point> step = grid.map(lines -> carrying(from, lines.next(from, move.apply(from))))
                    .orElse(move);
            messages.attempt(() -> document.move(moved(instance, nodes, step)));
        }
    }

    /**
     * Shifts nodes from their positions in {@code start}, and returns whether the move was allowed.
     *
     * @param held the node under the pointer, which is the one that lands on a grid
     */
    boolean drag(Instance start, List<Integer> nodes, int held, Point shift) {
        Point from = start.position(held);
        UnaryOperator<Point> move = grid.map(lines -> carrying(from, lines.nearest(from.plusExactly(shift))))
                .orElse(shift::plusExactly);
        return messages.attempt(() -> document.drag(moved(start, nodes, move)));
    }

    /** Returns the shift that takes one point exactly to another, so that a group which moves with it keeps its shape. */
    private static UnaryOperator<Point> carrying(Point from, Point to) {
        Point shift = to.plusExactly(new Point(-from.x(), -from.y()));
        return position -> position.equals(from) ? to : position.plusExactly(shift);
    }

    private static Map<Integer, Point> moved(Instance instance, List<Integer> nodes, UnaryOperator<Point> move) {
        return nodes.stream().collect(Collectors.toMap(node -> node, node -> move.apply(instance.position(node))));
    }

    /** Makes an edit, or says why it is refused, and returns whether it was made. */
    public boolean edit(UnaryOperator<Instance> edit) {
        try {
            messages.clear();
            return document.edit(edit);
        } catch (InputException e) {
            messages.refuse(String.valueOf(e.getMessage()));
            refused.set(e instanceof CycleException cycle ? cycle.cycle() : Tour.of());
            return false;
        }
    }

    /** Shows the advice if the condition is false, and returns the condition. */
    boolean require(boolean condition, String advice) {
        if (!condition) {
            messages.note(advice);
        }
        return condition;
    }

    private void follow(Edit edit) {
        refused.set(Tour.of());
        if (!edit.keepsNodes()) {
            pointedAt.set(NO_NODE);
        }
    }
}
