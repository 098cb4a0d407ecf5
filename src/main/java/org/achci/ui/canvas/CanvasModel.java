package org.achci.ui.canvas;

import java.util.Optional;
import org.achci.presenter.Presenter;
import org.achci.problem.Point;

/** The view model behind a canvas: what it shows, and what the pointer can do there. */
public interface CanvasModel {
    /** Returns the presenter of what the tab shows at this moment. */
    Presenter presenter();

    /** Whether the view has controls above the canvas that stand for the panels' titles. */
    default boolean hasOwnTitles() {
        return false;
    }

    default ClickHandler clicks() {
        return new ClickHandler() {};
    }

    /** Receives the point under the pointer, which is empty while the pointer is off the map or on a node. */
    default void onPointer(Optional<Point> spot) {}

    /** Whether the user has to click nodes, in which case even an unreadable map must stay visible. */
    default boolean needsMap() {
        return false;
    }
}
