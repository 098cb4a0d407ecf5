package org.achci.method.achci;

import org.achci.solve.Direction;

/**
 * What ACHCI is doing at a position of its timeline.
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
}
