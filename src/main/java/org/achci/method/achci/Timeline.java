package org.achci.method.achci;

import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.achci.solve.Direction;
import org.achci.solve.Insertion;
import org.achci.solve.Progress;
import org.achci.solve.Run;
import org.achci.solve.Step;
import org.achci.solve.Trace;

/** A trace as numbered positions: the problem, the hull, each direction with its insertions, and the choice. */
public record Timeline(Trace trace) {
    private static final int HULL = 1;

    /** The position of the choice. */
    public int last() {
        return start(Direction.CW) + insertions() + 1;
    }

    /** The position at which the ring gets this direction. */
    public int start(Direction direction) {
        return HULL + 1 + (direction == Direction.CW ? insertions() + 1 : 0);
    }

    public TimelineStage at(int position) {
        if (position <= HULL) {
            return new TimelineStage(
                    position == HULL ? TimelineStage.Kind.HULL : TimelineStage.Kind.PROBLEM, Direction.CCW, 0);
        }
        if (position >= last()) {
            return new TimelineStage(TimelineStage.Kind.CHOICE, trace.chosen().direction(), 0);
        }
        Direction direction = position < start(Direction.CW) ? Direction.CCW : Direction.CW;
        int done = position - start(direction);
        return new TimelineStage(
                done == 0 ? TimelineStage.Kind.DIRECTION : TimelineStage.Kind.INSERTION,
                direction,
                insertions() - done);
    }

    /** The choice that is made at a position, if that is an insertion. It takes O(n) time. */
    public Optional<Step> step(int position) {
        return insertion(position).map(insertion -> run(position).step(index(position)));
    }

    public Optional<Insertion> insertion(int position) {
        return at(position).kind() == TimelineStage.Kind.INSERTION
                ? Optional.of(run(position).insertions().get(index(position)))
                : Optional.empty();
    }

    public Run run(int position) {
        return trace.run(at(position).direction());
    }

    /** The next position at which a node goes in that had to wait for another, else the last. */
    public int nextChild(int position) {
        return IntStream.range(position + 1, last())
                .filter(later -> insertion(later)
                        .filter(insertion -> !trace.startsHull(insertion.node()))
                        .isPresent())
                .findFirst()
                .orElse(last());
    }

    /** The positions at which a constraint forbids a cheaper edge. It replays both runs. */
    public BitSet constrainedPositions(Progress progress) {
        BitSet positions = new BitSet();
        for (Direction direction : Direction.values()) {
            Progress half = direction == Direction.CCW ? progress.part(0, 0.5) : progress.part(0.5, 1);
            trace.run(direction).constrainedInsertions(half).stream()
                    .forEach(index -> positions.set(start(direction) + 1 + index));
        }
        return positions;
    }

    /** The paper's steps, from 1 to 8, that a position belongs to. */
    public Set<Integer> paperSteps(int position) {
        TimelineStage stage = at(position);
        boolean first = stage.direction() == Direction.CCW;
        return switch (stage.kind()) {
            case PROBLEM -> Set.of();
            case HULL -> Set.of(1);
            case DIRECTION -> Set.of(first ? 2 : 6);
            case INSERTION ->
                !first ? Set.of(7) : stage.left() == 0 ? Set.of(5) : placesDepot(position) ? Set.of(2) : Set.of(3, 4);
            case CHOICE -> Set.of(8);
        };
    }

    public boolean placesDepot(int position) {
        return insertion(position)
                .filter(insertion -> insertion.node() == trace.instance().depot())
                .isPresent();
    }

    private int index(int position) {
        return insertions() - 1 - at(position).left();
    }

    private int insertions() {
        return trace.ccw().insertions().size();
    }
}
