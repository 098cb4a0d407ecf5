package org.achci.lesson;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.achci.explore.SweepCurve;
import org.achci.figure.walkthrough.CostBreakdown;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.solve.Direction;
import org.achci.solve.Hull;
import org.achci.solve.LiteralAchci;
import org.achci.solve.Optimum;
import org.achci.solve.Progress;
import org.achci.solve.TableReading;

/** What is true of a scene, with nodes named as its words name them. ACHCI's steps and tours come from the oracle. */
record Facts(SceneSpec spec, Instance instance, TourMethod choice) {
    /** A node on an edge. */
    record Placing(String node, String from, String to, double ratio, double detour) {
        boolean is(String label, String start, String end) {
            return List.of(node, from, to).equals(List.of(label, start, end));
        }
    }

    /** One insertion: the subtour before it, and each ready node's best edge, with the winner first. */
    record Round(List<String> subtour, List<Placing> ranking) {
        Placing winner() {
            return ranking.get(0);
        }

        Placing best(String label) {
            return ranking.stream()
                    .filter(each -> each.node.equals(label))
                    .findFirst()
                    .orElseThrow();
        }

        int edgesFrom(String parent) {
            return subtour.size() - subtour.indexOf(parent);
        }
    }

    /** The steps before this one show the instance, the hull and the direction. */
    private static final int FIRST_INSERTION = 3;

    static Facts of(SceneSpec spec) {
        return new Facts(spec, spec.start().instance(), spec.start().choice());
    }

    Facts by(TourMethod other) {
        return new Facts(spec, instance, other);
    }

    Facts in(Layout layout) {
        return new Facts(spec, layout.apply(instance, Layout.DEFAULT_SEED), choice);
    }

    Facts moved(int node, Point to) {
        return new Facts(spec, Edits.move(instance, Map.of(node, to)), choice);
    }

    int node(String label) {
        assertThat(instance.labels()).contains(label);
        return instance.labels().indexOf(label);
    }

    List<String> labels(IntStream nodes) {
        return nodes.mapToObj(instance::label).toList();
    }

    List<String> children() {
        return labels(IntStream.range(0, instance.size())
                .filter(node -> instance.precedence().parentCount(node) > 0));
    }

    List<String> parents() {
        return labels(IntStream.range(0, instance.size())
                .filter(node -> instance.precedence().childCount(node) > 0));
    }

    List<String> parentsOf(String label) {
        return labels(instance.precedence().parents(node(label)));
    }

    int pairs() {
        return instance.precedence().arcCount();
    }

    double between(String from, String to) {
        return instance.costs().between(node(from), node(to));
    }

    Placing placing(String label, String from, String to) {
        double via = between(from, label) + between(label, to);
        return new Placing(label, from, to, via / between(from, to), via - between(from, to));
    }

    /** The least detour of a node in a round, were every edge valid. */
    Placing nearest(String label, Round round) {
        List<String> ring = round.subtour;
        return IntStream.range(0, ring.size())
                .mapToObj(at -> placing(label, ring.get(at), ring.get((at + 1) % ring.size())))
                .min(Comparator.comparingDouble(Placing::detour))
                .orElseThrow();
    }

    /** The edge that a round's winner would have taken, were every edge valid. */
    Placing preferred(Round round) {
        List<String> ring = round.subtour;
        return IntStream.range(0, ring.size())
                .mapToObj(at -> placing(round.winner().node, ring.get(at), ring.get((at + 1) % ring.size())))
                .min(Comparator.comparingDouble(Placing::ratio))
                .orElseThrow();
    }

    /** Whether the tour drives close by a child before its parent's visit, and then leaves that child until last. */
    boolean comesBackFor(String child) {
        List<String> stops = labels(tour().nodes());
        return stops.indexOf(child) == stops.size() - 1
                && IntStream.range(0, stops.indexOf(parentsOf(child).get(0)))
                        .anyMatch(at -> placing(child, stops.get(at), stops.get(at + 1)).ratio < 1.1);
    }

    Tour tour(Direction direction) {
        return oracle().tour(direction, (ring, ranking) -> {});
    }

