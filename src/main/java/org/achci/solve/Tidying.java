package org.achci.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/**
 * The record of tidying up a tour, which this project adds to the paper's method. It is best-improvement local search
 * over the Or-opt and 2-opt {@link Moves}: it makes the allowed move that saves most, until no move saves anything.
 * Each move takes O(n²) time.
 *
 * @param tours the starting tour, followed by the tour after each move
 * @param forbidden for each tour, the best move that would save more than any allowed one but breaks a constraint
 */
public record Tidying(Instance instance, List<Tour> tours, List<Move> moves, List<Optional<Move>> forbidden) {
    /**
     * Tidies a tour, which must be feasible.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public static Tidying of(Instance instance, Tour start, Progress progress) {
        List<Tour> tours = new ArrayList<>(List.of(start));
        List<Move> made = new ArrayList<>();
        List<Optional<Move>> forbidden = new ArrayList<>();
        while (true) {
            Tour tour = tours.get(made.size());
            Moves moves = new Moves(instance, tour);
            Optional<Move> best = moves.best(1).stream().findFirst();
            forbidden.add(moves.forbidden(best.map(Move::saving).orElse(0.0)));
            if (best.isEmpty()) {
                break;
            }
            tours.add(best.get().applyTo(tour));
            made.add(best.get());
            // The total number of moves is unknown, so estimate it as a third of the nodes, which it seldom exceeds.
            progress.report(Math.min(0.95, 3.0 * made.size() / instance.size()));
        }
        return new Tidying(instance, List.copyOf(tours), List.copyOf(made), List.copyOf(forbidden));
    }

    public Result result() {
        return Result.of(instance, tours.get(moves.size()));
    }
}
