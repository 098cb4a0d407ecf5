package org.achci.problem;

/** The cost C(i,j) of going from one node to another. It may be asymmetric, and is 0 from a node to itself. */
@FunctionalInterface
public interface Costs {
    double between(int from, int to);
}
