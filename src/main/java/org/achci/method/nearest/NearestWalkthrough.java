package org.achci.method.nearest;

import static org.achci.figure.story.Sentence.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.picture.Animation;
import org.achci.figure.picture.Ink;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.story.Sentence;
import org.achci.figure.story.Term;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.Score;
import org.achci.figure.walkthrough.StepChart;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.achci.solve.NearestNeighbour;
import org.achci.solve.Progress;
import org.achci.solve.Result;

/** Nearest neighbour, a node to each step, with the nearer ones that it had to pass over. */
public record NearestWalkthrough(Instance instance, Result result) implements Walkthrough {
    private static final int MOST_PASSED_DRAWN = 3;
    private static final int MOST_RIVALS = 200;

    public static NearestWalkthrough of(Instance instance, Progress progress) {
        return new NearestWalkthrough(instance, NearestNeighbour.solve(instance, progress));
    }

    /** The last step is the way back, or on to the end. */
    @Override
    public int last() {
        return instance.size() - (instance.open() ? 1 : 0);
    }

    @Override
    public List<String> outline() {
        return List.of(
                "Start at the depot",
                "Go to the nearest node that is allowed",
                instance.open() ? "Go on to the end" : "Return to the depot");
    }

    @Override
    public Set<Integer> lit(int position) {
        return Set.of(position == 0 ? 1 : chooses(position) ? 2 : 3);
    }

    /** Whether a node is chosen at a position. */
    private boolean chooses(int position) {
        return position > 0 && position < last();
    }

    @Override
    public String title(int position) {
        return chooses(position)
                ? "Go to " + instance.label(tour().node(position))
                : position == 0 ? "Nearest neighbour" : "The last leg";
    }

    @Override
    public Sentence sentence(int position) {
        if (position == 0) {
            String rule = "NN starts at the depot, and always goes to the nearest node whose parents have been visited";
            return Sentence.of(rule + (instance.cargo().limited() ? " and whose load fits." : "."));
        }
        int from = tour().node(position - 1);
        if (!chooses(position)) {
            String template = "No node is left. The last leg, from {} to {}, costs {}, and so the whole costs {}.";
            return format(
                    template, name(from), name(instance.finish()), cost(position, instance.finish()), result.cost());
        }
        int node = tour().node(position);
        Sentence cost = Sentence.newCost(cost(position, node));
        Sentence choice =
                format("From {} the nearest node that is allowed is {}, at {}.", name(from), name(node), cost);
        return choice.then(tie(position)).then(passing(position));
    }

    /** Tells of the nearer nodes that NN may not go to, if there are any. */
    private Sentence passing(int position) {
        List<Integer> passed = passedOver(position);
        if (passed.isEmpty()) {
            return Sentence.NONE;
        }
        int nearest = passed.get(0);
        Sentence reason = obstacle(visited(position), nearest).orElseThrow();
        String more = passed.size() > 1 ? " NN passes over " + (passed.size() - 1) + " more." : "";
        return format(" {} is nearer, at {}, but it {}.{}", name(nearest), cost(position, nearest), reason, more);
    }

    @Override
    public Optional<String> costSoFar(int position, boolean taken) {
        return Optional.of("so far "
                + Numbers.grouped(instance.length(instance.walk(tour()).slice(0, position + (taken ? 1 : 0)))));
    }

    @Override
    public List<Panel> panels(int position, double phase, Instance drawn) {
        if (position == last()) {
            return List.of(Panel.of(Picture.ofTour(drawn, tour())));
        }
        if (position == 0) {
            return List.of(Panel.of(before(1, drawn)));
        }
        int here = tour().node(position - 1);
        Point from = drawn.position(here);
        int node = tour().node(position);
        List<Mark> marks = new ArrayList<>(List.of(Mark.Named.goingIn(drawn, node)));
        BitSet visited = visited(position);
        passedOver(position).stream().limit(MOST_PASSED_DRAWN).forEach(passed -> {
            marks.add(new Mark.Stroke(Ink.FORBIDDEN, List.of(from, drawn.position(passed))));
            String reason = obstacle(visited, passed).orElseThrow().text();
            marks.add(new Mark.Named(passed, Mark.Named.Part.MENTIONED, drawn.label(passed) + ": " + reason));
        });
        // An ellipse whose two foci are the same node is a circle round it.
        marks.addAll(Mark.Reach.of(
                drawn, () -> List.of(new Mark.Reach.Oval(here, here, 2 * cost(position, node), true))));
        marks.add(new Mark.Spot(here, node, here, position - 1));
        Point tip = from.towards(drawn.position(node), new Animation(phase).pulled());
        marks.add(new Mark.Stroke(Ink.ADDED, List.of(from, tip)));
        Picture picture = Picture.ofSubtour(drawn, tour().slice(0, phase < 1 ? position : position + 1), false);
        return List.of(Panel.of(picture.with(marks).naming(sentence(position))));
    }

