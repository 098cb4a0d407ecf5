package org.achci.solve;

import java.util.stream.Stream;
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
        Tour stretch = stretch(tour);
        Stream<Tour> parts = reverses()
                ? Stream.of(tour.slice(0, first), stretch.reversed(), tour.slice(last + 1, tour.size()))
                : edge < first
                        ? Stream.of(
                                tour.slice(0, edge + 1),
                                stretch,
                                tour.slice(edge + 1, first),
                                tour.slice(last + 1, tour.size()))
                        : Stream.of(
                                tour.slice(0, first),
                                tour.slice(last + 1, edge + 1),
                                stretch,
                                tour.slice(edge + 1, tour.size()));
        return Tour.of(parts.flatMapToInt(Tour::nodes));
    }
}
