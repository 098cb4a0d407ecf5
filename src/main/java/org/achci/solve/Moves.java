package org.achci.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.achci.problem.Costs;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;
import org.achci.problem.Tour;

/**
 * Searches the neighbourhood of a feasible tour: shifts of up to three nodes (Or-opt) and reversals (2-opt). There are
 * O(n²) such moves, and a search tries them all.
 *
 * <p>A move is <i>allowed</i> if the tour stays feasible, and <i>forbidden</i> if it breaks a precedence constraint.
 * Between equal savings a shift beats a reversal, and then the earlier start, the shorter stretch and the earlier edge
 * win.
 */
public final class Moves {
    private static final int LONGEST_SHIFT = 3;

    private final Instance instance;
    private final Costs costs;
    private final Tour tour;
    private final int[] walk;
    private final int[] placeOf;
    /** A saving below this may be rounding error, and accepting it could make the search cycle. */
    private final double smallestSaving;

    public Moves(Instance instance, Tour tour) {
        this.instance = instance;
        this.costs = instance.costs();
        this.tour = tour;
        this.walk = instance.walk(tour).nodes().toArray();
        this.placeOf = new int[instance.size()];
        IntStream.range(0, tour.size()).forEach(place -> placeOf[tour.node(place)] = place);
        this.smallestSaving = 1e-12 * instance.cost(tour);
    }

    /** Returns up to {@code count} allowed moves that shorten the tour, with the largest saving first. */
    public List<Move> best(int count) {
        return scan(true, count, smallestSaving);
    }

    /** Returns the forbidden move with the largest saving, if that is greater than the given one. */
    public Optional<Move> forbidden(double saving) {
        return scan(false, 1, Math.max(smallestSaving, saving)).stream().findFirst();
    }

    /**
     * Returns the allowed, or the forbidden, moves that differ from this one only in their {@link Move#target},
     * whatever they save.
     */
    public List<Move> like(Move move, boolean allowed) {
        List<Move> moves = new ArrayList<>();
        MoveConsumer consumer = (first, last, edge, saving) -> moves.add(new Move(first, last, edge, saving));
        if (move.reverses()) {
            reversals(move.first(), allowed, consumer);
        } else {
            shifts(move.first(), move.last(), allowed, consumer);
        }
        return moves.stream()
                .filter(other -> !Double.isNaN(other.saving()) && !(allowed && overloads(other)))
                .toList();
    }

    private List<Move> scan(boolean allowed, int count, double above) {
        BestMoves best = new BestMoves(allowed, count, above);
        for (int first = 1; first < walk.length - 1; first++) {
            for (int last = first; last < Math.min(first + LONGEST_SHIFT, walk.length - 1); last++) {
                shifts(first, last, allowed, best);
            }
        }
        for (int first = 1; first < walk.length - 1; first++) {
            reversals(first, allowed, best);
        }
        return best.moves;
    }

    private void shifts(int first, int last, boolean allowed, MoveConsumer consumer) {
        // The stretch may go on any edge from its latest parent up to its earliest child, among those outside it.
        int from = placesOf(instance.precedence()::parents, first, last)
                .filter(place -> place < first)
                .max()
                .orElse(0);
        int to = placesOf(instance.precedence()::children, first, last)
                .filter(place -> place > last)
                .min()
                .orElse(walk.length - 1);
        double gain = cost(first - 1, first) + cost(last, last + 1) - cost(first - 1, last + 1);
        for (int edge = allowed ? from : 0; edge < (allowed ? to : walk.length - 1); edge++) {
            if ((edge < first - 1 || edge > last) && allowed == (edge >= from && edge < to)) {
                consumer.offer(
                        first, last, edge, gain + cost(edge, edge + 1) - cost(edge, first) - cost(last, edge + 1));
            }
        }
    }

    /** Returns the places of the parents, or of the children, of the nodes in a stretch. */
    private IntStream placesOf(IntFunction<IntStream> relatives, int first, int last) {
        return Arrays.stream(walk, first, last + 1).flatMap(relatives).map(node -> placeOf[node]);
    }

    /**
     * Offers the reversals that start at this place. Once a stretch holds a parent and its child, every longer one is
     * forbidden.
     */
    private void reversals(int first, boolean allowed, MoveConsumer consumer) {
        boolean breaks = false;
        double inside = 0;
        for (int last = first + 1; last < walk.length - 1 && !(breaks && allowed); last++) {
            for (int p = 0; p < instance.precedence().parentCount(walk[last]); p++) {
                breaks |= placeOf[instance.precedence().parent(walk[last], p)] >= first;
            }
            inside += instance.geometry().symmetric() ? 0 : cost(last - 1, last) - cost(last, last - 1);
            if (breaks != allowed) {
                double before = inside + cost(first - 1, first) + cost(last, last + 1);
                consumer.offer(first, last, Move.REVERSED, before - cost(first - 1, last) - cost(first, last + 1));
            }
        }
    }

    /**
     * Returns the cost between two places. It is NaN for an edge that a matrix forbids, so that no move with that edge
     * can win.
     */
    private double cost(int from, int to) {
        double cost = costs.between(walk[from], walk[to]);
        return cost == Matrix.FORBIDDEN ? Double.NaN : cost;
    }

    private boolean overloads(Move move) {
        return instance.cargo().limited() && instance.overloaded(move.applyTo(tour));
    }

    /** Receives a move as separate values, which avoids allocating the many moves that are discarded. */
    private interface MoveConsumer {
        void offer(int first, int last, int edge, double saving);
    }

    /** Keeps the best moves offered so far, sorted by saving. */
    private final class BestMoves implements MoveConsumer {
        final List<Move> moves = new ArrayList<>();
        private final boolean allowed;
        private final int count;
        private double toBeat;

        BestMoves(boolean allowed, int count, double toBeat) {
            this.allowed = allowed;
            this.count = count;
            this.toBeat = toBeat;
        }

        @Override
        public void offer(int first, int last, int edge, double saving) {
            if (saving > toBeat) {
                Move move = new Move(first, last, edge, saving);
                if (allowed && overloads(move)) {
                    return;
                }
                moves.add(move);
                // The sort is stable, so the earlier of two moves with equal savings stays ahead.
                moves.sort(Comparator.comparingDouble(Move::saving).reversed());
                if (moves.size() > count) {
                    moves.remove(count);
                }
                toBeat = moves.size() == count ? moves.get(count - 1).saving() : toBeat;
            }
        }
    }
}
