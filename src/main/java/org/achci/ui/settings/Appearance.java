package org.achci.ui.settings;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.ui.work.OnChange;

/** How the window and its pictures look: what the View menu switches. */
public final class Appearance {
    /** Presentation mode enlarges everything as far as a window of this size would be enlarged to fill the real one. */
    private static final double SLIDE_WIDTH = 1200;

    private static final double SLIDE_HEIGHT = 675;
    private static final double LEAST_ENLARGEMENT = 1.25;

    private final BooleanProperty dark;
    private final BooleanProperty reducedMotion;
    private final BooleanProperty strip;
    private final BooleanProperty following;
    private final BooleanProperty charts;
    private final BooleanProperty approximateMaps;
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final DoubleProperty enlargement = new SimpleDoubleProperty(LEAST_ENLARGEMENT);
    private final ObjectProperty<Display.Arcs> arcs = new SimpleObjectProperty<>(Display.Arcs.AUTOMATIC);
    private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.PLAIN);

    public Appearance(Settings settings) {
        dark = settings.flag("dark", false);
        reducedMotion = settings.flag("reducedMotion", false);
        strip = settings.flag("strip", true);
        following = settings.flag("following", true);
        charts = settings.flag("charts", true);
        approximateMaps = settings.flag("approximateMaps", false);
        OnChange.of(dark, presenting, enlargement)
                .runNowToo(() -> theme.set(new Theme(
                        dark.get() ? Palette.DARK : Palette.LIGHT, presenting.get() ? enlargement.get() : 1)));
    }

    public BooleanProperty dark() {
        return dark;
    }

    public BooleanProperty reducedMotion() {
        return reducedMotion;
    }

    public BooleanProperty presenting() {
        return presenting;
    }

    /** Whether each map has its order strip. */
    public BooleanProperty strip() {
        return strip;
    }

    /** Whether a camera that is zoomed in follows the step. */
    public BooleanProperty following() {
        return following;
    }

    /** Whether Compare has its charts. */
    public BooleanProperty charts() {
        return charts;
    }

    /** Whether an instance that has no true picture in the plane still gets a map, and a histogram of point clouds. */
    public BooleanProperty approximateMaps() {
        return approximateMaps;
    }

    public ObjectProperty<Display.Arcs> arcs() {
        return arcs;
    }

    public ObservableValue<Theme> theme() {
        return theme;
    }

    public Display display() {
        return new Display(arcs.get(), strip.get(), true, approximateMaps.get());
    }

    /** In steps of an eighth, so that resizing the window seldom restyles it. */
    void fitWindow(double width, double height) {
        enlargement.set(Math.max(
                LEAST_ENLARGEMENT, Math.floor(8 * Math.min(width / SLIDE_WIDTH, height / SLIDE_HEIGHT)) / 8));
    }
}
