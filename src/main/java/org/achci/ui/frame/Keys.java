package org.achci.ui.frame;

import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.event.EventHandler;
import javafx.scene.control.Control;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.achci.figure.paint.Viewport;
import org.achci.figure.scene.Camera;
import org.achci.problem.Point;
import org.achci.ui.canvas.Editor;
import org.achci.ui.canvas.PictureView;
import org.achci.ui.player.Player;
import org.achci.ui.work.Job;

/**
 * The keys that step and move. They work wherever a mouse click has left the focus, but a control that was reached by
 * keyboard keeps them for itself.
 */
final class Keys implements EventHandler<KeyEvent> {
    private static final double NUDGE_PIXELS = 10;
    private static final double PAN_PIXELS = 60;
    private static final Map<KeyCode, Point> ARROWS = Map.of(
            KeyCode.LEFT,
            new Point(-1, 0),
            KeyCode.RIGHT,
            new Point(1, 0),
            KeyCode.UP,
            new Point(0, 1),
            KeyCode.DOWN,
            new Point(0, -1));

    private final ViewModels models;
    private final Editor editor;
    private final Stage stage;
    private final Supplier<PictureView> canvas;

    Keys(ViewModels models, Supplier<PictureView> canvas, Stage stage) {
        this.stage = stage;
        this.models = models;
        this.editor = models.workspace().editor();
        this.canvas = canvas;
    }

    @Override
    public void handle(KeyEvent event) {
        boolean popupOpen = Window.getWindows().stream()
                .anyMatch(window -> window instanceof PopupWindow && !(window instanceof Tooltip));
        if (popupOpen || event.isAltDown()) {
            return;
        }
        if (event.getCode() == KeyCode.ESCAPE) {
            escape();
        } else if (!belongsToControl(event)
                && models.player()
                        .filter(player -> move(event) || pick(event) || step(event, player))
                        .isPresent()) {
            event.consume();
        }
    }

    /** One thing to a press: first full screen, then the rest. An open pop-over takes the key before either. */
    private void escape() {
        if (stage.isFullScreen()) {
            stage.setFullScreen(false);
            return;
        }
        models.workspace().jobs().longRunning().ifPresent(Job::cancel);
        editor.clear();
        models.workspace().messages().clear();
        canvas.get().requestFocus();
    }

    private static boolean belongsToControl(KeyEvent event) {
        return event.getTarget() instanceof Control control
                && (control.isFocusVisible() || control instanceof TextInputControl || control instanceof Spinner);
    }

    private boolean move(KeyEvent event) {
        Point way = ARROWS.get(event.getCode());
        if (way == null || !(event.isShiftDown() || event.isShortcutDown())) {
            return false;
        }
        Viewport viewport = canvas.get().viewport();
        double pixels = event.isShiftDown() ? NUDGE_PIXELS : PAN_PIXELS;
        Point shift = viewport.tidy(viewport.shift(way.x() * pixels, -way.y() * pixels));
        ObjectProperty<Camera> camera = models.workspace().viewing().camera();
        if (event.isShiftDown()) {
            editor.nudge(shift::plusExactly);
        }
        // A camera that is zoomed in goes along with a node that would leave it. One that is fitted fits again by
        // itself.
        boolean leaving = !camera.get().fitted()
                && editor.targets().stream()
                        .map(models.document().instance()::position)
                        .noneMatch(at -> viewport.shows(viewport.toScreen(at), NUDGE_PIXELS));
        if (!event.isShiftDown() || (leaving && !editor.targets().isEmpty())) {
            camera.set(camera.get().panned(shift.x(), shift.y()));
        }
        return true;
    }

    private boolean pick(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER && editor.pointedAt().get() != Editor.NO_NODE) {
            canvas.get().pick(editor.pointedAt().get(), event.isShiftDown());
            return true;
        }
        if (event.getCode() != KeyCode.BACK_SPACE) {
            return false;
        }
        if (models.page().get() == Page.COMPARE && models.compare().showsOwnTour()) {
            models.compare().own().takeBack();
        } else {
            // A Mac's delete key is this one.
            editor.delete();
        }
        return true;
    }

    private static boolean step(KeyEvent event, Player player) {
        switch (event.getCode()) {
            case SPACE -> player.togglePlay();
            case RIGHT, PAGE_DOWN -> player.forward();
            case LEFT, PAGE_UP -> player.back();
            case HOME -> player.seek(0);
            case END -> player.seek(player.last().get());
            default -> {
                return false;
            }
        }
        return true;
    }
}
