package org.achci.ui.canvas;

import org.achci.figure.paint.Viewport;
import org.achci.problem.Point;

/** Lets a feature take the clicks on a canvas, which otherwise select and add nodes. Dragging always stays. */
public interface Clicks {
    Clicks NONE = new Clicks() {};

    default boolean takesClicks() {
        return false;
    }

    /** Returns whether the click on the node meant something. If not, it counts as one on the point. */
    default boolean onNode(int node) {
        return false;
    }

    default void onPoint(Point point, Viewport viewport) {}

    default void onHover(Point point, Viewport viewport) {}
}
