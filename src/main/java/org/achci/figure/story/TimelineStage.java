package org.achci.figure.story;

import org.achci.solve.Direction;

/**
 * A position on the timeline, in terms that outlast a change of the instance.
 *
 * @param left for an insertion, how many more follow in its direction
 */
public record TimelineStage(Kind kind, Direction direction, int left) {
    /** What happens. The depot's insertion is one like any other. */
    public enum Kind {
        PROBLEM,
        HULL,
        DIRECTION,
        INSERTION,
        CHOICE
    }

    public static final TimelineStage START = new TimelineStage(Kind.PROBLEM, Direction.CCW, 0);
}
