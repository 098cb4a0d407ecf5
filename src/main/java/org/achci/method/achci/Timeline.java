package org.achci.method.achci;

import java.util.Optional;
import org.achci.solve.Direction;
import org.achci.solve.Run;
import org.achci.solve.Step;
import org.achci.solve.Trace;

/** A trace as numbered positions: the problem, the hull, each direction with its insertions, and the choice. */
public record Timeline(Trace trace) {
    static final int HULL = 1;

    /** What happens at a position. Inserting the depot counts as an ordinary insertion. */
    public enum Stage {
        PROBLEM,
        HULL,
        DIRECTION,
        INSERTION,
        CHOICE
    }

    /** The position of the choice. */
    public int last() {
        return start(Direction.CW) + insertions() + 1;
    }

    /** Returns the position at which the hull is given this direction, just before its first insertion. */
    public int start(Direction direction) {
        return HULL + 1 + (direction == Direction.CW ? insertions() + 1 : 0);
    }

    public Stage stage(int position) {
        if (position <= HULL) {
            return position == HULL ? Stage.HULL : Stage.PROBLEM;
        }
        return position >= last() ? Stage.CHOICE : inserted(position) == 0 ? Stage.DIRECTION : Stage.INSERTION;
    }

    /** The direction that is being built at a position. At the choice, it is the direction that is kept. */
    public Direction direction(int position) {
        if (position >= last()) {
            return trace.keptDirection();
        }
        return position < start(Direction.CW) ? Direction.CCW : Direction.CW;
    }

    /** How many insertions the position's direction has made, including the one at this position. */
    int inserted(int position) {
        return position - start(direction(position));
    }

    /** Whether a position has the last insertion of its direction. */
    boolean completes(int position) {
        return inserted(position) == insertions();
    }

    /** The choice that is made at a position, if that is an insertion. It takes O(n) time. */
    public Optional<Step> step(int position) {
        return stage(position) == Stage.INSERTION
                ? Optional.of(run(position).step(inserted(position) - 1))
                : Optional.empty();
    }

    public Run run(int position) {
        return trace.run(direction(position));
    }

    private int insertions() {
        return trace.ccw().insertions().size();
    }
}
