package org.achci.ui.frame;

import java.util.List;
import java.util.concurrent.Callable;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import org.testfx.api.FxRobot;
import org.testfx.robot.KeyboardRobot;
import org.testfx.robot.Motion;
import org.testfx.robot.MouseRobot;
import org.testfx.service.query.PointQuery;
import org.testfx.util.WaitForAsyncUtils;

/**
 * TestFX's robot, waiting for the UI thread's queue where that one sleeps for 50 ms. The events still enter through the
 * toolkit, as a user's do. These are the methods that TestFX's other overloads lead to.
 */
abstract class QuickRobot extends FxRobot {
    /** The pointer's events on a straight way. */
    private static final int STRIDES = 10;

    /** The toolkit queues an event, whose handler may queue an action, which may queue another. */
    private static final int QUEUE_DEPTH = 4;

    /** In pixels. A pointer that has been this far away starts a new count of clicks. */
    private static final int ASIDE = 30;

    <T> T onUi(Callable<T> query) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, query);
    }

    /** Lets queued events and actions run, and lays the windows out as the next pulse would. */
    void drain() {
        for (int trip = 0; trip < QUEUE_DEPTH; trip++) {
            run(() -> {});
        }
        run(() -> List.copyOf(Window.getWindows()).forEach(window -> {
            window.getScene().getRoot().applyCss();
            window.getScene().getRoot().layout();
        }));
    }

    private void run(Runnable action) {
        WaitForAsyncUtils.waitForAsyncFx(60_000, action);
    }

    @Override
    public FxRobot interact(Runnable action) {
        run(action);
        drain();
        return this;
    }

    @Override
    public <T> FxRobot interact(Callable<T> action) {
        onUi(action);
        drain();
        return this;
    }

    @Override
    public FxRobot press(KeyCode... keys) {
        return interact(() -> keyboard().pressNoWait(keys));
    }

    @Override
    public FxRobot release(KeyCode... keys) {
        return interact(() -> keyboard().releaseNoWait(keys));
    }

    @Override
    public FxRobot push(KeyCode... keys) {
        press(keys);
        return interact(() -> {
            for (int key = keys.length - 1; key >= 0; key--) {
                keyboard().releaseNoWait(keys[key]);
            }
        });
    }

    @Override
    public FxRobot type(KeyCode... keys) {
        for (KeyCode key : keys) {
            push(key);
        }
        return this;
    }

    @Override
    public FxRobot press(MouseButton... buttons) {
        return interact(() -> mouse().pressNoWait(buttons));
    }

    @Override
    public FxRobot release(MouseButton... buttons) {
        return interact(() -> mouse().releaseNoWait(buttons));
    }

    @Override
    public FxRobot moveTo(PointQuery target, Motion motion) {
        // A result may have arrived since the last pulse, and the target is where it will be only after a layout.
        drain();
        Point2D from = pointer();
        Point2D to = onUi(target::query);
        switch (motion == Motion.DEFAULT ? target.queryMotion().orElse(motion) : motion) {
            case HORIZONTAL_FIRST -> glide(new Point2D(to.getX(), from.getY()));
            case VERTICAL_FIRST -> glide(new Point2D(from.getX(), to.getY()));
            default -> {}
        }
        glide(to);
        // The target may have moved meanwhile.
        return interact(() -> mouse().moveNoWait(target.query()));
    }

    @Override
    public FxRobot moveBy(double x, double y, Motion motion) {
        return moveTo(point(pointer().add(x, y)), motion);
    }

    @Override
    public FxRobot clickOn(PointQuery target, Motion motion, MouseButton... buttons) {
        approach(target, motion);
        return interact(() -> click(buttons));
    }

    /** Both clicks are queued at once, so no load on the machine can come between them. */
    @Override
    public FxRobot doubleClickOn(PointQuery target, Motion motion, MouseButton... buttons) {
        approach(target, motion);
        return interact(() -> {
            click(buttons);
            click(buttons);
        });
    }

    @Override
    public FxRobot drag(PointQuery target, MouseButton... buttons) {
        approach(target, Motion.DEFAULT);
        return press(buttons);
    }

    @Override
    public FxRobot drop() {
        return release(new MouseButton[0]);
    }

    @Override
    public FxRobot dropTo(PointQuery target) {
        moveTo(target);
        return drop();
    }

    @Override
    public FxRobot dropBy(double x, double y) {
        moveBy(x, y);
        return drop();
    }

    @Override
    public FxRobot scroll(int notches, VerticalDirection direction) {
        for (int notch = 0; notch < notches; notch++) {
            run(() -> mouse().scrollNoWait(direction == VerticalDirection.DOWN ? 1 : -1));
        }
        drain();
        return this;
    }

    /** Comes from elsewhere, or a press soon after a click in the same place would count as a double click. */
    private void approach(PointQuery target, Motion motion) {
        Point2D to = onUi(target::query);
        if (to.distance(pointer()) < 2) {
            run(() -> mouse().moveNoWait(to.add(to.getX() > ASIDE ? -ASIDE : ASIDE, 0)));
        }
        moveTo(target, motion);
    }

    private void glide(Point2D to) {
        Point2D from = pointer();
        for (int stride = 1; stride <= STRIDES; stride++) {
            Point2D next = from.interpolate(to, stride / (double) STRIDES);
            run(() -> mouse().moveNoWait(next));
        }
    }

    private void click(MouseButton... buttons) {
        mouse().pressNoWait(buttons);
        mouse().releaseNoWait(buttons);
    }

    private Point2D pointer() {
        return robotContext().getBaseRobot().retrieveMouse();
    }

    private MouseRobot mouse() {
        return robotContext().getMouseRobot();
    }

    private KeyboardRobot keyboard() {
        return robotContext().getKeyboardRobot();
    }
}
