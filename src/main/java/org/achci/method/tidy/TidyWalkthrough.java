package org.achci.method.tidy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.scene.Animation;
import org.achci.figure.scene.Ink;
import org.achci.figure.scene.Mark;
import org.achci.figure.scene.Panel;
import org.achci.figure.scene.Picture;
import org.achci.figure.story.Sentence;
import org.achci.figure.walkthrough.Aside;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.StepChart;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.problem.Arc;
import org.achci.problem.Cargo;
import org.achci.problem.Instance;
import org.achci.problem.Role;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.achci.solve.Move;
import org.achci.solve.Moves;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Tidying;

/** Tidying up, a move to each step. A better move that a constraint forbids is told, and drawn only on pointing. */
public record TidyWalkthrough(Tidying run) implements Walkthrough {
    private static final int MOST_RIVALS = 30;

    /** Finding a tie means looking at every move again, which above this size is too slow to do for every frame. */
    private static final int MOST_NODES_RANKED = 200;

    @Override
    public Instance instance() {
        return run.instance();
    }

    @Override
    public Result result() {
        return run.result();
    }

    @Override
    public int last() {
        return run.moves().size() + 1;
    }

    @Override
    public List<String> outline() {
        return List.of(
                "Start from a whole tour",
                "Move up to three nodes, if that saves most",
                "Or reverse a stretch, if that does",
                "Stop when no move pays");
    }

    @Override
    public Set<Integer> lit(int position) {
        return Set.of(move(position).map(move -> move.reverses() ? 3 : 2).orElse(position == 0 ? 1 : 4));
    }

    @Override
    public String title(int position) {
        return move(position)
                .map(move -> move.reverses()
                        ? "Reverse a stretch"
                        : "Move " + Numbers.count(move.last() - move.first() + 1L, "node"))
                .orElse(position == 0 ? "Tidying up (ours)" : "No move pays");
    }

    @Override
    public Sentence sentence(int position) {
        Tour tour = before(position);
        if (position == 0) {
            return Sentence.of(
                    "This tour costs " + Numbers.grouped(instance().cost(tour))
                            + ". Each step makes the move that saves most: up to three nodes go elsewhere between their parents and their children, or a stretch is reversed.");
        }
        Sentence allowed = move(position)
                .map(move -> words(move, tour)
                        .then(" saves ")
                        .then(Sentence.of(Numbers.grouped(move.saving()), Sentence.Tone.NEW_EDGE))
                        .then(most(move, tour)))
                .orElseGet(() -> Sentence.of("No move that is allowed saves anything, and the tour costs "
                        + Numbers.grouped(result().cost()) + "."));
        return allowed.then(forbidden(position)
                .map(move -> Sentence.of(" ").then(refusal(move, tour)))
                .orElse(Sentence.NONE));
    }

    @Override
    public Optional<String> costSoFar(int position, boolean taken) {
        return Optional.of("tour costs "
                + Numbers.grouped(instance()
                        .cost(run.tours().get(Math.min(position, run.moves().size())))));
    }

    @Override
    public List<Panel> panels(int position, double phase, Instance drawn) {
        Tour tour = before(position);
        List<Mark> marks = new ArrayList<>();
        move(position).ifPresent(move -> {
            marks.addAll(alternatives(move, tour));
            IntStream.of(move.first(), move.last()).forEach(place -> marks.add(new Mark.Selected(tour.node(place))));
            marks.addAll(changes(move.applyTo(tour), tour, Ink.REMOVED, drawn));
            marks.addAll(
                    new Animation(phase).picked() ? changes(tour, move.applyTo(tour), Ink.ADDED, drawn) : List.of());
        });
        Picture picture = move(position).isPresent()
                ? Picture.ofSubtour(drawn, drawn.walk(tour), false)
                : Picture.ofTour(drawn, tour);
        return List.of(Panel.of(picture.with(marks).naming(sentence(position))));
    }

    @Override
    public List<Integer> focus(int position) {
        return move(position)
                .map(move -> List.of(
                        before(position).node(move.first()), before(position).node(move.last())))
                .orElse(List.of());
    }

    /** The move that is made, then any better one that is forbidden, and then the runners-up. */
    @Override
    public Candidates candidates(int position, Progress progress) {
        Tour tour = before(position);
        List<Candidates.Row> rows = new ArrayList<>();
        for (Move move : new Moves(instance(), tour).best(MOST_RIVALS)) {
            String where = move.reverses() ? "reversed" : "after " + instance().label(tour.node(move.edge()));
            rows.add(new Candidates.Row(
                    tour.node(move.first()),
                    false,
                    List.of(stretch(move, tour).text(), where, Numbers.grouped(move.saving()))));
        }
        forbidden(position)
                .ifPresent(move -> rows.add(
                        1,
                        new Candidates.Row(
                                broken(move, tour).parent(),
                                true,
                                List.of(
                                        stretch(move, tour).text(),
                                        "forbidden: point to see",
                                        Numbers.grouped(move.saving())))));
        return Candidates.ranking("Nodes", "Move", "Saves", rows.stream());
    }

