package org.achci.ui.work;

import java.util.List;
import javafx.beans.value.ObservableValue;

/** Listens to several values, where all that matters is that one of them has changed. */
public record OnChange(List<ObservableValue<?>> values) {
    public static OnChange of(ObservableValue<?>... values) {
        return new OnChange(List.of(values));
    }

    public void run(Runnable action) {
        values.forEach(value -> value.addListener((source, before, after) -> action.run()));
    }

    public void runNowToo(Runnable action) {
        run(action);
        action.run();
    }
}
