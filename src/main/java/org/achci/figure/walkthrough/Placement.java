package org.achci.figure.walkthrough;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.achci.solve.Insertion;

/** What a method chose at a {@link Decision}. */
public sealed interface Placement {
    /** The node that the step is about. */
    int node();

    /** That node, and then the others that locate the step. */
    List<Integer> nodes();

    /** Returns the same choice with other numbers for its nodes. */
    Placement renumbered(IntUnaryOperator number);

    /** The walk goes on from its tip to a node. */
    record Leg(int node, int from) implements Placement {
        @Override
        public List<Integer> nodes() {
            return List.of(node, from);
        }

        @Override
        public Placement renumbered(IntUnaryOperator number) {
            return new Leg(number.applyAsInt(node), number.applyAsInt(from));
        }
    }

    /** A node goes between two neighbours of the subtour. They are one node if the subtour has no other. */
    record Insert(int node, int from, int to) implements Placement {
        public static Insert of(Insertion insertion) {
            return new Insert(insertion.node(), insertion.from(), insertion.to());
        }

        @Override
        public List<Integer> nodes() {
            return List.of(node, from, to);
        }

        @Override
        public Placement renumbered(IntUnaryOperator number) {
            return new Insert(number.applyAsInt(node), number.applyAsInt(from), number.applyAsInt(to));
        }
    }

    /** The stretch of a whole tour from one node to another is shifted or reversed. */
    record Stretch(int node, int last) implements Placement {
        @Override
        public List<Integer> nodes() {
            return List.of(node, last);
        }

        @Override
        public Placement renumbered(IntUnaryOperator number) {
            return new Stretch(number.applyAsInt(node), number.applyAsInt(last));
        }
    }
}
