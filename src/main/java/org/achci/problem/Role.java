package org.achci.problem;

/** The part that a node plays in the constraints. */
public enum Role {
    DEPOT,
    /** The last node of an open path. */
    END,
    PARENT,
    CHILD,
    /** A node that has both a parent and a child. */
    BOTH,
    /** A node that is in no constraint. */
    FREE
}
