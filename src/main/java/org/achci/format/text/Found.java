package org.achci.format.text;

import java.util.List;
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
     * An instance.
     *
     * @param ownFormat whether we saved the file, so that saving over it loses nothing
     */
    record Nodes(Instance instance, List<String> notes, boolean ownFormat, OptionalDouble capacity) implements Found {
        public Nodes(Instance instance, List<String> notes) {
            this(instance, notes, false, OptionalDouble.empty());
        }
    }

    /** A tour, as rows of ids. */
    record Visits(List<Line> rows, Numbering numbering) implements Found {}

    /** What a tour calls its nodes by. */
    enum Numbering {
        /** Their labels, or rows from 1 where those are no numbers. */
        TSPLIB,
        ROWS_FROM_0,
        /** One whole label to a row. */
        LABELS
    }
}
