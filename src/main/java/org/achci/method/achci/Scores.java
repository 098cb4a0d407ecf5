package org.achci.method.achci;

import org.achci.figure.text.Rounding;
import org.achci.figure.walkthrough.Score;
import org.achci.solve.Insertion;
import org.achci.solve.Rule;

/** An insertion's scores under a rule, as they are shown and compared for a student. */
final class Scores {
    private Scores() {}

    /** The score by which nodes are compared. */
    static Score ofNode(Rule rule, Insertion insertion) {
        return of(rule.picksNodeByRatio(), insertion);
    }

    /** The score by which one node's edges are compared. */
    static Score ofEdge(Rule rule, Insertion insertion) {
        return of(rule.picksEdgeByRatio(), insertion);
    }

    private static Score of(boolean byRatio, Insertion insertion) {
        return byRatio
                ? new Score("ratio", insertion.ratio(), true)
                : new Score("detour", Rounding.detour(insertion), false);
    }
}
