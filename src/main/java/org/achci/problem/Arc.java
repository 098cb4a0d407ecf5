package org.achci.problem;

/** The precedence constraint parent ≺ child. */
public record Arc(int parent, int child) {
    public Arc reversed() {
        return new Arc(child, parent);
    }
}
