package org.achci.ui.steps;

import java.util.Optional;
import java.util.function.Supplier;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.NarratedStep;
import org.achci.figure.walkthrough.Walkthrough;

/**
 * What the side panel of Steps has besides the slide, at one moment.
 *
 * @param step missing while the instance is not solved
 * @param table the candidates, if they are on show. The first call may have to rank them.
 */
public record StepsSnapshot(Optional<Step> step, Mode mode, Supplier<Optional<Candidates>> table, boolean wholeTable) {

    /**
     * A position of the run.
     *
     * @param taken false while a question or a "what if" is shown in its place
     */
    record Step(Walkthrough run, int position, NarratedStep told, boolean taken) {}

    /** What the user is doing, as far as it changes the words. */
    public enum Mode {
        READING,
        /** Waiting for a slow solve. */
        WAITING,
        /** Playing too fast to read. */
        RUSHING,
        PREDICTING,
        /** Pointing at a node, to see what it could have done. */
        WHAT_IF
    }
}
