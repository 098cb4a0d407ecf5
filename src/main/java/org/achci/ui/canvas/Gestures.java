package org.achci.ui.canvas;

import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Cursor;
import javafx.scene.input.GestureEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.achci.figure.scene.Ink;
import org.achci.figure.scene.Mark;
import org.achci.problem.Arc;
import org.achci.problem.Box;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.jspecify.annotations.Nullable;

/** The mouse on a canvas. What a drag does is settled by where it starts, so there is no mode to get stuck in. */
final class Gestures {
    private static final double REACH = 12;
    private static final double DRAG_THRESHOLD = 4;

    /** A drag in progress, told in points of the plane. */
    @FunctionalInterface
    private interface Drag {
        void to(Point point);

        default void end() {}
    }

    private static final Drag NOTHING = point -> {};

    private final PictureView view;
    private final Workspace workspace;
    private final Editor editor;
    private final Viewing viewing;
    private final Clicks clicks;
    private final NodeMenu menu;
    private Point pressed = new Point(0, 0);
    private int pressedNode = Editor.NO_NODE;
    private @Nullable Drag drag;

    Gestures(PictureView view, Workspace workspace, Clicks clicks) {
        this.view = view;
        this.workspace = workspace;
        this.editor = workspace.editor();
        this.viewing = workspace.viewing();
        this.clicks = clicks;
        this.menu = new NodeMenu(workspace);
    }

    void install() {
        view.setOnMouseMoved(this::hover);
        view.setOnMouseExited(event -> {
            if (drag == null) {
                editor.pointedAt().set(Editor.NO_NODE);
            }
        });
        view.setOnMousePressed(this::press);
        view.setOnMouseDragged(this::drag);
        view.setOnMouseReleased(this::release);
        view.setOnScroll(event -> zoom(Math.pow(1.004, event.getDeltaY()), event));
        view.setOnZoom(event -> zoom(event.getZoomFactor(), event));
    }

    private void zoom(double factor, GestureEvent event) {
        viewing.camera()
                .set(viewing.camera().get().zoomed(factor, view.viewport().toPlane(event.getX(), event.getY())));
    }

    private void hover(MouseEvent event) {
        editor.pointedAt().set(nodeAt(plane(event)));
        view.setCursor(editor.pointedAt().get() == Editor.NO_NODE ? Cursor.DEFAULT : Cursor.HAND);
        clicks.onHover(plane(event), view.viewport());
    }

    private void press(MouseEvent event) {
        menu.hide();
        view.requestFocus();
        pressed = plane(event);
        pressedNode = nodeAt(pressed);
    }

    private void drag(MouseEvent event) {
        if (drag == null && pressed.distanceTo(plane(event)) * view.viewport().scale() >= DRAG_THRESHOLD) {
            boolean linking = event.isSecondaryButtonDown() || event.isAltDown();
            drag = pressedNode == Editor.NO_NODE
                    ? (event.isShiftDown() ? lasso() : pan())
                    : (linking ? link() : move());
        }
        if (drag != null) {
            drag.to(plane(event));
        }
    }

    private void release(MouseEvent event) {
        Drag ended = drag;
        drag = null;
        if (ended != null) {
            viewing.showGesture(List.of());
            workspace.document().endDrag();
            ended.end();
        } else if (event.getButton() == MouseButton.SECONDARY) {
            menu.show(view, pressedNode, view.viewport().tidy(pressed), event.getScreenX(), event.getScreenY());
        } else if (pressedNode != Editor.NO_NODE) {
            view.pick(pressedNode, event.isShiftDown() || event.isShortcutDown());
        } else if (clicks.takesClicks()) {
            clicks.onPoint(pressed, view.viewport());
        } else if (event.getClickCount() == 2) {
            editor.add(view.viewport().tidy(pressed));
        } else {
            editor.clear();
        }
    }

    private Drag pan() {
        return point ->
                viewing.camera().set(viewing.camera().get().panned(pressed.x() - point.x(), pressed.y() - point.y()));
    }

    private Drag move() {
        Instance instance = workspace.document().instance();
        List<Integer> nodes = editor.selection().get().contains(pressedNode)
                ? editor.selection().get()
                : List.of(pressedNode);
        return point -> {
            Point shift = view.viewport().tidy(point.plus(-pressed.x(), -pressed.y()));
            boolean sameNodes = workspace.document().instance().size() == instance.size();
            if (!sameNodes
                    || !editor.drag(nodes.stream()
                            .collect(Collectors.toMap(
                                    node -> node,
                                    node -> instance.position(node).plusExactly(shift))))) {
                drag = NOTHING;
            }
        };
    }

    private Drag link() {
        int parent = pressedNode;
        Point from = workspace.document().instance().position(parent);
        return new Drag() {
            @Override
            public void to(Point point) {
                editor.pointedAt().set(nodeAt(point));
                viewing.showGesture(List.of(new Mark.Stroke(Ink.NEW_ARC, List.of(from, point))));
            }

            @Override
            public void end() {
                int child = editor.pointedAt().get();
                if (child != Editor.NO_NODE && child != parent) {
                    editor.toggle(new Arc(parent, child));
                }
            }
        };
    }

    private Drag lasso() {
        return point -> {
            viewing.showGesture(List.of(new Mark.Stroke(
                    Ink.PREVIEW,
                    List.of(
                            pressed,
                            new Point(point.x(), pressed.y()),
                            point,
                            new Point(pressed.x(), point.y()),
                            pressed))));
            editor.selectWithin(Box.around(List.of(pressed, point)));
        };
    }

    private Point plane(MouseEvent event) {
        return view.viewport().toPlane(event.getX(), event.getY());
    }

    private int nodeAt(Point point) {
        return view.viewport()
                .nodeAt(
                        workspace.document().instance(),
                        point,
                        REACH * workspace.appearance().theme().getValue().scale())
                .orElse(Editor.NO_NODE);
    }
}
