package org.achci.ui.canvas;

import java.util.List;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.achci.figure.scene.Panel;

/** What a canvas shows. */
public interface Subject extends Clicks {
    /** Is asked on the UI thread, and gives a recipe for the panels as things stand, which any thread may run. */
    Supplier<List<Panel>> panels();

    ObservableValue<?> pictureChanged();

    /** Whether the pictures follow each other too fast for a close-up to be read. */
    default boolean hurried() {
        return false;
    }
}
