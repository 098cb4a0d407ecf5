package org.achci.ui.learn;

import java.util.List;
import java.util.function.Predicate;
import org.achci.method.TourMethod;

/**
 * A small instance that makes one point.
 *
 * @param byHand whether it opens on the learner's own tour, with no method in sight
 * @param tasks to be done in this order
 * @param moral is told once they are
 */
public record Lesson(
        String title, String file, TourMethod method, boolean byHand, String text, List<Task> tasks, String moral) {
    /** Something to try, and how to tell that it has been done. */
    public record Task(String text, Predicate<Attempt> done) {}
}