    /** The picture from which a step is to be predicted. */
    Picture before(int position, Instance drawn) {
        int here = tour().node(position - 1);
        return Picture.ofSubtour(drawn, tour().slice(0, position), false)
                .with(new Mark.Selected(here), Mark.Named.mentioned(drawn, here));
    }

    @Override
    public List<Integer> focus(int position) {
        return chooses(position) ? List.of(tour().node(position), tour().node(position - 1)) : List.of();
    }

    @Override
    public Candidates candidates(int position, Progress progress) {
        BitSet visited = visited(position);
        Stream<Integer> rivals = rivals(position, Double.POSITIVE_INFINITY).limit(MOST_RIVALS);
        Stream<Integer> nodes = Stream.concat(Stream.of(tour().node(position)), rivals);
        return Candidates.ranking("Node", "Remark", "Cost", nodes.map(node -> {
            String obstacle = obstacle(visited, node).orElse(Sentence.NONE).text();
            String cost = Numbers.grouped(cost(position, node));
            return Candidates.Row.of(node, !obstacle.isEmpty(), instance.label(node), obstacle, cost);
        }));
    }

    @Override
    public Optional<Score> score(int position, int node, OptionalInt after) {
        return Optional.of(new Score("distance", cost(position, node), false));
    }

    @Override
    public StepChart chart() {
        return StepChart.of("The cost of each leg", "cost", this, position -> cost(position, tour().node(position)));
    }

    @Override
    public Optional<Question> question(int position) {
        // With one node left there is nothing to predict.
        return chooses(position) && chooses(position + 1)
                ? Optional.of(new NearestQuestion(this, position))
                : Optional.empty();
    }

    @Override
    public List<Term> terms(int position) {
        return position == 0 ? List.of(Term.NN, Term.ACHCI) : List.of();
    }

    IntStream unvisited(int position) {
        return tour().slice(position, last()).nodes().sorted();
    }

    BitSet visited(int position) {
        return tour().slice(0, position).asSet();
    }

    private List<Integer> passedOver(int position) {
        double chosen = cost(position, tour().node(position));
        return rivals(position, chosen)
                .filter(node -> cost(position, node) < chosen)
                .toList();
    }

    private Sentence tie(int position) {
        double chosen = cost(position, tour().node(position));
        BitSet visited = visited(position);
        return rivals(position, chosen)
                .filter(node -> cost(position, node) == chosen
                        && obstacle(visited, node).isEmpty())
                .findFirst()
                .map(node -> Sentence.tie(name(node), Sentence.FILE_ORDER))
                .orElse(Sentence.NONE);
    }

    /** The other unvisited nodes up to a cost, the nearest first. An edge that a matrix forbids has a negative cost. */
    private Stream<Integer> rivals(int position, double most) {
        return unvisited(position)
                .filter(node ->
                        node != tour().node(position) && cost(position, node) >= 0 && cost(position, node) <= most)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> cost(position, node)));
    }

    /** Returns the reason why NN may not go to a node, or empty if it may. */
    Optional<Sentence> obstacle(BitSet visited, int node) {
        return Violation.ofVisit(instance, visited, node)
                .map(violation -> violation.arc().map(arc -> format("waits for {}", name(arc.parent()))))
                .map(waiting -> waiting.orElse(Sentence.of("does not fit")));
    }

    double cost(int position, int node) {
        return instance.geometry().between(tour().node(position - 1), node);
    }

    private Tour tour() {
        return result.tour();
    }

    private Sentence name(int node) {
        return Sentence.name(instance, node);
    }
}
