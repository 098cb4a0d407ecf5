package org.achci.method.tidy;

import static org.achci.figure.text.Sentence.format;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.NarratedStep;
import org.achci.format.text.Numbers;
import org.achci.problem.Arc;
import org.achci.problem.Cargo;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.achci.solve.Move;
import org.achci.solve.Tidying;

/**
 * A search for a move that pays. This class explains the last search, which finds none, and {@link MoveDecision} the others.
 * If a constraint forbids a better move, the sentence mentions it.
 */
sealed class TidyStep implements NarratedStep permits MoveDecision {
    final Tidying run;

    /** How many moves were made before this search. */
    final int made;

    TidyStep(Tidying run, int made) {
        this.run = run;
        this.made = made;
    }

    static Optional<String> costOf(Instance instance, Tour tour) {
        return Optional.of("tour costs " + Numbers.grouped(instance.cost(tour)));
    }

    @Override
    public String title() {
        return "No move pays";
    }

    @Override
    public Set<Integer> outlineLines() {
        return Set.of(4);
    }

    @Override
    public final Sentence sentence() {
        Tour tour = tour();
        Sentence allowed = outcome(tour);
        return forbidden()
                .map(move -> format("{} {}", allowed, refusal(move, tour)))
                .orElse(allowed);
    }

    /** Tells of the best move that is allowed. */
    Sentence outcome(Tour tour) {
        return format(
                "No move that is allowed saves anything, and the tour costs {}.",
                instance().cost(tour));
    }

    @Override
    public final Optional<String> costSoFar(boolean taken) {
        return costOf(instance(), run.tours().get(Math.min(made + 1, run.moves().size())));
    }

    @Override
    public List<Panel> panels(double phase, Instance drawn) {
        return List.of(Panel.of(Picture.ofTour(drawn, tour()).naming(sentence())));
    }

    private Sentence refusal(Move move, Tour tour) {
        Arc arc = broken(move, tour);
        String template = "{} would save {}, but puts {} before its parent {}.";
        return format(
                template, words(move, tour), digits().apply(move.saving()), name(arc.child()), name(arc.parent()));
    }

    Sentence words(Move move, Tour tour) {
        return move.reverses()
                ? format("Reversing {}", stretch(move, tour))
                : format("Moving {} to follow {}", stretch(move, tour), name(tour.node(move.edge())));
    }

    Sentence stretch(Move move, Tour tour) {
        Sentence first = name(tour.node(move.first()));
        return move.first() == move.last() ? first : format("{} … {}", first, name(tour.node(move.last())));
    }

    Arc broken(Move move, Tour tour) {
        return Violation.of(instance().withCapacity(Cargo.NO_CAPACITY), move.applyTo(tour))
                .flatMap(Violation::arc)
                .orElseThrow();
    }

    Sentence name(int node) {
        return Sentence.name(instance(), node);
    }

    /** The best move that a constraint forbids, if it would save more by more than rounding error. */
    Optional<Move> forbidden() {
        return run.forbidden().apply(made).filter(move -> Rounding.below(saving(), move.saving()));
    }

    /** Formats a saving, with enough decimals to show that the forbidden move would save more than the allowed one. */
    DoubleFunction<String> digits() {
        return Rounding.apart(
                Numbers::grouped, saving(), forbidden().map(Move::saving).orElse(saving()));
    }

    private double saving() {
        return made < run.moves().size() ? run.moves().get(made).saving() : 0;
    }

    /** The tour that is searched. */
    Tour tour() {
        return run.tours().get(made);
    }

    Instance instance() {
        return run.instance();
    }
}
