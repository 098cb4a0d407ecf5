package org.achci.ui.settings;

import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.ui.work.OnChange;

/**
 * The preferences that hold for every scene. The View and Edit menus set them.
 *
 * @param following whether a zoomed-in camera follows the current step
 * @param snapping whether the map has a grid, on which edited nodes land
 * @param teaching whether a lesson's scene is on show, so that the tabs show only what it asks for
 * @param editingLesson whether the list of a lesson's scenes is on show, with the buttons that change it
 * @param enlargement the scale of presentation mode, which depends on the window's size
 * @param theme derived from {@code dark}, {@code presenting} and {@code enlargement}
 */
public record Appearance(
        BooleanProperty dark,
        BooleanProperty reducedMotion,
        BooleanProperty following,
        BooleanProperty snapping,
        BooleanProperty presenting,
        BooleanProperty teaching,
        BooleanProperty editingLesson,
        DoubleProperty enlargement,
        ObjectProperty<Theme> theme) {
    /** Presentation mode scales everything by the ratio of the window's size to this size. */
    private static final double SLIDE_WIDTH = 980;

    private static final double SLIDE_HEIGHT = 540;
    private static final double LEAST_ENLARGEMENT = 1.25;

    public Appearance(Settings settings) {
        this(
                settings.flag("dark", false),
                settings.flag("reducedMotion", false),
                settings.flag("following", true),
                settings.flag("snapping", false),
                new SimpleBooleanProperty(),
                new SimpleBooleanProperty(),
                new SimpleBooleanProperty(),
                new SimpleDoubleProperty(LEAST_ENLARGEMENT),
                new SimpleObjectProperty<>(Theme.PLAIN));
        OnChange.of(dark, presenting, enlargement).runNowToo(() -> {
            Palette palette = dark.get() ? Palette.DARK : Palette.LIGHT;
            theme.set(new Theme(palette, presenting.get() ? enlargement.get() : 1));
        });
    }

    public ViewMode mode() {
        return new ViewMode(presenting.get(), teaching.get());
    }

    /** Runs an action with the mode, now and whenever it changes. */
    public void onMode(Consumer<ViewMode> action) {
        OnChange.of(presenting, teaching).runNowToo(() -> action.accept(mode()));
    }

    /** Whether the step controller hides until the pointer comes near. A lesson has buttons of its own, but its author needs the timeline. */
    public ObservableValue<Boolean> withoutTimeline() {
        return presenting.or(teaching.and(editingLesson.not()));
    }

    /** Sets the enlargement in steps of an eighth, so that resizing the window seldom restyles it. */
    void fitWindow(double width, double height) {
        double ratio = Math.min(width / SLIDE_WIDTH, height / SLIDE_HEIGHT);
        enlargement.set(Math.max(LEAST_ENLARGEMENT, Math.floor(8 * ratio) / 8));
    }
}
