package org.achci.ui.settings;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.ui.work.OnChange;

/**
 * How the window and its pictures look. The View menu sets these properties.
 *
 * @param strip whether each map has its order strip
 * @param following whether a zoomed-in camera follows the current step
 * @param charts whether Compare shows its charts
 * @param approximateMaps whether an instance with no true picture in the plane still gets a map and a histogram
 * @param reach whether a step has the ellipses that show why its node wins
 * @param enlargement the scale of presentation mode, which depends on the window's size
 * @param theme derived from {@code dark}, {@code presenting} and {@code enlargement}
 */
public record Appearance(
        BooleanProperty dark,
        BooleanProperty reducedMotion,
        BooleanProperty strip,
        BooleanProperty following,
        BooleanProperty charts,
        BooleanProperty approximateMaps,
        BooleanProperty reach,
        BooleanProperty presenting,
        ObjectProperty<Display.Arcs> arcs,
        DoubleProperty enlargement,
        ObjectProperty<Theme> theme) {
    /** Presentation mode scales everything by the ratio of the window's size to this size. */
    private static final double SLIDE_WIDTH = 1200;

    private static final double SLIDE_HEIGHT = 675;
    private static final double LEAST_ENLARGEMENT = 1.25;

    public Appearance(Settings settings) {
        this(
                settings.flag("dark", false),
                settings.flag("reducedMotion", false),
                settings.flag("strip", true),
                settings.flag("following", true),
                settings.flag("charts", true),
                settings.flag("approximateMaps", false),
                new SimpleBooleanProperty(),
                new SimpleBooleanProperty(),
                new SimpleObjectProperty<>(Display.Arcs.AUTOMATIC),
                new SimpleDoubleProperty(LEAST_ENLARGEMENT),
                new SimpleObjectProperty<>(Theme.PLAIN));
        OnChange.of(dark, presenting, enlargement).runNowToo(() -> {
            Palette palette = dark.get() ? Palette.DARK : Palette.LIGHT;
            theme.set(new Theme(palette, presenting.get() ? enlargement.get() : 1));
        });
    }

    public Display display() {
        return new Display(arcs.get(), strip.get(), true, approximateMaps.get(), reach.get());
    }

    /** Sets the enlargement in steps of an eighth, so that resizing the window seldom restyles it. */
    void fitWindow(double width, double height) {
        double ratio = Math.min(width / SLIDE_WIDTH, height / SLIDE_HEIGHT);
        enlargement.set(Math.max(LEAST_ENLARGEMENT, Math.floor(8 * ratio) / 8));
    }
}
