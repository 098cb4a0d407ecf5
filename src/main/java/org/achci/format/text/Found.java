package org.achci.format.text;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.achci.problem.Instance;

/** What a reader found in a file. */
public sealed interface Found {
    /** Returns the end of the note on a capacity that a file states, but that does not apply by default. */
    static String capacityOnRequest(double capacity) {
        return "capacity of " + Numbers.exact(capacity)
                + " is used and saved only if asked for, by --capacity file or Edit ▸ Capacity.";
    }

    /**
     * An instance, with the same parts as {@code Reading}.
     *
     * @param ownFormat whether this program saved the file, so that overwriting it loses nothing
     */
    record Nodes(Instance instance, List<String> notes, boolean ownFormat, OptionalDouble capacity) implements Found {
        public Nodes(Instance instance, List<String> notes) {
            this(instance, notes, false, OptionalDouble.empty());
        }
    }

    /**
     * A tour, as lines of ids that are not yet resolved to nodes.
     *
     * @param length the length that the file states, as it is written
     */
    record Visits(List<Line> rows, Numbering numbering, Optional<String> length) implements Found {
        public Visits(List<Line> rows, Numbering numbering) {
            this(rows, numbering, Optional.empty());
        }
    }

    /** How a tour file identifies nodes. */
    enum Numbering {
        /** By their labels or, if the labels are not numbers and the ids are, by their rows counted from 1. */
        TSPLIB,
        /** By their rows in the instance, counted from 0. */
        ROWS_FROM_0,
        /** By their rows, counted from 0 or from 1, perhaps after the tour's length. */
        ROWS,
        /** The same, after what looks like their count. */
        COUNTED_ROWS,
        /** By their labels, with one label to a line. */
        LABELS
    }
}