    @Override
    public StepChart chart() {
        List<StepChart.Bar> bars = IntStream.range(1, last())
                .mapToObj(position -> new StepChart.Bar(
                        position, run.moves().get(position - 1).saving(), false))
                .toList();
        return new StepChart("What each move saves", "", "saving", 0, Role.CHILD, bars);
    }

    /** Pointing at either end of the constraint that forbids a better move shows that move. */
    @Override
    public Optional<Aside> whatIf(int position, int node, Instance drawn) {
        Tour tour = before(position);
        return forbidden(position).flatMap(move -> {
            Tour ends = Tour.of(broken(move, tour).parent(), broken(move, tour).child());
            if (ends.placeOf(node) < 0) {
                return Optional.empty();
            }
            Picture picture = Picture.ofSubtour(drawn, drawn.walk(tour), false)
                    .with(changes(move.applyTo(tour), tour, Ink.REMOVED, drawn))
                    .with(changes(tour, move.applyTo(tour), Ink.FORBIDDEN, drawn))
                    .with(new Mark.BrokenArcs(ends));
            return Optional.of(
                    new Aside("The forbidden move", refusal(move, tour), picture.naming(refusal(move, tour))));
        });
    }

    @Override
    public BitSet constrainedPositions(Progress progress) {
        return Tour.of(IntStream.rangeClosed(0, last())
                        .filter(position -> forbidden(position).isPresent()))
                .asSet();
    }

    private Sentence refusal(Move move, Tour tour) {
        return words(move, tour)
                .then(" would save " + Numbers.grouped(move.saving()) + ", but puts ")
                .then(name(broken(move, tour).child()))
                .then(" before its parent ")
                .then(name(broken(move, tour).parent()))
                .then(".");
    }

    private Sentence most(Move move, Tour tour) {
        if (instance().size() > MOST_NODES_RANKED) {
            return Sentence.of(", and no move that is allowed saves more.");
        }
        boolean tie =
                new Moves(instance(), tour).best(2).stream().skip(1).anyMatch(rival -> rival.saving() == move.saving());
        return tie
                ? Sentence.of(", the most.").then(Sentence.tie(Sentence.of("another move"), "the order of the search"))
                : Sentence.of(", the most of any move that is allowed.");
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
        valid.set(
                move.reverses() ? move.first() : move.first() - 1, (move.reverses() ? move.first() : move.last()) + 1);
        Sentence title = move.reverses()
                ? Sentence.of("Bars: the tour's cost if it is reversed from ")
                        .then(name(tour.node(move.first())))
                        .then(" up to each edge")
                : Sentence.of("Bars: the tour's cost with ")
                        .then(stretch(move, tour))
                        .then(" on each edge");
        List<Mark> marks = new ArrayList<>(Mark.ValidSegment.over(valid));
        marks.add(new Mark.Scores(title, false, edge -> costs[edge]));
        marks.add(new Mark.Spot(
                walk.node(move.target()), walk.node(move.first()), walk.node(move.target() + 1), move.target()));
        return marks;
    }

    /** The edges of the second tour that join nodes which are no neighbours in the first. */
    private List<Mark> changes(Tour first, Tour second, Ink ink, Instance drawn) {
        Tour old = drawn.walk(first);
        Tour walk = drawn.walk(second);
        Set<Arc> kept = IntStream.range(1, old.size())
                .mapToObj(at -> new Arc(old.node(at - 1), old.node(at)))
                .flatMap(edge -> Stream.of(edge, edge.reversed()))
                .collect(Collectors.toSet());
        return IntStream.range(1, walk.size())
                .filter(at -> !kept.contains(new Arc(walk.node(at - 1), walk.node(at))))
                .<Mark>mapToObj(at ->
                        new Mark.Stroke(ink, List.of(drawn.position(walk.node(at - 1)), drawn.position(walk.node(at)))))
                .toList();
    }

    private Sentence words(Move move, Tour tour) {
        return move.reverses()
                ? Sentence.of("Reversing ").then(stretch(move, tour))
                : Sentence.of("Moving ")
                        .then(stretch(move, tour))
                        .then(" to follow ")
                        .then(name(tour.node(move.edge())));
    }

    private Sentence stretch(Move move, Tour tour) {
        return move.first() == move.last()
                ? name(tour.node(move.first()))
                : name(tour.node(move.first())).then(" … ").then(name(tour.node(move.last())));
    }

    private Arc broken(Move move, Tour tour) {
        return Violation.of(instance().withCapacity(Cargo.NO_CAPACITY), move.applyTo(tour))
                .flatMap(Violation::arc)
                .orElseThrow();
    }

    private Optional<Move> forbidden(int position) {
        return position == 0 ? Optional.empty() : run.forbidden().get(position - 1);
    }

    private Optional<Move> move(int position) {
        return position > 0 && position < last() ? Optional.of(run.moves().get(position - 1)) : Optional.empty();
    }

    private Tour before(int position) {
        return run.tours().get(Math.max(0, position - 1));
    }

    private Sentence name(int node) {
        return Sentence.name(instance(), node);
    }
}
