package org.achci.method.nearest;

import static org.achci.figure.text.Sentence.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.picture.Animation;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.NodeState;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.picture.StrokeKind;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.figure.text.TieBreak;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Decision;
import org.achci.figure.walkthrough.Placement;
import org.achci.figure.walkthrough.Question;
import org.achci.format.text.Numbers;
import org.achci.problem.Arc;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.achci.solve.Progress;

/** One leg of nearest neighbour, with the nearer nodes that it had to pass over. */
record NearestDecision(NearestWalkthrough run, int position) implements Decision {
    private static final int MOST_PASSED_DRAWN = 3;
    private static final int MOST_RIVALS = 200;

    @Override
    public Placement placement() {
        return new Placement(List.of(node(), here()));
    }

    @Override
    public boolean waited() {
        return instance().precedence().parentCount(node()) > 0;
    }

    @Override
    public Optional<Arc> forcedBy() {
        return passedOver().stream()
                .findFirst()
                .flatMap(nearest -> Violation.ofVisit(instance(), visited(), nearest))
                .flatMap(Violation::arc);
    }

    @Override
    public String title() {
        return "Go to " + instance().label(node());
    }

    @Override
    public Set<Integer> outlineLines() {
        return Set.of(2);
    }

    @Override
    public Optional<String> costSoFar(boolean taken) {
        return run.costOf(taken ? position : position - 1);
    }

    @Override
    public Sentence sentence() {
        List<Integer> passed = passedOver();
        DoubleFunction<String> digits =
                Rounding.apart(Numbers::grouped, cost(node()), cost(passed.isEmpty() ? node() : passed.get(0)));
        Sentence cost = Sentence.of(digits.apply(cost(node())), Sentence.Tone.NEW_EDGE);
        Sentence choice =
                format("From {} the nearest node that is allowed is {}, at {}.", name(here()), name(node()), cost);
        return choice.then(tie()).then(passing(passed, digits));
    }

    private Sentence tie() {
        double chosen = cost(node());
        BitSet visited = visited();
        List<Integer> rivals = rivals(chosen * (1 + Rounding.TOLERANCE))
                .filter(node -> Rounding.ties(cost(node), chosen)
                        && obstacle(visited, node).isEmpty())
                .toList();
        return TieBreak.tell(
                Sentence.names(instance(), Tour.of(rivals).nodes()),
                rivals.stream().map(node -> TieBreak.FILE_ORDER.between(cost(node), chosen)));
    }

    /** Tells of the nearer nodes that NN may not go to, if there are any. */
    private Sentence passing(List<Integer> passed, DoubleFunction<String> digits) {
        if (passed.isEmpty()) {
            return Sentence.NONE;
        }
        int nearest = passed.get(0);
        Sentence reason = obstacle(visited(), nearest).orElseThrow();
        String more = passed.size() > 1 ? " NN passes over " + (passed.size() - 1) + " more." : "";
        return format(" {} is nearer, at {}, but it {}.{}", name(nearest), digits.apply(cost(nearest)), reason, more);
    }

    @Override
    public List<Panel> panels(double phase, Instance drawn) {
        Point from = drawn.position(here());
        List<Mark> marks = new ArrayList<>(List.of(Mark.Named.goingIn(drawn, node())));
        BitSet visited = visited();
        passedOver().stream().limit(MOST_PASSED_DRAWN).forEach(passed -> {
            marks.add(new Mark.Stroke(StrokeKind.FORBIDDEN, List.of(from, drawn.position(passed))));
            String reason = obstacle(visited, passed).orElseThrow().text();
            marks.add(new Mark.Named(passed, Mark.Named.Part.MENTIONED, drawn.label(passed) + ": " + reason));
        });
        // An ellipse whose two foci are the same node is a circle round it.
        marks.addAll(Mark.Reach.of(drawn, () -> List.of(new Mark.Reach.Oval(here(), here(), 2 * cost(node()), true))));
        marks.add(new Mark.Spot(here(), node(), here(), position - 1));
        Point tip = from.towards(drawn.position(node()), new Animation(phase).stretched());
        marks.add(new Mark.Stroke(StrokeKind.ADDED, List.of(from, tip)));
        Picture before = walked(drawn);
        // At rest the leg has been driven, but the other nodes are still drawn as the table lists them.
        Picture picture = phase < 1
                ? before
                : new Picture(
                        drawn,
                        tour().slice(0, position + 1),
                        node -> node == node()
                                ? NodeState.INSERTED
                                : before.nodeState().apply(node),
                        List.of(),
                        Animation.AT_REST);
        return List.of(Panel.of(picture.with(marks).naming(sentence())));
    }

    /** The picture from which this step is to be predicted. */
    Picture before(Instance drawn) {
        return walked(drawn).with(new Mark.Selected(here()), Mark.Named.mentioned(drawn, here()));
    }

    /** The walk before this step. A node whose load does not fit waits, and so does the end of an open path. */
    private Picture walked(Instance drawn) {
        Instance instance = instance();
        double aboard = visited().stream().mapToDouble(instance::loading).sum();
        return Picture.ofSubtour(drawn, tour().slice(0, position), false)
                .alsoWaiting(
                        node -> node == instance.end() || !instance.cargo().holds(aboard + instance.loading(node)));
    }

    @Override
    public Candidates candidates(Progress progress) {
        BitSet visited = visited();
        Stream<Integer> nodes = Stream.concat(
                Stream.of(node()), rivals(Double.POSITIVE_INFINITY).limit(MOST_RIVALS));
        return Candidates.ranking("Node", "Remark", "Cost", nodes.map(node -> {
            String obstacle = obstacle(visited, node).orElse(Sentence.NONE).text();
            return Candidates.Row.of(
                    node, !obstacle.isEmpty(), instance().label(node), obstacle, Numbers.grouped(cost(node)));
        }));
    }

    /** With one node left there is nothing to predict. */
    @Override
    public Optional<Question> question() {
        return position + 1 < run.last() ? Optional.of(new NearestQuestion(this)) : Optional.empty();
    }

    /** The nodes that are still to be visited, apart from the end of an open path. */
    IntStream unvisited() {
        return tour().slice(position, run.last()).nodes();
    }

    BitSet visited() {
        return tour().slice(0, position).asSet();
    }

    /** The nearer nodes that NN may not go to, the nearest first. */
    List<Integer> passedOver() {
        double chosen = cost(node());
        return rivals(chosen).filter(node -> Rounding.below(cost(node), chosen)).toList();
    }

    /** The other unvisited nodes up to a cost, the nearest first. An edge that a matrix forbids has a negative cost. */
    private Stream<Integer> rivals(double most) {
        return unvisited()
                .filter(node -> node != node() && cost(node) <= most && cost(node) >= 0)
                .boxed()
                .sorted(Comparator.comparingDouble(this::cost).thenComparing(Comparator.naturalOrder()));
    }

    /** Returns the reason why NN may not go to a node, or empty if it may. */
    Optional<Sentence> obstacle(BitSet visited, int node) {
        return Violation.ofVisit(instance(), visited, node)
                .map(violation -> violation.arc().map(arc -> format("waits for {}", name(arc.parent()))))
                .map(waiting -> waiting.orElse(Sentence.of("does not fit")));
    }

    double cost(int node) {
        return instance().geometry().between(here(), node);
    }

    int node() {
        return tour().node(position);
    }

    Instance instance() {
        return run.instance();
    }

    int here() {
        return tour().node(position - 1);
    }

    private Tour tour() {
        return run.result().tour();
    }

    private Sentence name(int node) {
        return Sentence.name(instance(), node);
    }
}
