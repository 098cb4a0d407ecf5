package org.achci.marking;

import java.util.OptionalInt;
import org.achci.figure.text.Sentence;

/**
 * How a tour stands to one of the method's.
 *
 * @param id names that tour in JSON and CSV: a direction such as {@code ccw}, or a method such as {@code nn}
 * @param step the first step that the tour disagrees with, as the walkthrough numbers it, or empty if the two are the same
 * @param sentence says all of this, or is empty if the verdict does
 * @param verdict what the tour is, such as {@link #RIGHT} or "the dearer direction"
 */
public record Agreement(String id, OptionalInt step, String sentence, String verdict) {
    /** The verdict on the tour that the method keeps, or on the other direction's if they tie. */
    static final String RIGHT = "right";

    public boolean right() {
        return verdict.equals(RIGHT);
    }

    public String remark() {
        return Sentence.joined(" ", Sentence.capitalised(verdict) + ".", sentence);
    }

    public boolean same() {
        return step.isEmpty();
    }
}
