package org.achci.lesson;

import java.util.Optional;
import org.achci.method.Contest;
import org.achci.solve.Result;

/**
 * What a learner has done so far, against which a goal is judged.
 *
 * @param contest the scene's method and its yardstick, on the instance as it now is
 * @param predicted how many steps have been predicted rightly
 * @param own the learner's tour, once it is whole and feasible
 */
public record Attempt(Contest contest, int predicted, Optional<Result> own) {
    /** The attempt of someone who has only moved nodes, or has done nothing. */
    public static Attempt at(Contest contest) {
        return new Attempt(contest, 0, Optional.empty());
    }
}
