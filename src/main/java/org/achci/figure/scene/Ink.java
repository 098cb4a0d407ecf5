package org.achci.figure.scene;

/** What a line means. Lines are drawn in this order, so the later lie on top. */
public enum Ink {
    VALID_SEGMENT,
    /** A tour that is there only to compare with. */
    SHADOW,
    /** The edge that an insertion replaces. */
    OLD_EDGE,
    /** A ring that has no direction yet. */
    HULL,
    SUBTOUR,
    /** The two edges that a forbidden insertion would add. */
    FORBIDDEN,
    /** The two edges that an insertion adds, or the edge that it picks. */
    NEW_EDGES,
    /** What would be added, if the user's choice were taken. */
    PREVIEW,
    /** An arc that is being drawn. */
    NEW_ARC,
    /** Arcs that are broken, or that would form a cycle. */
    BROKEN_ARC
}
