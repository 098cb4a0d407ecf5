package org.achci.explore;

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
        OptionalInt missing = Parting.missingAtLastMeeting(earlier, kept, nodes);
        return new Cause(missing.isPresent() ? Kind.STEP : Kind.HULL, was, now, missing.orElse(0));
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
