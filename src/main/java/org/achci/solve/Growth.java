package org.achci.solve;

import org.achci.problem.Tour;

/**
 * A growing subtour that can find its cheapest valid insertion. All implementations make the same insertions in the
 * same order.
 */
interface Growth {
    /** A node, and the consecutive nodes of the subtour between which it goes. */
    record NextInsertion(int node, int from, int to) {}

    /** Returns whether no node is left to insert. */
    boolean isEmpty();

    NextInsertion cheapest();

    /**
     * Makes the insertion that {@link #cheapest} returned. Returns the growth to continue with: this one, or a faster
     * kind.
     */
    Growth insert(NextInsertion cheapest);

    /** Returns the subtour, starting at the depot. */
    Tour ring();
}
