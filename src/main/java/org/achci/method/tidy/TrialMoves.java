package org.achci.method.tidy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.achci.figure.text.Rounding;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.achci.solve.Move;
import org.achci.solve.Tidying;

/**
 * The moves that a worksheet has a student try. Those that tidying makes are mixed with some that it would refuse, so
 * that there are as many on every sheet, and their number says nothing of the tour.
 */
final class TrialMoves {
    static final int COUNT = 4;
    private static final int LONGEST_SHIFT = 3;

    /**
     * One row of the sheet.
     *
     * @param moves just one, unless tidying makes more moves than there are rows. The last row then has the rest.
     * @param after the tour that they would give
     * @param saving empty if that tour breaks a constraint
     */
    record Trial(List<Move> moves, Tour after, OptionalDouble saving, boolean made) {}

    private TrialMoves() {}

    /** There are fewer than {@link #COUNT} only if the tour is so short that no move can be refused. */
    static List<Trial> of(Tidying run) {
        // The seed comes from the tour alone, so that a key that is printed later fits its sheet.
        Random random = new Random(run.tours().get(0).nodes().boxed().toList().hashCode());
        int all = run.moves().size();
        List<Boolean> pays = new ArrayList<>(
                IntStream.range(0, COUNT).mapToObj(row -> row < all).toList());
        Collections.shuffle(pays, random);
        List<Trial> trials = new ArrayList<>();
        int made = 0;
        for (boolean paying : pays) {
            Tour tour = run.tours().get(made);
            if (paying) {
                int until = made == COUNT - 1 ? all : made + 1;
                List<Move> moves = run.moves().subList(made, until);
                double saving = moves.stream().mapToDouble(Move::saving).sum();
                trials.add(new Trial(moves, run.tours().get(until), OptionalDouble.of(saving), true));
                made = until;
            } else {
                refused(run.instance(), tour, trials, random).ifPresent(trials::add);
            }
        }
        return trials;
    }

    /** Picks a move that costs or, one time in three, one that breaks a constraint. */
    private static Optional<Trial> refused(Instance instance, Tour tour, List<Trial> earlier, Random random) {
        List<Move> moves = new ArrayList<>(moves(tour.size() - (instance.open() ? 2 : 1)));
        Collections.shuffle(moves, random);
        boolean feasible = random.nextInt(3) > 0;
        return moves.stream()
                .map(move -> tried(instance, tour, move))
                .filter(trial -> trial.saving().orElse(-1) < 0)
                .filter(trial ->
                        earlier.stream().noneMatch(other -> other.after().equals(trial.after())))
                .min(Comparator.comparing(trial -> trial.saving().isPresent() != feasible));
    }

    private static Trial tried(Instance instance, Tour tour, Move move) {
        Tour after = move.applyTo(tour);
        OptionalDouble saving = Violation.of(instance, after).isPresent()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Rounding.difference(instance.cost(tour), instance.cost(after)));
        return new Trial(List.of(move), after, saving, false);
    }

    /** Every move among so many places after the depot, with no saving worked out. */
    private static List<Move> moves(int places) {
        List<Move> moves = new ArrayList<>();
        for (int first = 1; first <= places; first++) {
            for (int last = first; last <= places; last++) {
                if (last > first) {
                    moves.add(new Move(first, last, Move.REVERSED, 0));
                }
                for (int edge = 0; edge <= places && last - first < LONGEST_SHIFT; edge++) {
                    if (edge < first - 1 || edge > last) {
                        moves.add(new Move(first, last, edge, 0));
                    }
                }
            }
        }
        return moves;
    }
}
