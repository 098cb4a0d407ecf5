package org.achci.ui.canvas;

import java.util.Optional;
import org.achci.figure.compose.HitMap;

/** Lets a feature handle the clicks on a canvas, which otherwise select and add nodes. Dragging is not affected. */
public interface ClickHandler {
    default boolean takesClicks(int panel) {
        return false;
    }

    /** Called for a click on the map or the strip, and for Enter on a node. */
    default void onClick(HitMap.Spot spot) {}

    /** What a plain click on a node, or Enter on it, does in place of selecting it. */
    default Optional<Runnable> linkAt(int panel, int node) {
        return Optional.empty();
    }

    default void onHover(HitMap.Spot spot) {}
}
