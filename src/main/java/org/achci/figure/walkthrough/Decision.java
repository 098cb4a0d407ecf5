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

    /** The score by which a node competes with the others here. It is empty if the node is no candidate. */
    default Optional<Score> nodeScore(int node) {
        return Optional.empty();
    }

    /** The score of a node on the edge that leaves another node. It is empty if that edge is no candidate for it. */
    default Optional<Score> edgeScore(int node, int from) {
        return Optional.empty();
    }

    /** The next position that is about a node which had to wait for another, or else the last. */
    static int nextChild(Walkthrough run, int position) {
        return IntStream.range(position + 1, run.last())
                .filter(at -> run.decision(at).filter(Decision::waited).isPresent())
                .findFirst()
                .orElse(run.last());
    }
}
