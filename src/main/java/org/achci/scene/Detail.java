package org.achci.scene;

import java.util.Set;

/** Something that the window shows or hides on request, whatever the instance. */
public enum Detail {
    /** The order strip under each map. */
    STRIP,
    /** The strip in full, with the node's score on each edge. */
    BARS,
    /** An inset beside the map, which magnifies a small insertion. */
    CLOSE_UP,
    /** The whole table of candidates, with the runners-up labelled on the map. */
    CANDIDATES,
    /** The ellipses that show why a step's node wins. */
    REACH,
    /** The charts beside Compare's tours. */
    CHARTS,
    /** Compare's hull and forced detours, which say why a tour costs what it does. */
    WHY,
    /** A map and a histogram for an instance that has no true picture in the plane. */
    APPROXIMATE_MAPS;

    public static final Set<Detail> AT_FIRST_SIGHT = Set.of(STRIP, CHARTS);
}
