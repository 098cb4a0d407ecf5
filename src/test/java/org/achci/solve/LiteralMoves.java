package org.achci.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.achci.problem.Cargo;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.problem.Violation;

/** The oracle for tidying: it lists every move in the order of the tie rule, and checks each on the whole tour that it gives. */
final class LiteralMoves {
    private final Instance instance;
    private final Tour tour;
    private final Tour walk;
    private final List<Move> moves = new ArrayList<>();

    LiteralMoves(Instance instance, Tour tour) {
        this.instance = instance;
        this.tour = tour;
        this.walk = instance.walk(tour);
        int edges = walk.size() - 1;
        for (int first = 1; first < edges; first++) {
            for (int last = first; last < Math.min(first + 3, edges); last++) {
                double gain = cost(first - 1, first) + cost(last, last + 1) - cost(first - 1, last + 1);
                for (int edge = 0; edge < edges; edge++) {
                    if (edge < first - 1 || edge > last) {
                        double saving = gain + cost(edge, edge + 1) - cost(edge, first) - cost(last, edge + 1);
                        moves.add(new Move(first, last, edge, saving));
                    }
                }
            }
        }
        for (int first = 1; first < edges; first++) {
            double inside = 0;
            for (int last = first + 1; last < edges; last++) {
                inside += cost(last - 1, last) - cost(last, last - 1);
                double before = inside + cost(first - 1, first) + cost(last, last + 1);
                moves.add(new Move(first, last, Move.REVERSED, before - cost(first - 1, last) - cost(first, last + 1)));
            }
        }
        double smallest = 1e-12 * instance.cost(tour);
        moves.removeIf(move -> move.saving() <= smallest);
        moves.sort(Comparator.comparingDouble(Move::saving).reversed());
    }

    List<Move> allowed(int count) {
        return moves.stream()
                .filter(move -> Violation.of(instance, after(move)).isEmpty())
                .limit(count)
                .toList();
    }

    Optional<Move> forbidden(double above) {
        Instance unloaded = instance.withCargo(Cargo.NONE);
        return moves.stream()
                .takeWhile(move -> move.saving() > above)
                .filter(move -> Violation.of(unloaded, after(move)).isPresent())
                .findFirst();
    }

    Tour after(Move move) {
        List<Integer> nodes = new ArrayList<>(tour.nodes().boxed().toList());
        List<Integer> stretch = nodes.subList(move.first(), move.last() + 1);
        if (move.reverses()) {
            Collections.reverse(stretch);
        } else {
            List<Integer> moved = List.copyOf(stretch);
            stretch.clear();
            nodes.addAll(nodes.indexOf(tour.node(move.edge())) + 1, moved);
        }
        return Tour.of(nodes);
    }

    private double cost(int from, int to) {
        return instance.costs().between(walk.node(from), walk.node(to));
    }
}
