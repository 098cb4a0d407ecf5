package org.achci.ui.canvas;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.achci.figure.picture.Panel;
import org.achci.problem.Point;

/** What a canvas shows. */
public interface Subject {
    default Clicks clicks() {
        return new Clicks() {};
    }

    /** What can be clicked or dragged on the map, other than the nodes. */
    default List<Grip> grips() {
        return List.of();
    }

    /** Hears where on the map the pointer is. That is empty while it is off the map, on a node or on a grip. */
    default void onPointer(Optional<Point> spot) {}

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
