package org.achci.figure.scene;

/** What a {@link Mark.Stroke} stands for, which decides how it is drawn. */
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
