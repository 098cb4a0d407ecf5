package org.achci.solve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/**
 * The record of tidying up a tour, which this project adds to the paper's method. It is best-improvement local search
 * over the Or-opt and 2-opt {@link Moves}: it makes the allowed move that saves most, until no move saves anything. A
 * move takes about O(n) time with symmetric costs, and O(n²) otherwise.
 *
 * @param tours the starting tour, followed by the tour after each move
 * @param forbidden gives for a tour's index the best move that would save more than any allowed one but breaks a constraint
 */
public record Tidying(Instance instance, List<Tour> tours, List<Move> moves, IntFunction<Optional<Move>> forbidden) {
    /**
     * Tidies a tour, which must be feasible. The {@link #tours} and the {@link #forbidden} moves are worked out when
     * they are asked for.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public static Tidying of(Instance instance, Tour start, Progress progress) {
        Neighbours neighbours = new Neighbours(instance);
        TourHistory tours = new TourHistory(start);
        List<Move> made = tours.moves();
        while (true) {
            // The number of moves is unknown, so the progress approaches 1, and is near it at a move for every other
            // node.
            double done = 1 - Math.exp(-5.0 * made.size() / instance.size());
            List<Move> best =
                    new Moves(instance, tours.get(made.size()), neighbours).best(1, progress.part(done, done));
            if (best.isEmpty()) {
                return new Tidying(instance, tours, made, forbiddenMoves(instance, tours, neighbours));
            }
            tours.make(best.get(0));
        }
    }

    public Result result() {
        return Result.of(instance, tours.get(moves.size()));
    }

    /** Searches for a tour's forbidden move on first use, because only a step that is shown needs it. */
    private static IntFunction<Optional<Move>> forbiddenMoves(
            Instance instance, TourHistory tours, Neighbours neighbours) {
        Map<Integer, Optional<Move>> known = new ConcurrentHashMap<>();
        return index -> known.computeIfAbsent(index, at -> {
            double saving = at < tours.moves().size() ? tours.moves().get(at).saving() : 0;
            return new Moves(instance, tours.get(at), neighbours).forbidden(saving);
        });
    }
}
