package org.achci.figure.walkthrough;

import java.util.Optional;
import java.util.stream.IntStream;
import org.achci.problem.Arc;
import org.achci.solve.Progress;

/** A step at which the method chooses among candidates. */
public interface Decision extends NarratedStep {
    Placement placement();

    /** Whether the chosen node had to wait for another. */
    boolean waited();

    /** The constraint that ruled out a cheaper choice here, if one did. */
    default Optional<Arc> forcedBy() {
        return Optional.empty();
    }

    /** Returns what was chosen and what lost. It may be slow. */
    Candidates candidates(Progress progress);

    /** The next position that is about a node which had to wait for another, or else the last. */
    static int nextChild(Walkthrough run, int position) {
        return IntStream.range(position + 1, run.last())
                .filter(at -> run.decision(at).filter(Decision::waited).isPresent())
                .findFirst()
                .orElse(run.last());
    }
}
