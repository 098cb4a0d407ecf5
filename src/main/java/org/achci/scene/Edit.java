package org.achci.scene;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.achci.problem.Instance;

/** A change to the instance. Its kind tells what else in a scene loses its meaning. */
public record Edit(Instance before, Instance after, Kind kind) {
    /** The kinds of edit, from the smallest to the largest. An edit of several kinds counts as the largest of them. */
    public enum Kind {
        NOTHING,
        RENAMED,
        /** Positions or costs. */
        MOVED,
        /** Loads or the capacity. */
        LOADS,
        /** Arcs, the depot or the end. */
        CONSTRAINTS,
        /** Nodes were added or deleted, so their numbers have changed. */
        NODES,
        /** Another instance altogether. */
        OPENED
    }

    public static Edit between(Instance before, Instance after) {
        return new Edit(before, after, kindOf(before, after));
    }

    /** Whether a method may now give another tour, or another cost. */
    public boolean affectsTours() {
        return kind.compareTo(Kind.RENAMED) > 0;
    }

    /** Whether a node's number still means the same node. */
    public boolean keepsNodes() {
        return kind.compareTo(Kind.NODES) < 0;
    }

    /** Whether a feasible tour is still feasible, though its cost may differ. */
    public boolean keepsTours() {
        return kind.compareTo(Kind.MOVED) <= 0;
    }

    /** Returns the nodes whose positions changed, or none if the nodes were renumbered. */
    public List<Integer> moved() {
        IntPredicate moved = node -> !before.position(node).equals(after.position(node));
        return keepsNodes()
                ? IntStream.range(0, after.size()).filter(moved).boxed().toList()
                : List.of();
    }

    private static Kind kindOf(Instance before, Instance after) {
        boolean renamed = !before.labels().equals(after.labels());
        boolean moved = !before.geometry().equals(after.geometry());
        // Deleting one node and adding another keeps their count, but changes both labels and positions.
        if (before.size() != after.size() || (renamed && moved)) {
            return Kind.NODES;
        }
        if (before.depot() != after.depot()
                || before.end() != after.end()
                || !before.precedence().equals(after.precedence())) {
            return Kind.CONSTRAINTS;
        }
        if (!before.cargo().equals(after.cargo())) {
            return Kind.LOADS;
        }
        return moved ? Kind.MOVED : renamed ? Kind.RENAMED : Kind.NOTHING;
    }
}
