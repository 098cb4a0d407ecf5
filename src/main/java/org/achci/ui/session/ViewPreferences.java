package org.achci.ui.session;

import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Display;
import org.achci.ui.canvas.ViewState;
import org.achci.ui.settings.Appearance;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.OnChange;

/** Keeps the switches of the View menu in the settings, so that they hold for the next start, whatever it opens. */
public final class ViewPreferences {
    private static final String ARCS = "arcs";

    private ViewPreferences() {}

    /** Sets the scene's switches from the settings, and from then on stores each change. */
    public static void remember(Appearance appearance, ViewState viewing, Settings settings) {
        for (Detail detail : Detail.values()) {
            BooleanProperty stored = settings.flag(key(detail), Detail.AT_FIRST_SIGHT.contains(detail));
            ObjectProperty<Boolean> shown = viewing.shows(detail);
            shown.set(stored.get());
            OnChange.of(shown).run(() -> unlessTeaching(appearance, () -> stored.set(shown.get())));
        }
        ObjectProperty<Display.Arcs> arcs = viewing.arcs();
        Stream.of(Display.Arcs.values())
                .filter(each -> each.name().equals(settings.text(ARCS)))
                .forEach(arcs::set);
        OnChange.of(arcs)
                .run(() -> unlessTeaching(
                        appearance, () -> settings.put(ARCS, arcs.get().name())));
    }

    /** The switches of a lesson's scene are not the user's choice. */
    private static void unlessTeaching(Appearance appearance, Runnable store) {
        if (!appearance.teaching().get()) {
            store.run();
        }
    }

    private static String key(Detail detail) {
        return detail == Detail.APPROXIMATE_MAPS
                ? "approximateMaps"
                : detail.name().toLowerCase(Locale.ROOT);
    }
}
