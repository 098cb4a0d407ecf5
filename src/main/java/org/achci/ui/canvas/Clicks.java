package org.achci.ui.canvas;

import org.achci.figure.paint.HitMap;

/** Lets a feature take the clicks on a canvas, which otherwise select and add nodes. Dragging always stays. */
public interface Clicks {
    boolean takesClicks(int panel);

    /** A click on the map or the strip, or Enter on a node. */
    void onClick(HitMap.Spot spot);

    default void onHover(HitMap.Spot spot) {}
}
