package org.achci.lesson.file;

import org.achci.format.text.Numbers;
import org.achci.problem.InputException;

/** How large a lesson may be. It may come from anybody, so each limit is checked before the work that it bounds. */
final class Limits {
    static final int MOST_BYTES = 10_000_000;
    static final int MOST_LINES = 200_000;
    static final int MOST_SCENES = 200;
    static final int MOST_INSTANCES = 2 * MOST_SCENES;
    static final int MOST_NODES = 20_000;
    static final int LONGEST_WORDS = 4_000;
    static final int LONGEST_TITLE = 200;

    static final String TOO_LARGE = "the lesson is past the limit of 10 MB, with its instances";

    private Limits() {}

    /** Throws an {@link InputException} such as "the lesson is past the limit of 200 scenes", if the count is. */
    static void require(String subject, long count, int most, String noun) {
        if (count > most) {
            throw new InputException(subject + " is past the limit of " + Numbers.count(most, noun));
        }
    }
}
