package org.achci.ui.session;

import java.util.List;
import java.util.Locale;
import javafx.beans.property.Property;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Display;
import org.achci.ui.canvas.ViewState;
import org.achci.ui.settings.Appearance;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.OnChange;

/** Keeps the switches of the View menu in the settings, so that they hold for the next start, whatever it opens. */
public record ViewPreferences(Appearance appearance, ViewState viewing, Settings settings) {
    /** Sets the scene's switches from the settings, and from then on stores each change. */
    public void remember() {
        for (Detail detail : Detail.values()) {
            String key = detail == Detail.APPROXIMATE_MAPS
                    ? "approximateMaps"
                    : detail.name().toLowerCase(Locale.ROOT);
            remember(key, viewing.shows(detail), List.of(true, false));
        }
        remember("arcs", viewing.arcs(), List.of(Display.Arcs.values()));
    }

    private <T> void remember(String key, Property<T> shown, List<T> values) {
        values.stream()
                .filter(each -> each.toString().equals(settings.text(key)))
                .forEach(shown::setValue);
        OnChange.of(shown).run(() -> {
            // The switches of a lesson's scene are not the user's choice.
            if (!appearance.teaching().get()) {
                settings.put(key, shown.getValue().toString());
            }
        });
    }
}
