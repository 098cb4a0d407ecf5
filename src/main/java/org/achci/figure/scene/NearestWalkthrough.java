package org.achci.figure.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.story.Answer;
import org.achci.figure.story.Sentence;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.achci.solve.Heuristic;
import org.achci.solve.Method;
import org.achci.solve.Result;

/** Nearest neighbour, a node to each step, with the nearer ones that it had to pass over. */
public record NearestWalkthrough(Instance instance, Result result) implements Walkthrough {
    private static final int MOST_PASSED_DRAWN = 3;
    private static final int MOST_RIVALS = 200;

    @Override
    public String method() {
        return Heuristic.NN.title(Method.PAPER);
    }

    /** The last step is the way back, or on to the end. */
    @Override
    public int last() {
        return instance.walk(result.tour()).size() - 1;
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
    public boolean chooses(int position) {
        return position > 0 && position < last();
    }

    @Override
    public String title(int position) {
        return position == 0
                ? "Nearest neighbour"
                : chooses(position) ? "Go to " + instance.label(tour().node(position)) : "The last leg";
    }

    @Override
    public Sentence sentence(int position) {
        if (position == 0) {
            return Sentence.of(
                    "NN starts at the depot, and always goes to the nearest node whose parents have been visited"
                            + (instance.cargo().limited() ? " and whose load fits." : "."));
        }
        int from = tour().node(position - 1);
        if (!chooses(position)) {
            return Sentence.of("No node is left. The last leg, from ")
                    .then(name(from))
                    .then(" to ")
                    .then(name(instance.finish()))
                    .then(", costs " + Numbers.grouped(cost(position, instance.finish())) + ", and so the whole costs "
                            + Numbers.grouped(result.cost()) + ".");
        }
        Sentence sentence = Sentence.of("From ")
                .then(name(from))
                .then(" the nearest node that is allowed is ")
                .then(name(tour().node(position)))
                .then(", at ")
                .then(Sentence.of(Numbers.grouped(cost(position, tour().node(position))), Sentence.Tone.NEW_EDGE))
                .then(".");
        List<Integer> passed = passedOver(position);
        if (passed.isEmpty()) {
            return sentence;
        }
        int nearest = passed.get(0);
        return sentence.then(" ")
                .then(name(nearest))
                .then(" is nearer, at " + Numbers.grouped(cost(position, nearest)) + ", but it ")
                .then(obstacle(tour().slice(0, position).asSet(), nearest))
                .then("." + (passed.size() > 1 ? " NN passes over " + (passed.size() - 1) + " more." : ""));
    }

    @Override
    public Optional<String> costSoFar(int position, boolean taken) {
        return Optional.of("so far "
                + Numbers.grouped(instance.length(instance.walk(tour()).slice(0, position + (taken ? 1 : 0)))));
    }

    @Override
    public List<Panel> panels(int position, double phase, Instance drawn) {
        if (position == last()) {
            return List.of(Panel.of(Picture.ofTour(drawn, tour(), drawn.size())));
        }
        if (position == 0) {
            return List.of(Panel.of(before(1, drawn)));
        }
        Point from = drawn.position(tour().node(position - 1));
        int node = tour().node(position);
        List<Mark> marks = new ArrayList<>(List.of(new Mark.Named(node, Mark.Named.Part.GOING_IN, drawn.label(node))));
        BitSet visited = tour().slice(0, position).asSet();
        passedOver(position).stream().limit(MOST_PASSED_DRAWN).forEach(passed -> {
            marks.add(new Mark.Stroke(Ink.FORBIDDEN, List.of(from, drawn.position(passed))));
            marks.add(new Mark.Named(
                    passed,
                    Mark.Named.Part.MENTIONED,
                    drawn.label(passed) + ": " + obstacle(visited, passed).text()));
        });
        marks.add(new Mark.Spot(tour().node(position - 1), node, tour().node(position - 1), position - 1));
        marks.add(new Mark.Stroke(
                Ink.ADDED, List.of(from, from.towards(drawn.position(node), new Animation(phase).pulled()))));
        return List.of(Panel.of(Picture.ofSubtour(drawn, tour().slice(0, phase < 1 ? position : position + 1), false)
                .with(marks)
                .with(StepPicture.named(drawn, sentence(position)))));
    }

    /** The picture from which a step is to be predicted. */
    public Picture before(int position, Instance drawn) {
        int here = tour().node(position - 1);
        return Picture.ofSubtour(drawn, tour().slice(0, position), false)
                .with(List.of(
                        new Mark.Selected(here), new Mark.Named(here, Mark.Named.Part.MENTIONED, drawn.label(here))));
    }

    @Override
    public List<Integer> focus(int position) {
        return chooses(position) ? List.of(tour().node(position), tour().node(position - 1)) : List.of();
    }

    @Override
    public List<String> headings() {
        return List.of("Node", "", "Cost");
    }

    @Override
    public List<Rival> rivals(int position) {
        if (!chooses(position)) {
            return List.of();
        }
        BitSet visited = tour().slice(0, position).asSet();
        return Stream.concat(
                        Stream.of(tour().node(position)),
                        byCost(position, Double.POSITIVE_INFINITY)
                                .filter(node -> node != tour().node(position))
                                .limit(MOST_RIVALS))
                .map(node -> new Rival(
                        node,
                        instance.label(node),
                        obstacle(visited, node).text(),
                        Numbers.grouped(cost(position, node)),
                        Violation.ofVisit(instance, visited, node).isPresent()))
                .toList();
    }

    public IntStream unvisited(int position) {
        return tour().slice(position, last()).nodes().sorted();
    }

    public boolean allows(int position, int node) {
        return Violation.ofVisit(instance, tour().slice(0, position).asSet(), node)
                .isEmpty();
    }

    /** A tie with NN's choice is right. */
    public Answer judge(int position, int node) {
        int chosen = tour().node(position);
        if (!allows(position, node)) {
            return new Answer(
                    false,
                    instance.label(node) + " "
                            + obstacle(tour().slice(0, position).asSet(), node).text() + ".");
        }
        return cost(position, node) == cost(position, chosen)
                ? new Answer(
                        true,
                        node == chosen
                                ? "That is the method's choice."
                                : "That ties with the method's choice, " + instance.label(chosen) + ".")
                : new Answer(
                        false,
                        instance.label(node) + " costs " + Numbers.grouped(cost(position, node)) + ", but "
                                + instance.label(chosen) + " only " + Numbers.grouped(cost(position, chosen)) + ".");
    }

    private List<Integer> passedOver(int position) {
        return byCost(position, cost(position, tour().node(position))).toList();
    }

    /** A matrix has no cost for an edge that it forbids. */
    private Stream<Integer> byCost(int position, double below) {
        return unvisited(position)
                .filter(node -> cost(position, node) >= 0 && cost(position, node) < below)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> cost(position, node)));
    }

    private Sentence obstacle(BitSet visited, int node) {
        return Violation.ofVisit(instance, visited, node)
                .map(violation -> violation
                        .arc()
                        .map(arc -> Sentence.of("waits for ").then(name(arc.parent())))
                        .orElse(Sentence.of("does not fit")))
                .orElse(Sentence.NONE);
    }

    private double cost(int position, int node) {
        return instance.geometry().between(tour().node(position - 1), node);
    }

    private Tour tour() {
        return result.tour();
    }

    private Sentence name(int node) {
        return Sentence.name(instance, node);
    }
}
