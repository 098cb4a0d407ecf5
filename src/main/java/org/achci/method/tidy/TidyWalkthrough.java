package org.achci.method.tidy;

import static org.achci.figure.story.Sentence.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.picture.Animation;
import org.achci.figure.picture.Ink;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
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

/**
 * Tidying up, with one move to each step. If a constraint forbids a better move, the sentence mentions it, and
 * hovering over the constraint's nodes shows it.
 */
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
            return format(
                    "This tour costs {}. Each step makes the move that saves most: up to three nodes go elsewhere between their parents and their children, or a stretch is reversed.",
                    instance().cost(tour));
        }
        Sentence allowed = move(position)
                .map(move -> format(
                        "{} saves {}{}", words(move, tour), Sentence.newCost(move.saving()), comparison(move, tour)))
                .orElse(format("No move that is allowed saves anything, and the tour costs {}.", result().cost()));
        return forbidden(position)
                .map(move -> format("{} {}", allowed, refusal(move, tour)))
                .orElse(allowed);
    }

    @Override
    public Optional<String> costSoFar(int position, boolean taken) {
        Tour tour = run.tours().get(Math.min(position, run.moves().size()));
        return Optional.of("tour costs " + Numbers.grouped(instance().cost(tour)));
    }

    @Override
    public List<Panel> panels(int position, double phase, Instance drawn) {
        Tour tour = before(position);
        Picture picture = move(position)
                .map(move -> picture(move, tour, new Animation(phase), drawn))
                .orElseGet(() -> Picture.ofTour(drawn, tour));
        return List.of(Panel.of(picture.naming(sentence(position))));
    }

    private Picture picture(Move move, Tour tour, Animation animation, Instance drawn) {
        return removing(move, tour, drawn)
                .with(alternatives(move, tour))
                .with(new Mark.Selected(tour.node(move.first())), new Mark.Selected(tour.node(move.last())))
                .with(animation.picked() ? changes(tour, move.applyTo(tour), Ink.ADDED, drawn) : List.of());
    }

    /** The tour, with the edges that a move removes marked. */
    private static Picture removing(Move move, Tour tour, Instance drawn) {
        return Picture.ofSubtour(drawn, drawn.walk(tour), false)
                .with(changes(move.applyTo(tour), tour, Ink.REMOVED, drawn));
    }

    @Override
    public List<Integer> focus(int position) {
        Tour tour = before(position);
        return move(position)
                .map(move -> List.of(tour.node(move.first()), tour.node(move.last())))
                .orElse(List.of());
    }

    /** The move that is made, then any better one that is forbidden, and then the runners-up. */
    @Override
    public Candidates candidates(int position, Progress progress) {
        Tour tour = before(position);
        List<Candidates.Row> rows = new ArrayList<>();
        for (Move move : new Moves(instance(), tour).best(MOST_RIVALS)) {
            String where = move.reverses() ? "reversed" : "after " + instance().label(tour.node(move.edge()));
            rows.add(row(tour.node(move.first()), false, move, tour, where));
        }
        forbidden(position).ifPresent(move -> {
            Arc arc = broken(move, tour);
            String remark = "breaks " + Sentence.arrow(instance(), arc.parent(), arc.child());
            rows.add(1, row(arc.parent(), true, move, tour, remark));
        });
        return Candidates.ranking("Nodes", "Move", "Saves", rows.stream());
    }

    private Candidates.Row row(int node, boolean faint, Move move, Tour tour, String remark) {
        return Candidates.Row.of(node, faint, stretch(move, tour).text(), remark, Numbers.grouped(move.saving()));
    }

    @Override
    public StepChart chart() {
        List<StepChart.Bar> bars = new ArrayList<>();
        run.moves().forEach(move -> bars.add(new StepChart.Bar(bars.size() + 1, move.saving(), false)));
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
            Picture picture = removing(move, tour, drawn)
                    .with(changes(tour, move.applyTo(tour), Ink.FORBIDDEN, drawn))
                    .with(new Mark.BrokenArcs(ends));
            return Optional.of(
                    new Aside("The forbidden move", refusal(move, tour), picture.naming(refusal(move, tour))));
        });
    }

    @Override
    public BitSet constrainedPositions(Progress progress) {
        BitSet constrained = new BitSet();
        for (int position = 0; position <= last(); position++) {
            constrained.set(position, forbidden(position).isPresent());
            progress.report((double) position / last());
        }
        return constrained;
    }

    private Sentence refusal(Move move, Tour tour) {
        Arc arc = broken(move, tour);
        String template = "{} would save {}, but puts {} before its parent {}.";
        return format(template, words(move, tour), move.saving(), name(arc.child()), name(arc.parent()));
    }

    private Sentence comparison(Move move, Tour tour) {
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

    /** The edges of the second tour that join nodes which are no neighbours in the first. */
    private static List<Mark> changes(Tour first, Tour second, Ink ink, Instance drawn) {
        Set<Arc> kept = new HashSet<>(edges(drawn.walk(first)));
        return edges(drawn.walk(second)).stream()
                .filter(edge -> !kept.contains(edge) && !kept.contains(edge.reversed()))
                .<Mark>map(edge ->
                        new Mark.Stroke(ink, List.of(drawn.position(edge.parent()), drawn.position(edge.child()))))
                .toList();
    }

    private static List<Arc> edges(Tour walk) {
        return IntStream.range(1, walk.size())
                .mapToObj(at -> new Arc(walk.node(at - 1), walk.node(at)))
                .toList();
    }

    private Sentence words(Move move, Tour tour) {
        return move.reverses()
                ? format("Reversing {}", stretch(move, tour))
                : format("Moving {} to follow {}", stretch(move, tour), name(tour.node(move.edge())));
    }

    private Sentence stretch(Move move, Tour tour) {
        Sentence first = name(tour.node(move.first()));
        return move.first() == move.last() ? first : format("{} … {}", first, name(tour.node(move.last())));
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
