package org.achci.problem;

/** What a node is to the constraints. */
public enum Role {
    DEPOT,
    /** The last node of an open path. */
    END,
    PARENT,
    CHILD,
    BOTH,
    FREE
}
