package org.achci.figure.scene;

/** What a free line means. */
public enum Ink {
    ADDED,
    REMOVED,
    FORBIDDEN,
    /** A ring that has no direction yet. */
    HULL,
    /** A box that is being dragged round nodes. */
    LASSO,
    /** An arc that is being drawn. */
    NEW_ARC
}
