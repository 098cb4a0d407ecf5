package org.achci.ui.explore;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.achci.explore.Shapes;
import org.achci.figure.picture.Ink;
import org.achci.figure.picture.Mark;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;
import org.achci.ui.canvas.Editor;
import org.achci.ui.canvas.Grip;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.document.Document;
import org.achci.ui.work.Command;
import org.achci.ui.work.OnChange;

/** Spreads, turns and reverses the selected nodes together, by keys or by two handles. Each is one step to undo. */
public final class Reshaping {
    private static final double SPREAD_STEP = 1.15;
    private static final double TURN_STEP = Math.PI / 12;
    private static final int POINTS_ON_RING = 72;

    /** A handle cannot shrink the nodes further than this, as nodes that have met in one point cannot be spread again. */
    private static final double LEAST_FACTOR = 0.05;

    private final Workspace workspace;
    private final Editor editor;

    /** The direction of the first handle from the centre. It follows the pointer while the nodes are being turned. */
    private double turned;

    Reshaping(Workspace workspace) {
        this.workspace = workspace;
        this.editor = workspace.editor();
        OnChange.of(workspace.document().dragging())
                .run(() -> turned = workspace.document().dragging().get() ? turned : 0);
    }

    public List<Command> selecting() {
        return List.of(
                Command.of("Select all _parents", () -> select(Precedence::childCount))
                        .on("Shift+P"),
                Command.of("Select all _children", () -> select(Precedence::parentCount))
                        .on("Shift+C"));
    }

    public List<Command> commands() {
        return List.of(
                Command.of("_Spread", () -> reshape(SPREAD_STEP, 0)).on("S").helped("Spread the selection"),
                Command.of("S_hrink", () -> reshape(1 / SPREAD_STEP, 0))
                        .on("Shift+S")
                        .helped("Shrink it"),
                Command.of("_Turn", () -> reshape(1, TURN_STEP)).on("Q").helped("Turn it"),
                Command.of("Turn _back", () -> reshape(1, -TURN_STEP))
                        .on("Shift+Q")
                        .helped("Turn it back"),
                Command.of("_Reverse constraints", this::reverse).on("X").helped("Reverse its constraints"));
    }

    /** Whether there are several nodes selected that can be moved. */
    boolean possible() {
        return editor.selection().get().size() > 1
                && workspace.document().instance().geometry() instanceof Coordinates;
    }

    /** A ring round the selection's centre, with its two handles. */
    List<Mark> marks() {
        if (!possible()) {
            return List.of();
        }
        Ring ring = ring();
        return List.of(
                new Mark.Stroke(
                        Ink.RING,
                        IntStream.rangeClosed(0, POINTS_ON_RING)
                                .mapToObj(at -> ring.at(2 * Math.PI * at / POINTS_ON_RING))
                                .toList()),
                new Mark.Pin(Mark.Pin.Purpose.HANDLE, ring.at(turned), "spread"),
                new Mark.Pin(Mark.Pin.Purpose.HANDLE, ring.at(turned + Math.PI / 2), "turn"));
    }

    List<Grip> grips() {
        if (!possible()) {
            return List.of();
        }
        Ring ring = ring();
        Instance start = workspace.document().instance();
        List<Integer> nodes = editor.selection().get();
        Consumer<Point> spread = point -> editor.drag(Shapes.reshaped(
                start, nodes, Math.max(LEAST_FACTOR, point.distanceTo(ring.centre()) / ring.radius()), 0));
        Consumer<Point> turn = point -> {
            turned = Math.atan2(
                            point.y() - ring.centre().y(),
                            point.x() - ring.centre().x())
                    - Math.PI / 2;
            editor.drag(Shapes.reshaped(start, nodes, 1, turned));
        };
        return ring.radius() == 0
                ? List.of()
                : List.of(new Grip(ring.at(0), () -> {}, spread), new Grip(ring.at(Math.PI / 2), () -> {}, turn));
    }

    private record Ring(Point centre, double radius) {
        Point at(double angle) {
            return centre.plus(radius * Math.cos(angle), radius * Math.sin(angle));
        }
    }

    /** The ring's radius is well below the nodes' mean distance from their centre, so that its handles stay in view on a wide map. */
    private Ring ring() {
        Instance instance = workspace.document().instance();
        List<Integer> nodes = editor.selection().get();
        Point centre = Shapes.centreOf(instance, nodes);
        return new Ring(
                centre,
                0.6
                        * nodes.stream()
                                .mapToDouble(node -> instance.position(node).distanceTo(centre))
                                .average()
                                .orElseThrow());
    }

    private void select(ToIntBiFunction<Precedence, Integer> relatives) {
        Instance instance = workspace.document().instance();
        editor.selection()
                .set(IntStream.range(0, instance.size())
                        .filter(node -> relatives.applyAsInt(instance.precedence(), node) > 0)
                        .boxed()
                        .toList());
        if (editor.selection().get().isEmpty()) {
            workspace.messages().note("There are no parents or children here, as there are no constraints.");
        }
    }

    private void reshape(double factor, double radians) {
        List<Integer> nodes = editor.selection().get();
        Document document = workspace.document();
        if (nodes.size() < 2) {
            workspace
                    .messages()
                    .note("Select several nodes first: Shift+P takes all parents, and Shift+C all children.");
        } else {
            workspace
                    .messages()
                    .attempt(() -> document.move(Shapes.reshaped(document.instance(), nodes, factor, radians)));
        }
    }

    private void reverse() {
        BitSet nodes = Tour.of(editor.targets()).asSet();
        if (workspace
                .document()
                .instance()
                .precedence()
                .arcs()
                .anyMatch(arc -> nodes.get(arc.parent()) || nodes.get(arc.child()))) {
            editor.edit(instance -> Shapes.reversed(instance, nodes));
        } else {
            workspace.messages().note("Select the nodes whose constraints are to be reversed first.");
        }
    }
}
