package org.achci.problem;

import java.util.List;
import java.util.stream.IntStream;

/** Where the nodes are, and what it costs to go between them. */
public sealed interface Geometry extends Costs permits Coordinates, Matrix {
    int size();

    Point position(int node);

    boolean symmetric();

    /** Returns the metric's name as a file spells it, such as EUC_2D or EXPLICIT. */
    String metricName();

    default List<Point> positions() {
        return IntStream.range(0, size()).mapToObj(this::position).toList();
    }
}
