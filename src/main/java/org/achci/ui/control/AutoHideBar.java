package org.achci.ui.control;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.achci.ui.work.OnChange;

/**
 * Holds a bar of controls. While auto-hiding is on it takes no room, and the bar lies over its neighbour only when it
 * is wanted. At other times it is transparent, not hidden, so that its keys and a screen reader still reach it.
 */
public final class AutoHideBar extends Region {
    /** How near to the window's edge the pointer must come, in pixels. */
    private static final double REACH = 24;

    private final Region bar;
    private final boolean top;
    private final ObservableValue<Boolean> autoHide;

    private AutoHideBar(Region bar, boolean top, ObservableValue<Boolean> autoHide, ObservableValue<Boolean> wanted) {
        this.bar = bar;
        this.top = top;
        this.autoHide = autoHide;
        getChildren().add(bar);
        setViewOrder(-1);
        setPickOnBounds(false);
        setMinHeight(USE_PREF_SIZE);
        OnChange.of(autoHide).run(this::requestLayout);
        OnChange.of(autoHide, wanted).runNowToo(() -> {
            boolean away = autoHide.getValue() && !wanted.getValue();
            bar.setOpacity(away ? 0 : 1);
            bar.setMouseTransparent(away);
        });
    }

    /** A bar that comes when the pointer nears the window's top, or the keyboard goes to it. */
    public static AutoHideBar atTop(Region bar, ObservableValue<Boolean> autoHide) {
        return new AutoHideBar(bar, true, autoHide, askedFor(bar, true));
    }

    public static AutoHideBar atBottom(Region bar, ObservableValue<Boolean> autoHide) {
        return new AutoHideBar(bar, false, autoHide, askedFor(bar, false));
    }

    /** A bar at the bottom that comes by itself, for as long as it has something to tell. */
    public static AutoHideBar until(Region bar, ObservableValue<Boolean> autoHide, ObservableValue<Boolean> wanted) {
        return new AutoHideBar(bar, false, autoHide, wanted);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        return autoHide.getValue() ? 0 : bar.prefHeight(width);
    }

    @Override
    protected void layoutChildren() {
        double height = snapSizeY(bar.prefHeight(getWidth()));
        bar.resizeRelocate(0, top ? 0 : getHeight() - height, getWidth(), height);
    }

    private static ObservableValue<Boolean> askedFor(Region bar, boolean top) {
        BooleanProperty near = new SimpleBooleanProperty();
        EventHandler<MouseEvent> pointer = event -> {
            double distance = top ? event.getSceneY() : bar.getScene().getHeight() - event.getSceneY();
            near.set(distance < REACH + (near.get() ? bar.getHeight() : 0));
        };
        BooleanProperty byKeys = new SimpleBooleanProperty();
        Runnable look = () -> byKeys.set(hasKeyboard(bar));
        ChangeListener<Boolean> onFocus = (source, before, now) -> look.run();
        InvalidationListener onPopup = windows -> look.run();
        ObservableValue<Boolean> focusVisible =
                bar.sceneProperty().flatMap(Scene::focusOwnerProperty).flatMap(Node::focusVisibleProperty);
        focusVisible.addListener(onFocus);
        bar.focusWithinProperty().addListener(onFocus);
        bar.sceneProperty().addListener((source, before, now) -> {
            near.set(false);
            if (before != null) {
                before.removeEventFilter(MouseEvent.MOUSE_MOVED, pointer);
            }
            if (now != null) {
                now.addEventFilter(MouseEvent.MOUSE_MOVED, pointer);
            }
        });
        // The list of windows outlives this one, so it must not hold the bar.
        bar.getProperties().put(AutoHideBar.class, onPopup);
        Window.getWindows().addListener(new WeakInvalidationListener(onPopup));
        return near.or(byKeys);
    }

    /** Whether one of the bar's menus is open, or one of its controls was focused by keyboard. */
    private static boolean hasKeyboard(Region bar) {
        Stream<Node> owners = Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .map(menu -> ((ContextMenu) menu).getOwnerNode());
        Stream<Node> focused = Stream.ofNullable(bar.getScene())
                .map(Scene::getFocusOwner)
                .filter(node -> node != null && node.isFocusVisible());
        return Stream.concat(owners, focused)
                .anyMatch(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).anyMatch(bar::equals));
    }
}
