package org.achci.ui.document;

import java.util.Optional;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.method.Contest;
import org.achci.problem.Instance;

/**
 * What the views draw.
 *
 * @param contest missing while a slow solve is first under way. During a drag it may be of positions a moment older
 *     than the instance's, but it always has the same nodes.
 */
public record SolvedState(Instance instance, Optional<Contest> contest) {
    public Optional<Walkthrough> run() {
        return contest.map(known -> known.chosen().run());
    }
}
