package org.achci.method.tidy;

import static org.achci.figure.text.Sentence.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.achci.figure.picture.Animation;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.picture.StrokeKind;
import org.achci.figure.picture.TourDifference;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Decision;
import org.achci.figure.walkthrough.Placement;
import org.achci.format.text.Numbers;
import org.achci.problem.Arc;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Move;
import org.achci.solve.Moves;
import org.achci.solve.Progress;
import org.achci.solve.Tidying;

/** One move of tidying up. */
final class MoveDecision extends TidyStep implements Decision {
    private static final int MOST_RIVALS = 30;

    private final Move chosen;

    MoveDecision(Tidying run, int made) {
        super(run, made);
        this.chosen = run.moves().get(made);
    }

    @Override
    public Placement placement() {
        Tour tour = tour();
        return new Placement(List.of(tour.node(chosen.first()), tour.node(chosen.last())));
    }

    /** Every node is in the tour already, so none waits. */
    @Override
    public boolean waited() {
        return false;
    }

    @Override
    public String title() {
        return chosen.reverses()
                ? "Reverse a stretch"
                : "Move " + Numbers.count(chosen.last() - chosen.first() + 1L, "node");
    }

    @Override
    public Set<Integer> outlineLines() {
        return Set.of(chosen.reverses() ? 3 : 2);
    }

    @Override
    Sentence outcome(Tour tour) {
        Sentence saving = Sentence.of(digits().apply(chosen.saving()), Sentence.Tone.NEW_EDGE);
        return format("{} saves {}, the most of any move that is allowed.", words(chosen, tour), saving);
    }

    @Override
    public List<Panel> panels(double phase, Instance drawn) {
        Tour tour = tour();
        TourDifference edges = TourDifference.of(drawn, drawn.walk(tour), drawn, drawn.walk(chosen.applyTo(tour)));
        Picture picture = Picture.ofSubtour(drawn, edges.was(), false)
                .with(edges.lostStrokes(drawn, StrokeKind.REMOVED))
                .with(alternatives(chosen, tour))
                .with(new Mark.Selected(tour.node(chosen.first())), new Mark.Selected(tour.node(chosen.last())))
                .with(new Animation(phase).picked() ? edges.gainedStrokes(drawn, StrokeKind.ADDED) : List.of());
        return List.of(Panel.of(picture.naming(sentence())));
    }

    /** Bars for the other targets of the same move, and amber where they are allowed. */
    private List<Mark> alternatives(Move move, Tour tour) {
        Moves moves = new Moves(instance(), tour);
        Tour walk = instance().walk(tour);
        List<Move> allowed = moves.like(move, true);
        double cost = instance().cost(tour);
        double[] costs = new double[walk.size()];
        Arrays.fill(costs, Double.NaN);
        Stream.concat(allowed.stream(), moves.like(move, false).stream())
                .forEach(other -> costs[other.target()] = cost - other.saving());
        BitSet valid = Tour.of(allowed.stream().mapToInt(Move::target)).asSet();
        // The stretch may also stay where it is.
        int own = move.reverses() ? move.first() : move.first() - 1;
        valid.set(own, (move.reverses() ? move.first() : move.last()) + 1);
        Sentence title = move.reverses()
                ? format(
                        "Bars: the tour's cost if it is reversed from {} up to each edge",
                        name(tour.node(move.first())))
                : format("Bars: the tour's cost with {} on each edge", stretch(move, tour));
        List<Mark> marks = new ArrayList<>(Mark.ValidSegment.over(valid));
        marks.add(new Mark.Scores(title, false, edge -> costs[edge]));
        marks.add(new Mark.Spot(
                walk.node(move.target()), walk.node(move.first()), walk.node(move.target() + 1), move.target()));
        return marks;
    }

    /** The move that is made, then any better one that is forbidden, and then the runners-up. */
    @Override
    public Candidates candidates(Progress progress) {
        Tour tour = tour();
        List<Candidates.Row> rows = new ArrayList<>();
        for (Move move : new Moves(instance(), tour).best(MOST_RIVALS)) {
            String where = move.reverses() ? "reversed" : "after " + instance().label(tour.node(move.edge()));
            rows.add(row(tour.node(move.first()), false, move, tour, where));
        }
        forbidden().ifPresent(move -> {
            Arc arc = broken(move, tour);
            String remark = "breaks " + Sentence.arrow(instance(), arc.parent(), arc.child());
            rows.add(1, row(arc.parent(), true, move, tour, remark));
        });
        return Candidates.ranking("Nodes", "Move", "Saves", rows.stream());
    }

    private Candidates.Row row(int node, boolean faint, Move move, Tour tour, String remark) {
        return Candidates.Row.of(node, faint, stretch(move, tour).text(), remark, Numbers.grouped(move.saving()));
    }
}
