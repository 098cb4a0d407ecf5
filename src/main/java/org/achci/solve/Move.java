package org.achci.solve;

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

    public Tour applyTo(Tour tour) {
        int[] nodes = tour.nodes().toArray();
        for (int place = firstChanged(); place <= lastChanged(); place++) {
            nodes[place] = tour.node(source(place));
        }
        return Tour.of(nodes);
    }

    int firstChanged() {
        return Math.min(first, target() + 1);
    }

    int lastChanged() {
        return Math.max(last, edge);
    }

    /** Returns the place before the move of the node that is at this place after it. */
    int source(int place) {
        if (place < firstChanged() || place > lastChanged()) {
            return place;
        }
        if (reverses()) {
            return first + last - place;
        }
        // A shift rotates the changed places: it swaps the stretch with the nodes between it and its new edge.
        int rotated = place + (edge < first ? first : last + 1) - firstChanged();
        return rotated <= lastChanged() ? rotated : rotated - (lastChanged() - firstChanged() + 1);
    }
}
