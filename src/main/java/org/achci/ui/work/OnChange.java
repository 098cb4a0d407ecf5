package org.achci.ui.work;

import javafx.beans.value.ObservableValue;

/** Listening, where all that matters is that something changed. */
public final class OnChange {
    private OnChange() {}

    public static void run(Runnable action, ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            value.addListener((source, before, after) -> action.run());
        }
    }

    public static void runNowToo(Runnable action, ObservableValue<?>... values) {
        run(action, values);
        action.run();
    }
}
