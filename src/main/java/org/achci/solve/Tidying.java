package org.achci.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/**
 * Tidying up, which is ours: always the allowed move that saves most, until none pays. A move takes O(n²) time.
 *
 * @param tours the start, and then the tour after each move
 * @param forbidden for each tour, the move that would save more than any allowed one, but breaks a constraint
 */
public record Tidying(Instance instance, List<Tour> tours, List<Move> moves, List<Optional<Move>> forbidden) {
    /** The start must be feasible. */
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
            // Nobody knows how many are left, but it is seldom more than a third of the nodes.
            progress.report(Math.min(0.95, 3.0 * made.size() / instance.size()));
        }
        return new Tidying(instance, List.copyOf(tours), List.copyOf(made), List.copyOf(forbidden));
    }

    public Result result() {
        return Result.of(instance, tours.get(moves.size()));
    }
}
