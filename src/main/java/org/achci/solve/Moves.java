package org.achci.solve;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/**
 * Searches the neighbourhood of a feasible tour: shifts of up to three nodes (Or-opt) and reversals (2-opt). There are
 * O(n²) such moves. With symmetric costs a search prices only the few that bring in a short edge, and otherwise all.
 *
 * <p>A move is <i>allowed</i> if the tour stays feasible, and <i>forbidden</i> if it breaks a precedence constraint.
 * Between equal savings a shift beats a reversal, and then the earlier start, the shorter stretch and the earlier edge
 * win.
 */
public final class Moves {
    private static final int LONGEST_SHIFT = 3;
    private static final Comparator<Move> BEST_FIRST = Comparator.comparingDouble((Move move) -> -move.saving())
            .thenComparing(Move::reverses)
            .thenComparingInt(Move::first)
            .thenComparingInt(Move::last)
            .thenComparingInt(Move::edge);

    private final PricedTour tour;
    private final Neighbours neighbours;
    private final boolean symmetric;

    /** A saving below this may be rounding error, and accepting it could make the search cycle. */
    private final double smallestSaving;

    public Moves(Instance instance, Tour tour) {
        this(instance, tour, new Neighbours(instance));
    }

    /** Creates a search that shares its neighbour lists with the searches of other tours. */
    Moves(Instance instance, Tour tour, Neighbours neighbours) {
        this.tour = new PricedTour(instance, tour);
        this.neighbours = neighbours;
        this.symmetric = instance.geometry().symmetric();
        double cost = 0;
        for (int edge = 0; edge < this.tour.edges(); edge++) {
            cost += this.tour.edgeCost(edge) > 0 ? this.tour.edgeCost(edge) : 0;
        }
        this.smallestSaving = 1e-12 * cost;
    }

    /** Returns up to {@code count} allowed moves that shorten the tour, with the largest saving first. */
    public List<Move> best(int count) {
        return best(count, Progress.NONE);
    }

    /** Does the same as {@link #best(int)}, and lets {@code progress} cancel a search that takes long. */
    List<Move> best(int count, Progress progress) {
        return search(new BestMoves(true, count, smallestSaving), progress);
    }

    /** Returns the forbidden move with the largest saving, if that is greater than the given one. */
    public Optional<Move> forbidden(double saving) {
        return search(new BestMoves(false, 1, Math.max(smallestSaving, saving)), Progress.NONE).stream()
                .findFirst();
    }

    /** Returns the allowed, or the forbidden, moves that differ from this one only in their {@link Move#target}, whatever they save. */
    public List<Move> like(Move move, boolean allowed) {
        BestMoves all = new BestMoves(allowed, Integer.MAX_VALUE, Double.NEGATIVE_INFINITY);
        if (move.reverses()) {
            reversals(move.first(), all);
        } else {
            shifts(move.first(), move.last(), all);
        }
        return List.copyOf(all.moves);
    }

    private List<Move> search(BestMoves best, Progress progress) {
        // A tight capacity makes edges long and so the neighbours many, but it leaves few allowed moves to scan.
        boolean byNeighbours = symmetric && !(best.allowed && tour.oftenFull());
        for (int edge = 0; edge < tour.edges(); edge++) {
            if (byNeighbours) {
                offerShortEdgesAt(edge, best);
            } else {
                offerAllFrom(edge + 1, best);
            }
            if (edge % 256 == 0) {
                progress.report((double) edge / tour.edges());
            }
        }
        return List.copyOf(best.moves);
    }

    private void offerAllFrom(int first, BestMoves best) {
        for (int last = first; last < Math.min(first + LONGEST_SHIFT, tour.edges()); last++) {
            shifts(first, last, best);
        }
        reversals(first, best);
    }

    private void shifts(int first, int last, BestMoves best) {
        boolean allowed = best.allowed;
        int from = tour.firstEdgeFor(first, last);
        int to = tour.endEdgeFor(first, last);
        double gain = tour.gain(first, last);
        int end = allowed ? tour.boundByLoad(first, last, to) : tour.edges();
        for (int edge = allowed ? tour.boundByLoad(first, last, from) : 0; edge < end; edge++) {
            boolean sought = allowed ? tour.hasRoom(first, last, edge) : edge < from || edge >= to;
            if (sought && (edge < first - 1 || edge > last)) {
                best.offer(first, last, edge, tour.shiftSaving(first, last, edge, gain));
            }
        }
    }

