package org.achci.figure.picture;

/** What a {@link Mark.Stroke} stands for, which decides how it is drawn. */
public enum StrokeKind {
    ADDED,
    REMOVED,
    FORBIDDEN,
    /** An edge that the tour had before a change, where it then lay. */
    LOST,
    /** The way from where a node was to where it is. */
    TRACE,
    /** The finished tour, faintly, before the first step. */
    FORESEEN,
    /** A ring that has no direction yet. */
    HULL,
    /** A box that is being dragged round nodes. */
    LASSO,
    /** An arc that is being drawn. */
    NEW_ARC
}
