package org.achci.scene;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.achci.format.HandIn;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/**
 * The tours in Compare that cannot be worked out from the instance.
 *
 * @param own the user's, as far as it has been clicked out
 * @param opened those from files
 */
public record GivenTours(Tour own, Optional<Opened> opened) {

    /** The files that were opened together, and the index of the one that is on show. */
    public record Opened(List<HandIn> files, int index) {
        /** Starts with the first file that holds a tour. */
        public static Opened of(List<HandIn> files) {
            return new Opened(
                    files,
                    IntStream.range(0, files.size())
                            .filter(at -> files.get(at).tour().isPresent())
                            .findFirst()
                            .orElse(0));
        }

        public HandIn onShow() {
            return files.get(index);
        }

        public boolean several() {
            return files.size() > 1;
        }
    }

    static GivenTours none(Instance instance) {
        return new GivenTours(Tour.of(instance.depot()), Optional.empty());
    }

    public GivenTours withOwn(Tour tour) {
        return new GivenTours(tour, opened);
    }

    public GivenTours withOpened(Opened files) {
        return new GivenTours(own, Optional.of(files));
    }

    /** How many nodes the user has still to click. The end of an open path is added by itself. */
    public int leftToVisit(Instance instance) {
        return instance.size() - own.size() - (instance.open() ? 1 : 0);
    }

    /** A file's tour outlasts a change of constraints, since Compare checks it and names what it breaks. */
    GivenTours after(Edit edit) {
        return edit.keepsTours()
                ? this
                : new GivenTours(Tour.of(edit.after().depot()), opened.filter(files -> edit.keepsNodes()));
    }
}
