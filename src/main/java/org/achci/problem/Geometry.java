package org.achci.problem;

import java.util.List;
import java.util.stream.IntStream;

/** Where the nodes are, and what it costs to go between them. */
public sealed interface Geometry extends Costs permits Coordinates, Matrix {
    int size();

    Point position(int node);

    boolean symmetric();

    /** The metric's name in a file. */
    String metricName();

    default List<Point> positions() {
        return IntStream.range(0, size()).mapToObj(this::position).toList();
    }
}
