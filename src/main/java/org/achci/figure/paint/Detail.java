package org.achci.figure.paint;

import java.util.Set;

/** Something that is shown or hidden on request, whatever the instance. */
public enum Detail {
    /** The order strip under each map. */
    STRIP,
    /** The node's score on each edge of the strip. */
    BARS,
    /** An inset beside the map, which magnifies a small insertion. */
    CLOSE_UP,
    /** The whole table of candidates, with the runners-up labelled on the map. */
    CANDIDATES,
    /** The ellipses that show why a step's node wins. */
    REACH,
    /** The costs from which a small question is worked out by hand. */
    DISTANCES,
    /** Of Experiment's charts, only the histogram of the scene's layout. */
    HISTOGRAM,
    /** Of Experiment's charts, only the agreement with the paper. */
    AGREEMENT,
    /** The charts beside Compare's tours. */
    CHARTS,
    /** Compare's hull and forced detours, which say why a tour costs what it does. */
    WHY,
    /** A map and a histogram for an asymmetric matrix. Without the map, the strip takes all the room. */
    APPROXIMATE_MAPS;

    public static final Set<Detail> AT_FIRST_SIGHT = Set.of(STRIP, CHARTS);
}
