package org.achci.method.pairs;

import java.util.List;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.method.insertion.InsertionWalkthrough;
import org.achci.problem.Instance;
import org.achci.solve.PairInsertion;
import org.achci.solve.Progress;

/** Explains pair insertion, a node to each step: an errand's parent, with both edges chosen, and then its child. */
public final class PairWalkthrough {
    private static final String IDEA =
            "An errand is a trip from the depot to a parent, on to its child, and back. This method takes the longest"
                    + " first, and chooses the edges for both nodes at once.";
    private static final List<String> OUTLINE = List.of(
            "Start from the depot alone",
            "Place the longest errand",
            "Put the child on its edge",
            "Repeat until every node is in");

    private PairWalkthrough() {}

    public static Walkthrough of(Instance instance, Progress progress) {
        PairInsertion pairs = PairInsertion.solve(instance, progress);

        return new InsertionWalkthrough(
                pairs.run(), "Pair insertion (ours)", IDEA, OUTLINE, index -> new PairDecision(pairs, index));
    }
}
