package org.achci.solve;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.achci.problem.Tour;

/**
 * The tours that a series of moves passes through. A large instance has too many to store, so it keeps one in every
 * few, and replays the moves from there.
 */
final class TourHistory extends AbstractList<Tour> {
    /** About this many nodes are stored in all, if there are as many moves as nodes. */
    private static final long MOST_STORED = 1_000_000;

    private final List<Move> moves = new ArrayList<>();
    private final List<Tour> stored = new ArrayList<>();
    private final int interval;

    /** The tour that was asked for last, because the next request is usually for the same one or its successor. */
    private Tour recent;

    private int recentIndex;

    TourHistory(Tour start) {
        interval = (int) (1 + (long) start.size() * start.size() / MOST_STORED);
        stored.add(start);
        recent = start;
    }

    List<Move> moves() {
        return Collections.unmodifiableList(moves);
    }

    void make(Move move) {
        Tour next = move.applyTo(get(moves.size()));
        moves.add(move);
        recent = next;
        recentIndex = moves.size();
        if (moves.size() % interval == 0) {
            stored.add(next);
        }
    }

    @Override
    public int size() {
        return moves.size() + 1;
    }

    @Override
    public synchronized Tour get(int index) {
        Objects.checkIndex(index, size());
        if (recentIndex > index || recentIndex < index - index % interval) {
            recentIndex = index - index % interval;
            recent = stored.get(index / interval);
        }
        while (recentIndex < index) {
            recent = moves.get(recentIndex++).applyTo(recent);
        }
        return recent;
    }
}
