package org.achci.ui.canvas;

import java.util.List;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.achci.figure.scene.Panel;

/** What a canvas shows. */
public interface Subject {
    Clicks clicks();

    /** Called on the UI thread. The supplier holds a snapshot of the state, so any thread may run it. */
    Supplier<List<Panel>> panels();

    ObservableValue<?> pictureChanged();

    /** Whether the pictures follow each other too fast for a close-up to be read. */
    default boolean hurried() {
        return false;
    }

    /** Whether the user has to click nodes, in which case even an unreadable map must stay visible. */
    default boolean needsMap() {
        return false;
    }
}
