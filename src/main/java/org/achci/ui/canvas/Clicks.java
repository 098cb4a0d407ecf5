package org.achci.ui.canvas;

import org.achci.figure.paint.Painted;

/** Lets a feature take the clicks on a canvas, which otherwise select and add nodes. Dragging always stays. */
public interface Clicks {
    boolean takesClicks(int panel);

    /** A click on the map or the strip, or Enter on a node. */
    void onClick(Painted.Spot spot);

    default void onHover(Painted.Spot spot) {}
}
