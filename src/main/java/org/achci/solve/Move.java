package org.achci.solve;

import java.util.stream.IntStream;
import org.achci.problem.Tour;

/**
 * A local change to a tour. The stretch from place {@code first} to place {@code last}, inclusive, is either shifted to
 * another edge in the same order (Or-opt), or reversed where it is (2-opt).
 *
 * @param edge the place after which the stretch goes, or {@link #REVERSED}
 * @param saving the amount by which the move lowers the tour's cost
 */
public record Move(int first, int last, int edge, double saving) {
    public static final int REVERSED = -1;

    public boolean reverses() {
        return edge == REVERSED;
    }

    /** Returns the edge that a shifted stretch goes on, or the edge that follows a reversed one. */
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
