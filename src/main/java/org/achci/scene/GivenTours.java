package org.achci.scene;

import java.util.Optional;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/**
 * The tours in Compare that cannot be worked out from the instance.
 *
 * @param own the user's, as far as it has been clicked out
 * @param opened the one from a file
 */
public record GivenTours(Tour own, Optional<Improved> improved, Optional<Tour> opened) {

    /** The best tour that local search has found, and the name of the one that it started from. */
    public record Improved(Tour tour, String origin) {}

    static GivenTours none(Instance instance) {
        return new GivenTours(Tour.of(instance.depot()), Optional.empty(), Optional.empty());
    }

    public GivenTours withOwn(Tour tour) {
        return new GivenTours(tour, improved, opened);
    }

    public GivenTours withImproved(Improved best) {
        return new GivenTours(own, Optional.of(best), opened);
    }

    public GivenTours withOpened(Tour tour) {
        return new GivenTours(own, improved, Optional.of(tour));
    }

    /** How many nodes the user has still to click. The end of an open path is added by itself. */
    public int leftToVisit(Instance instance) {
        return instance.size() - own.size() - (instance.open() ? 1 : 0);
    }

    /** A file's tour outlasts a change of constraints, since Compare checks it and names what it breaks. */
    GivenTours after(Edit edit) {
        return edit.keepsTours()
                ? this
                : new GivenTours(
                        Tour.of(edit.after().depot()), Optional.empty(), opened.filter(tour -> edit.keepsNodes()));
    }
}
