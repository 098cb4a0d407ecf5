package org.achci.explore;

import java.util.BitSet;
import java.util.OptionalInt;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.Placement;
import org.achci.method.MethodRun;
import org.achci.problem.Tour;

/**
 * Why a method's tour differs between two instances that have the same nodes and constraints. It compares the
 * construction that is kept now with the same one before.
 *
 * @param missing for {@link Kind#STEP}, how many nodes the last partial tour that the runs share still lacks
 */
public record Cause(Kind kind, MethodRun was, MethodRun now, int missing) {
    /** The first of these that holds. */
    public enum Kind {
        /** The kept tours are the same sequence of nodes, and only lengths changed. */
        SAME,
        /** The direction that is kept now gives the tour that it gave before, when the other one won. */
        DIRECTION,
        /** The partial tours are equal at some size, and the step after the largest such size parts them for good. */
        STEP,
        /** The runs start differently, and never meet. */
        HULL
    }

    /** The runs must be by one method, and not tidied, since tidying builds no tour node by node. */
    static Cause of(MethodRun was, MethodRun now, Matching nodes) {
        Construction kept = now.run().kept();
        Construction earlier = was.construction(kept.direction());
        Tour tour = kept.result().tour();
        if (tour.equals(nodes.now(was.result().tour()))) {
            return new Cause(Kind.SAME, was, now, 0);
        }
        if (tour.equals(nodes.now(earlier.result().tour()))) {
            return new Cause(Kind.DIRECTION, was, now, 0);
        }
        OptionalInt missing = missingAtLastMeeting(earlier, kept, nodes);
        return new Cause(missing.isPresent() ? Kind.STEP : Kind.HULL, was, now, missing.orElse(0));
    }

    /**
     * Returns how many nodes the largest partial tour that two constructions share still lacks, if they share any. They
     * part for good there, and not at their first difference: runs often add the same nodes in another order, and meet again.
     */
    private static OptionalInt missingAtLastMeeting(Construction was, Construction now, Matching nodes) {
        // Two partial tours are equal if they lack the same nodes, and have the rest in the same order.
        Tour one = nodes.now(was.added());
        Tour other = now.added();
        int disagreement = now.addedAtDisagreement(nodes.now(was.result().tour()));
        BitSet missingFromJustOne = new BitSet();
        for (int missing = 1; missing <= Math.min(one.size(), other.size()); missing++) {
            missingFromJustOne.flip(one.node(one.size() - missing));
            missingFromJustOne.flip(other.node(other.size() - missing));
            if (missingFromJustOne.isEmpty() && other.size() - missing < disagreement) {
                return OptionalInt.of(missing);
            }
        }
        return OptionalInt.empty();
    }

    /** The position in one of the two runs of the step at which they part. The kind must be {@link Kind#STEP}. */
    public int positionIn(MethodRun side) {
        return side.construction(now.run().kept().direction()).lastStep() + 1 - missing;
    }

    /** What one of the two runs chose at that step, in the numbers of its own instance. */
    public Placement choiceOf(MethodRun side) {
        return side.run().decision(positionIn(side)).orElseThrow().placement();
    }

    public String sentence() {
        return now.name().subject()
                + switch (kind) {
                    case SAME -> " visits the nodes in the same order as before.";
                    case DIRECTION -> " built this tour before too, but then kept the other direction.";
                    case STEP ->
                        " chooses otherwise at step " + positionIn(now) + ", and never returns to the earlier run.";
                    case HULL -> " starts from another subtour, and never meets the earlier run.";
                };
    }
}