    double cost(Direction direction) {
        return instance.cost(tour(direction));
    }

    Tour tour() {
        if (choice.tidied() || choice.variant().isEmpty()) {
            return choice.solve(instance, Progress.NONE).tour();
        }
        return tour(cost(Direction.CW) < cost(Direction.CCW) ? Direction.CW : Direction.CCW);
    }

    double cost() {
        return instance.cost(tour());
    }

    double nn() {
        return by(Methods.NN).cost();
    }

    double costRatio() {
        return cost() / nn();
    }

    Tour optimum() {
        return Optimum.solve(instance, Progress.NONE).tour();
    }

    /** The table reading's tour, from its start. */
    Tour tableTour() {
        return TableReading.tour(instance, Progress.NONE).tour();
    }

    /** The stops of the table reading's tour, when it is driven from this node. */
    List<String> tableStopsFrom(String label) {
        return labels(tableTour().readFrom(node(label)).nodes());
    }

    /** The children that these stops reach before a parent. */
    List<String> tooEarly(List<String> stops) {
        return children().stream()
                .filter(child ->
                        parentsOf(child).stream().anyMatch(parent -> stops.indexOf(parent) > stops.indexOf(child)))
                .toList();
    }

    double mostAboard() {
        return Arrays.stream(instance.aboard(instance.walk(tour()))).max().orElseThrow();
    }

    CostBreakdown why() {
        return choice.solveWithSteps(instance, Progress.NONE).why(Progress.NONE).orElseThrow();
    }

    /** The insertion at a step, numbered as in a scene block. */
    Round round(int step) {
        Map<Integer, Round> rounds = new HashMap<>();
        for (Direction direction : Direction.values()) {
            // The clockwise run has a step of its own before its first insertion.
            int first = FIRST_INSERTION + (direction == Direction.CW ? 1 : 0);
            oracle().tour(
                            direction,
                            (ring, ranking) -> rounds.put(
                                    first + rounds.size(),
                                    new Round(
                                            ring.stream().map(instance::label).toList(),
                                            ranking.stream().map(this::named).toList())));
        }
        return requireNonNull(rounds.get(step), "nothing is inserted at this step");
    }

    /** The insertion that is on show on arrival. */
    Round shown() {
        return round(spec.step());
    }

    Round firstAfterTheDepot() {
        return round(FIRST_INSERTION + (hull().contains(instance.label(instance.depot())) ? 0 : 1));
    }

    /** The corners of the first subtour, counter-clockwise. */
    List<String> hull() {
        return round(FIRST_INSERTION).subtour;
    }

    List<String> hullOf(List<String> labels) {
        return labels(Hull.corners(labels.stream().mapToInt(this::node), instance::position)
                .nodes());
    }

    boolean outside(String label) {
        List<String> widened = new ArrayList<>(hull());
        widened.add(label);
        return hullOf(widened).contains(label);
    }

    /** Whether the shortest tour visits the hull's corners in their order, either way round. */
    boolean optimumKeepsTheHullsOrder() {
        List<String> visited = new ArrayList<>(labels(optimum().nodes()));
        visited.retainAll(hull());
        visited.addAll(List.copyOf(visited));
        boolean forwards = Collections.indexOfSubList(visited, hull()) >= 0;
        Collections.reverse(visited);
        return forwards || Collections.indexOfSubList(visited, hull()) >= 0;
    }

    /** The cost ratios along the scene's sweep. */
    List<Double> sweep() {
        return SweepCurve.of(
                        spec.start().exploration().shape().orElseThrow().sweep(),
                        choice,
                        instance,
                        spec.start().revision().seed(),
                        Progress.NONE)
                .stops()
                .stream()
                .map(SweepCurve.Stop::ratio)
                .toList();
    }

    private Placing named(LiteralAchci.Option option) {
        return new Placing(
                instance.label(option.node()),
                instance.label(option.from()),
                instance.label(option.to()),
                option.ratio(),
                option.detour());
    }

    private LiteralAchci oracle() {
        return new LiteralAchci(instance, choice.variant().orElseThrow());
    }
}
