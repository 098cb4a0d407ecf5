package org.achci.figure.walkthrough;

import java.util.List;
import org.achci.solve.Insertion;

/**
 * What a method chose at a {@link Decision}.
 *
 * @param nodes the node that the step is about, and then those that locate the step
 */
public record Placement(Kind kind, List<Integer> nodes) {
    /** What happens to the node. */
    public enum Kind {
        /** The walk goes on to the node, {@link #from} its tip. */
        LEG,
        /** The node goes between {@link #from} and {@link #to}. They are one node if the subtour has no other. */
        INSERTION,
        /** The stretch of a whole tour from the first node to the second is shifted or reversed. */
        MOVE
    }

    public static Placement of(Insertion insertion) {
        return new Placement(Kind.INSERTION, List.of(insertion.node(), insertion.from(), insertion.to()));
    }

    public int node() {
        return nodes.get(0);
    }

    public int from() {
        return nodes.get(1);
    }

    public int to() {
        return nodes.get(2);
    }

    public boolean inserts() {
        return kind == Kind.INSERTION;
    }
}
