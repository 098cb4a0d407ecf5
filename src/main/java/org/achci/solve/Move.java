package org.achci.solve;

import java.util.stream.IntStream;
import org.achci.problem.Tour;

/**
 * A change to a tour: the places from first to last go, in their order, onto another edge, or are reversed.
 *
 * @param edge the place that they then follow, or {@link #REVERSED}
 */
public record Move(int first, int last, int edge, double saving) {
    public static final int REVERSED = -1;

    public boolean reverses() {
        return edge == REVERSED;
    }

    /** The edge that the stretch goes on, or that a reversed one ends at. */
    public int target() {
        return reverses() ? last : edge;
    }

    public Tour stretch(Tour tour) {
        return tour.slice(first, last + 1);
    }

    public Tour applyTo(Tour tour) {
        // A shift swaps two adjacent parts: the stretch, and the nodes between it and its new edge.
        int from = Math.min(first, target() + 1);
        int cut = edge < first ? first : last + 1;
        int to = Math.max(last, edge) + 1;
        IntStream changed = reverses()
                ? stretch(tour).reversed().nodes()
                : IntStream.concat(
                        tour.slice(cut, to).nodes(), tour.slice(from, cut).nodes());
        int[] nodes = tour.nodes().toArray();
        System.arraycopy(changed.toArray(), 0, nodes, from, to - from);
        return Tour.of(nodes);
    }
}
