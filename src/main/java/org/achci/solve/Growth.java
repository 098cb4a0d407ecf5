package org.achci.solve;

import org.achci.problem.Tour;

/** A growing subtour that knows its cheapest valid insertion. Every kind gives the same ones, in the same order. */
interface Growth {
    /** A node k, and the consecutive nodes i and j between which it goes. */
    record Choice(int node, int from, int to) {}

    boolean isEmpty();

    Choice cheapest();

    /** Makes the cheapest insertion, and returns what is to find the next. */
    Growth insert(Choice cheapest);

    /** From the depot. */
    Tour ring();
}
