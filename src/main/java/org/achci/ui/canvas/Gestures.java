package org.achci.ui.canvas;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.OptionalInt;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.GestureEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.achci.figure.compose.HitMap;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Viewport;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.StrokeKind;
import org.achci.problem.Arc;
import org.achci.problem.Box;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.ui.document.Document;
import org.achci.ui.work.OnChange;
import org.jspecify.annotations.Nullable;

/** Handles the mouse on a canvas. What a drag does depends only on where it starts, so there are no modes. */
final class Gestures {
    /** The margin, in pixels, that a dragged node keeps from the border of the map. */
    private static final double BORDER = 10;

    private static final double DRAG_THRESHOLD = 4;

    /** A drag in progress. Its points are in the instance's coordinates, not in pixels. */
    @FunctionalInterface
    private interface Drag {
        void to(Point point);

        default void end() {}
    }

    private static final HitMap.Spot NOWHERE = new HitMap.Spot(0, HitMap.NONE, HitMap.NONE, false);

    private final PictureView view;

    private final Document document;
    private final Editor editor;
    private final ViewState viewing;

    private final ClickHandler clicks;
    private final NodeMenu menu;
    private Point pressed = new Point(0, 0);
    private HitMap.Spot spot = NOWHERE;

    private @Nullable Drag drag;
    private boolean wantsMenu;
    /** The button whose press began the gesture. Other buttons are ignored until it is released. */
    private MouseButton held = MouseButton.NONE;
    /** Whether an edit that is made now comes from the drag itself. */
    private boolean moving;

    Gestures(
            PictureView view,
            Document document,
            Editor editor,
            ViewState viewing,
            FieldBoxes boxes,
            ClickHandler clicks) {
        this.view = view;
        this.document = document;
        this.editor = editor;
        this.viewing = viewing;
        this.clicks = clicks;
        this.menu = new NodeMenu(boxes, document, editor);
    }

