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
 * The moves that would shorten a feasible tour, of which there are O(n²). Of equal savings the first counts: shifts before
 * reversals, then the earlier start, the shorter stretch, and the earlier edge.
 */
public final class Moves {
    private static final int LONGEST_SHIFT = 3;

    private final Instance instance;
    private final Costs costs;
    private final Tour tour;
    private final int[] walk;
    private final int[] placeOf;
    /** A saving below this is rounding, and would let the search circle. */
    private final double least;

    public Moves(Instance instance, Tour tour) {
        this.instance = instance;
        this.costs = instance.costs();
        this.tour = tour;
        this.walk = instance.walk(tour).nodes().toArray();
        this.placeOf = new int[instance.size()];
        IntStream.range(0, tour.size()).forEach(place -> placeOf[tour.node(place)] = place);
        this.least = 1e-12 * instance.cost(tour);
    }

    /** Up to so many allowed moves, those that save most first. */
    public List<Move> best(int count) {
        return scan(true, count, least);
    }

    /** The move that saves most among those that a constraint forbids, if it saves more than this. */
    public Optional<Move> forbidden(double saving) {
        return scan(false, 1, Math.max(least, saving)).stream().findFirst();
    }

    /** The allowed or the forbidden moves that differ from this one only in their target, whatever they save. */
    public List<Move> like(Move move, boolean allowed) {
        List<Move> moves = new ArrayList<>();
        Sink sink = (first, last, edge, saving) -> moves.add(new Move(first, last, edge, saving));
        if (move.reverses()) {
            reversals(move.first(), allowed, sink);
        } else {
            shifts(move.first(), move.last(), allowed, sink);
        }
        return moves.stream()
                .filter(other -> !Double.isNaN(other.saving()) && !(allowed && overloads(other)))
                .toList();
    }

    private List<Move> scan(boolean allowed, int count, double above) {
        Podium podium = new Podium(allowed, count, above);
        for (int first = 1; first < walk.length - 1; first++) {
            for (int last = first; last < Math.min(first + LONGEST_SHIFT, walk.length - 1); last++) {
                shifts(first, last, allowed, podium);
            }
        }
        for (int first = 1; first < walk.length - 1; first++) {
            reversals(first, allowed, podium);
        }
        return podium.moves;
    }

    private void shifts(int first, int last, boolean allowed, Sink sink) {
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
                sink.offer(first, last, edge, gain + cost(edge, edge + 1) - cost(edge, first) - cost(last, edge + 1));
            }
        }
    }

    /** Returns the places of the parents, or of the children, of the nodes in a stretch. */
    private IntStream placesOf(IntFunction<IntStream> relatives, int first, int last) {
        return Arrays.stream(walk, first, last + 1).flatMap(relatives).map(node -> placeOf[node]);
    }

    private void reversals(int first, boolean allowed, Sink sink) {
        boolean breaks = false;
        double inside = 0;
        for (int last = first + 1; last < walk.length - 1 && !(breaks && allowed); last++) {
            for (int p = 0; p < instance.precedence().parentCount(walk[last]); p++) {
                breaks |= placeOf[instance.precedence().parent(walk[last], p)] >= first;
            }
            inside += instance.geometry().symmetric() ? 0 : cost(last - 1, last) - cost(last, last - 1);
            if (breaks != allowed) {
                double before = inside + cost(first - 1, first) + cost(last, last + 1);
                sink.offer(first, last, Move.REVERSED, before - cost(first - 1, last) - cost(first, last + 1));
            }
        }
    }

    /** No number where a matrix forbids the edge, so that no move with it saves anything. */
    private double cost(int from, int to) {
        double cost = costs.between(walk[from], walk[to]);
        return cost == Matrix.FORBIDDEN ? Double.NaN : cost;
    }

    private boolean overloads(Move move) {
        return instance.cargo().limited() && instance.overloaded(move.applyTo(tour));
    }

    /** Takes a move's parts, since nearly all are thrown away. */
    private interface Sink {
        void offer(int first, int last, int edge, double saving);
    }

    /** The best few moves so far. */
    private final class Podium implements Sink {
        final List<Move> moves = new ArrayList<>();
        private final boolean allowed;
        private final int count;
        private double toBeat;

        Podium(boolean allowed, int count, double toBeat) {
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
