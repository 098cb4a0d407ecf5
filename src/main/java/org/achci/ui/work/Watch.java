package org.achci.ui.work;

import javafx.beans.value.ObservableValue;

/** Listening, where all that matters is that something changed. */
public final class Watch {
    private Watch() {}

    public static void changes(Runnable action, ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            value.addListener((source, before, after) -> action.run());
        }
    }

    public static void nowAndOnChange(Runnable action, ObservableValue<?>... values) {
        changes(action, values);
        action.run();
    }
}
