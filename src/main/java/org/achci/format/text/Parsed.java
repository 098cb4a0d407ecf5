package org.achci.format.text;

import java.util.List;
import java.util.OptionalDouble;
import org.achci.problem.Instance;

/** What a reader has parsed from a file: an instance or a tour. */
public sealed interface Parsed {
    /**
     * An instance, from which the public {@code Reading} is made.
     *
     * @param ownFormat whether this program saved the file, so that overwriting it loses nothing
     */
    record Nodes(Instance instance, boolean ownFormat, OptionalDouble capacity) implements Parsed {
        public Nodes(Instance instance) {
            this(instance, false, OptionalDouble.empty());
        }
    }

    /**
     * A tour, as lines of ids that are not yet resolved to nodes.
     *
     * @param options those that one of our own tours was made with, such as "--layout random --seed 2"
     */
    record TourIds(List<Line> rows, Numbering numbering, String options) implements Parsed {
        /** The words before the options, in a TSPLIB tour's COMMENT. */
        public static final String MADE_WITH = "Made with ";

        public TourIds(List<Line> rows, Numbering numbering) {
            this(rows, numbering, "");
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
        /** The lines are as someone typed them, with the nodes by label or by row, among other words. */
        TYPED,
        /** Nodes are given by label, with one label on each line. */
        LABELS
    }
}
