package org.achci.explore;

import java.util.OptionalInt;
import java.util.function.Function;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.Decision;
import org.achci.method.MethodRun;
import org.achci.problem.Tour;

/**
 * Why a method's tour differs between two instances that have the same nodes and constraints. It compares the
 * construction that is kept now with the same one before.
 *
 * @param wasPosition the step of the earlier run that shows the cause
 * @param nowPosition the same for the later run
 */
public record Cause(Kind kind, MethodRun was, MethodRun now, Matching nodes, int wasPosition, int nowPosition) {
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
        Construction earlier = was.construction(kept.direction()).renumbered(nodes::now);
        boolean same = kept.result().tour().equals(nodes.now(was.result().tour()));
        if (same || kept.result().tour().equals(earlier.result().tour())) {
            return new Cause(
                    same ? Kind.SAME : Kind.DIRECTION,
                    was,
                    now,
                    nodes,
                    was.run().last(),
                    now.run().last());
        }
        OptionalInt missing = Parting.missingAtLastMeeting(earlier, kept);
        if (missing.isPresent()) {
            return new Cause(
                    Kind.STEP,
                    was,
                    now,
                    nodes,
                    earlier.stepWith(missing.getAsInt()),
                    kept.stepWith(missing.getAsInt()));
        }
        // With the same hull, the runs part where the depot goes into it.
        return sameHull(earlier, kept)
                ? new Cause(Kind.HULL, was, now, nodes, earlier.start(), kept.start())
                : new Cause(
                        Kind.HULL,
                        was,
                        now,
                        nodes,
                        earlier.hull().orElseThrow().position(),
                        kept.hull().orElseThrow().position());
    }

    /** Whether two constructions start from the same ring of corners, or from none. */
    static boolean sameHull(Construction one, Construction other) {
        Function<Construction.Corners, Tour> fromLowest = corners ->
                corners.nodes().readFrom(corners.nodes().nodes().min().orElseThrow());
        return one.hull().map(fromLowest).equals(other.hull().map(fromLowest));
    }

    /** The earlier run's parting step, in the earlier instance's numbers. The kind must be {@link Kind#STEP}. */
    public Decision wasStep() {
        return was.run().decision(wasPosition).orElseThrow();
    }

    /** The same for the later run. */
    public Decision nowStep() {
        return now.run().decision(nowPosition).orElseThrow();
    }

    public Sentence sentence() {
        return new CauseWords(this).sentence();
    }
}
