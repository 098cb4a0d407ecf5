package org.achci.ui.document;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.achci.problem.Instance;

/** A change of instance, and what kind of change it is. Whatever has gone stale follows from the kind. */
public record Edit(Instance before, Instance after, Kind kind) {
    /** From the least to the most far-reaching. An edit that is several of these counts as the furthest. */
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

    /** Whether a node's number still means the same node. */
    public boolean keepsNodes() {
        return kind.compareTo(Kind.NODES) < 0;
    }

    /** Whether a feasible tour is still feasible, though its cost may differ. */
    public boolean keepsTours() {
        return kind.compareTo(Kind.MOVED) <= 0;
    }

    /** The nodes that lie elsewhere than they did. */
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
