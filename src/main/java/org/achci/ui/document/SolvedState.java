package org.achci.ui.document;

import java.util.Optional;
import java.util.stream.Stream;
import org.achci.explore.Change;
import org.achci.figure.walkthrough.CostBreakdown;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.method.Contest;
import org.achci.problem.Instance;

/**
 * What the views draw.
 *
 * @param contest missing while a slow solve is first under way. During a drag it may be of positions a moment older
 *     than the instance's, but it always has the same nodes.
 * @param change what has become of that contest since the scene's baseline, if anything
 * @param why the forced detours of whichever side of that contest has them, while the scene shows them
 */
public record SolvedState(
        Instance instance, Optional<Contest> contest, Optional<Change> change, Optional<CostBreakdown> why) {
    static SolvedState unsolved(Instance instance) {
        return new SolvedState(instance, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** The contests that this state holds, now and before, which a later solve may reuse. */
    Stream<Contest> contests() {
        return Stream.concat(contest.stream(), change.map(Change::before).stream());
    }

    public Optional<Walkthrough> run() {
        return contest.map(known -> known.chosen().run());
    }
}
