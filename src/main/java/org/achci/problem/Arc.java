package org.achci.problem;

/** A precedence constraint: the parent must be visited before the child. */
public record Arc(int parent, int child) {
    public Arc reversed() {
        return new Arc(child, parent);
    }
}
