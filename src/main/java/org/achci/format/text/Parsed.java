package org.achci.format.text;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.achci.problem.Instance;

/** What a reader has parsed from a file: an instance or a tour. */
public sealed interface Parsed {
    /** Returns the end of the note on a capacity that a file states, but that does not apply by default. */
    static String capacityOnRequest(double capacity) {
        return "capacity of " + Numbers.exact(capacity)
                + " is used and saved only if asked for, by --capacity file or Edit ▸ Capacity.";
    }

    /**
     * An instance with its notes, from which the public {@code Reading} is made.
     *
     * @param doubts sentences on what may have given wrong nodes, costs or constraints, for which the file is refused
     *     unless the user says that the reading is meant
     * @param ownFormat whether this program saved the file, so that overwriting it loses nothing
     */
    record Nodes(Instance instance, List<String> notes, List<String> doubts, boolean ownFormat, OptionalDouble capacity)
            implements Parsed {
        public Nodes(Instance instance, List<String> notes, boolean ownFormat, OptionalDouble capacity) {
            this(instance, notes, List.of(), ownFormat, capacity);
        }

        public Nodes(Instance instance, List<String> notes, List<String> doubts) {
            this(instance, notes, doubts, false, OptionalDouble.empty());
        }

        public Nodes(Instance instance, List<String> notes) {
            this(instance, notes, List.of());
        }
    }

    /**
     * A tour, as lines of ids that are not yet resolved to nodes.
     *
     * @param length the length that the file states, as it is written
     */
    record TourIds(List<Line> rows, Numbering numbering, Optional<String> length) implements Parsed {
        public TourIds(List<Line> rows, Numbering numbering) {
            this(rows, numbering, Optional.empty());
        }
    }

    /** How a tour file identifies nodes. */
    enum Numbering {
        /**
         * Nodes are given by label. If the file has only numbers and the labels are not all numbers, they are given by
         * row from 1.
         */
        TSPLIB,
        /** Nodes are given by their rows in the instance, counted from 0. */
        ROWS_FROM_0,
        /** Nodes are given by row, counted from 0 or from 1. The first number may be the tour's length. */
        ROWS,
        /**
         * Nodes are given by row, counted from 0 or from 1, after a first number that appears to be the count of nodes.
         */
        COUNTED_ROWS,
        /** Nodes are given by label, with one label on each line. */
        LABELS
    }
}
