package org.achci.ui.settings;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.ui.work.OnChange;

/** The theme, presentation mode and reduced motion. */
public final class Appearance {
    private static final double PRESENTATION_SCALE = 1.5;

    private final BooleanProperty dark;
    private final BooleanProperty reducedMotion;
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.PLAIN);

    public Appearance(Settings settings) {
        dark = settings.flag("dark", false);
        reducedMotion = settings.flag("reducedMotion", false);
        OnChange.runNowToo(
                () -> theme.set(new Theme(
                        dark.get() ? Palette.DARK : Palette.LIGHT, presenting.get() ? PRESENTATION_SCALE : 1)),
                dark,
                presenting);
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

    public ObservableValue<Theme> theme() {
        return theme;
    }
}
