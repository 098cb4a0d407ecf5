package org.achci.marking;

import java.util.OptionalInt;

/**
 * How a tour stands to one of the method's.
 *
 * @param id names that tour in JSON and CSV: a direction such as {@code ccw}, or a method such as {@code nn}
 * @param step the first step that the tour disagrees with, as the walkthrough numbers it, or empty if the two are the same
 * @param sentence says all of this
 */
public record Agreement(String id, OptionalInt step, String sentence) {
    public boolean same() {
        return step.isEmpty();
    }
}