    void install() {
        // A gesture knows its nodes as they were at the press, and a canvas that has left the window is told of no
        // release.
        document.onEdit(edit -> {
            if (!moving) {
                letGo();
            }
        });
        OnChange.of(view.sceneProperty()).run(this::letGo);
        view.setOnMouseMoved(this::hover);
        view.setOnMouseExited(event -> {
            if (drag == null) {
                editor.pointedAt().set(Editor.NO_NODE);
            }
        });
        view.setOnMousePressed(this::press);
        view.setOnMouseDragged(this::drag);
        view.setOnMouseReleased(this::release);
        view.setOnScroll(event -> {
            // A finger that drags on a touch screen is reported as scrolling too.
            if (!event.isDirect()) {
                zoom(Math.pow(1.004, event.getDeltaY()), event);
            }
        });
        // Only Windows reports the Menu key as a request for a menu.
        view.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.CONTEXT_MENU || (event.getCode() == KeyCode.F10 && event.isShiftDown())) {
                event.consume();
                showMenuByKey();
            }
        });
        view.setOnContextMenuRequested(event -> {
            if (event.isKeyboardTrigger()) {
                showMenuByKey();
            }
        });
        view.setOnZoom(event -> zoom(event.getZoomFactor(), event));
    }

    private void zoom(double factor, GestureEvent event) {
        // A trackpad keeps sending events after the fingers have left it, which would zoom far past the aim.
        if (event.isInertia()) {
            return;
        }
        HitMap.Spot under = spotAt(event.getX(), event.getY());
        Camera camera = viewing.camera().get();
        Point fixed = under.onMap() ? plane(under.panel(), event.getX(), event.getY()) : camera.centre();
        viewing.camera().set(camera.zoomed(factor, fixed));
    }

    /** Opens the context menu of the node that is pointed at, or else of the first selected one. */
    private void showMenuByKey() {
        if (editor.require(!editor.targets().isEmpty(), "Select a node first, or point at one with N.")) {
            int pointed = editor.pointedAt().get();
            int node = pointed != Editor.NO_NODE ? pointed : editor.targets().get(0);
            Point at = view.placeOf(node);
            Point2D anchor = view.localToScreen(at.x(), at.y());
            menu.show(node, anchor.getX(), anchor.getY());
        }
    }

    private void hover(MouseEvent event) {
        // No button is down, so a dialog has taken the release of any that is still held.
        letGo();
        HitMap.Spot under = spotAt(event.getX(), event.getY());
        editor.pointedAt().set(under.node());
        view.setCursor(under.node() == HitMap.NONE ? Cursor.DEFAULT : Cursor.HAND);
        if (clicks.takesClicks(under.panel())) {
            clicks.onHover(under);
        }
    }

    private void press(MouseEvent event) {
        if (held != MouseButton.NONE && held != event.getButton()) {
            return;
        }
        letGo();
        held = event.getButton();
        menu.hide();
        view.requestFocus();
        // On a Mac, Ctrl-click is a popup trigger on the press and not on the release.
        wantsMenu = event.isPopupTrigger() || event.getButton() == MouseButton.SECONDARY;
        spot = spotAt(event.getX(), event.getY());
        pressed = plane(spot.panel(), event.getX(), event.getY());
    }

    private void drag(MouseEvent event) {
        Point now = plane(spot.panel(), event.getX(), event.getY());
        double pixels = view.viewport().pixelsBetween(pressed, now);
        if (held != MouseButton.NONE && drag == null && spot.onMap() && pixels >= DRAG_THRESHOLD) {
            boolean linking = event.isSecondaryButtonDown() || event.isAltDown();
            drag = spot.node() == HitMap.NONE ? (event.isShiftDown() ? lasso() : pan()) : (linking ? link() : move());
        }
        if (drag != null) {
            moving = true;
            try {
                drag.to(now);
            } finally {
                moving = false;
            }
        }
    }

    /** Ends the gesture where it is. What has been moved so far stays, as one undo step. */
    private void letGo() {
        held = MouseButton.NONE;
        if (drag != null) {
            drag = null;
            viewing.gesture.set(List.of());
            document.endDrag();
        }
    }

    private void release(MouseEvent event) {
        if (event.getButton() != held) {
            return;
        }
        Drag ended = drag;
        letGo();
        if (ended != null) {
            ended.end();
        } else if (wantsMenu) {
            if (spot.node() != HitMap.NONE) {
                menu.show(spot.node(), event.getScreenX(), event.getScreenY());
            }
        } else if (clicks.takesClicks(spot.panel()) || spot.node() != HitMap.NONE) {
            pick(spot, event.isShiftDown() || event.isShortcutDown());
        } else if (event.getClickCount() == 2 && spot.onMap()) {
            editor.add(editor.spotFor(pressed, view.viewport()));
        } else if (event.getClickCount() == 2 && inLegendsColumn(event)) {
            Point border = plane(spot.panel(), view.map(spot.panel()).getMaxX() - 4 * BORDER, event.getY());
            viewing.pan(pressed.plus(-border.x(), -border.y()));
            editor.add(editor.spotFor(pressed, view.viewport()));
        } else {
            editor.clear();
        }
    }

    /** Hands a click to the feature that takes it, or else follows the node's link or selects the node. */
    void pick(HitMap.Spot at, boolean toggle) {
        if (clicks.takesClicks(at.panel())) {
            clicks.onClick(at);
        } else {
            clicks.linkAt(at.panel(), at.node())
                    .filter(link -> !toggle)
                    .orElse(() -> editor.select(at.node(), toggle))
                    .run();
        }
    }

    /** Nothing divides the legend's column from the map, so a node can be added there, and the map slides over to it. */
    private boolean inLegendsColumn(MouseEvent event) {
        Rectangle2D map = view.map(spot.panel());
        return event.getX() >= map.getMaxX()
                && event.getY() < map.getMaxY()
                && !viewing.shows(Detail.CLOSE_UP).get();
    }

    private Drag pan() {
        return point -> viewing.pan(pressed.plus(-point.x(), -point.y()));
    }

    private Drag move() {
        Instance instance = document.instance();
        List<Integer> selected = editor.selection().get();
        List<Integer> nodes = selected.contains(spot.node()) ? selected : List.of(spot.node());
        return point -> {
            Point shift = view.viewport().tidy(withinMap(point).plus(-pressed.x(), -pressed.y()));
            if (!editor.drag(instance, nodes, spot.node(), shift)) {
                letGo();
            }
        };
    }

    private Drag link() {
        int parent = spot.node();
        Point from = document.instance().position(parent);
        return new Drag() {
            @Override
            public void to(Point point) {
                Viewport viewport = view.viewport();
                double reach = view.hitMap().orElseThrow().theme().px(HitMap.REACH);
                OptionalInt child = viewport.nodeAt(document.instance(), viewport.toScreen(point), reach);
                editor.pointedAt().set(child.orElse(Editor.NO_NODE));
                viewing.gesture.set(List.of(new Mark.Stroke(StrokeKind.NEW_ARC, List.of(from, point))));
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
            Point across = new Point(point.x(), pressed.y());
            Point down = new Point(pressed.x(), point.y());
            viewing.gesture.set(
                    List.of(new Mark.Stroke(StrokeKind.LASSO, List.of(pressed, across, point, down, pressed))));
            editor.selectWithin(Box.around(List.of(pressed, point)));
        };
    }

    private Point withinMap(Point point) {
        Viewport viewport = view.viewport();
        Point at = viewport.toScreen(point);
        return viewport.toPlane(
                Math.max(BORDER, Math.min(viewport.width() - BORDER, at.x())),
                Math.max(BORDER, Math.min(viewport.height() - BORDER, at.y())));
    }

    private Point plane(int panel, double x, double y) {
        return view.viewport()
                .toPlane(x - view.map(panel).getX(), y - view.map(panel).getY());
    }

    /** Returns what lies under a point. If the displayed frame is an edit behind, no node or edge is reported. */
    private HitMap.Spot spotAt(double x, double y) {
        if (view.hitMap().isEmpty()) {
            return NOWHERE;
        }
        HitMap hitMap = view.hitMap().get();
        HitMap.Spot found = hitMap.at(x, y);
        Instance drawn = hitMap.parts().get(found.panel()).picture().instance();
        boolean current = drawn.size() == document.instance().size();
        return current ? found : new HitMap.Spot(found.panel(), HitMap.NONE, HitMap.NONE, found.onMap());
    }
}