    private void reversals(int first, BestMoves best) {
        boolean allowed = best.allowed;
        int limit = tour.reversibleBefore(first);
        double inside = 0;
        for (int last = first + 1; last < (allowed ? limit : tour.edges()); last++) {
            inside += symmetric ? 0 : tour.edgeCost(last - 1) - tour.cost(last, last - 1);
            if (allowed || last >= limit) {
                best.offer(first, last, Move.REVERSED, tour.reversalSaving(first, last, inside));
            }
        }
    }

    /**
     * Offers the moves that replace this edge, or the stretch after it, by something clearly shorter.
     *
     * <p>Every saving is the sum of two parts. For a reversal they are C(a,f) − C(a,l) and C(l,b) − C(f,b), where the
     * stretch f…l lies between a and b. For a shift to the edge (a, b) they are C(a,b) − C(a,f) and gain − C(l,b). So a
     * move that matches the best saving so far has a part of at least half of it, and that part names a near neighbour.
     */
    private void offerShortEdgesAt(int edge, BestMoves best) {
        int after = edge + 1;
        neighbours.within(tour.node(edge), best.longestIn(tour.edgeCost(edge)), near -> {
            int place = tour.edgeFrom(near);
            offerReversal(after, place, best);
            for (int last = place; last < place + LONGEST_SHIFT; last++) {
                offerShift(place, last, edge, best);
            }
        });
        neighbours.within(
                tour.node(after),
                best.longestIn(tour.edgeCost(edge)),
                near -> offerReversal(tour.edgeFrom(near), edge, best));
        for (int end = after; end < Math.min(after + LONGEST_SHIFT, tour.edges()); end++) {
            int last = end;
            neighbours.within(
                    tour.node(last),
                    best.longestIn(tour.gain(after, last)),
                    near -> offerShift(after, last, tour.edgeInto(near), best));
        }
    }

    /** Offers a reversal, if these places make one, and it is of the kind that is sought. */
    private void offerReversal(int first, int last, BestMoves best) {
        if (first > 0
                && first < last
                && last < tour.edges()
                && best.allowed == tour.keepsOrder(first, last, Move.REVERSED)) {
            best.offer(first, last, Move.REVERSED, tour.reversalSaving(first, last, 0));
        }
    }

    /** Offers a shift, if these places make one, and it is of the kind that is sought. */
    private void offerShift(int first, int last, int edge, BestMoves best) {
        boolean exists = first > 0 && last < tour.edges() && edge >= 0 && (edge < first - 1 || edge > last);
        if (exists && best.allowed == tour.keepsOrder(first, last, edge)) {
            best.offer(first, last, edge, tour.shiftSaving(first, last, edge, tour.gain(first, last)));
        }
    }

    /** Keeps the best moves offered so far. They may come in any order, and more than once. */
    private final class BestMoves {
        final TreeSet<Move> moves = new TreeSet<>(BEST_FIRST);
        final boolean allowed;
        private final int count;

        /** The least saving that can still get a move into the list. */
        private double toMatch;

        BestMoves(boolean allowed, int count, double above) {
            this.allowed = allowed;
            this.count = count;
            this.toMatch = Math.nextUp(above);
        }

        /** Returns the bound on a new edge that replaces this cost and saves half of what is needed, with room for rounding error. */
        double longestIn(double replaced) {
            return replaced - toMatch / 2 + smallestSaving / 4;
        }

        /** Receives a move as separate values, which avoids allocating the many moves that are discarded. */
        void offer(int first, int last, int edge, double saving) {
            if (saving >= toMatch) {
                keep(new Move(first, last, edge, saving));
            }
        }

        private void keep(Move move) {
            if (!(allowed && tour.overloadedBy(move)) && moves.add(move)) {
                if (moves.size() > count) {
                    moves.pollLast();
                }
                toMatch = moves.size() == count ? moves.last().saving() : toMatch;
            }
        }
    }
}
