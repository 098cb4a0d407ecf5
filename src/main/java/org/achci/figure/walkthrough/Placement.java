package org.achci.figure.walkthrough;

import java.util.List;
import org.achci.solve.Insertion;

/**
 * What a method chose at a {@link Decision}.
 *
 * @param nodes the node that the step is about, and then those that locate the step. For an insertion they are its two
 *     neighbours, for a leg its start, and for a move the other end of the stretch.
 */
public record Placement(List<Integer> nodes) {
    public static Placement of(Insertion insertion) {
        return new Placement(List.of(insertion.node(), insertion.from(), insertion.to()));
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
        return nodes.size() == 3;
    }
}
