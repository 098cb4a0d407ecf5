package org.achci.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.achci.Fixtures;
import org.achci.figure.picture.Mark;
import org.achci.figure.text.Rounding;
import org.achci.figure.walkthrough.CostPart;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.Examples;
import org.achci.method.Contest;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Coordinates;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;
import org.achci.problem.Point;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;
import org.achci.solve.Direction;
import org.achci.solve.LiteralAchci;
import org.achci.solve.Progress;
import org.achci.solve.Variant;
import org.junit.jupiter.api.Test;

/** The costliest part of a change, against the detours of the literal solver. */
class CostliestTest {
    private static final double ERROR = 1e-7;

    /**
     * The kept run of the literal solver.
     *
     * @param parts the hull's length, and then each node's detour
     * @param bounds for each node whose detour was forced, the node at which its valid segment starts
     */
    private record Literal(double cost, List<Double> parts, Map<Integer, Integer> bounds) {
        static Literal kept(Instance instance, Variant method) {
            Literal ccw = of(instance, method, Direction.CCW);
            Literal cw = of(instance, method, Direction.CW);
            return cw.cost < ccw.cost ? cw : ccw;
        }

        static Literal of(Instance instance, Variant method, Direction direction) {
            LiteralAchci literal = new LiteralAchci(instance, method);
            Precedence precedence = method.backwards() ? instance.precedence().reversed() : instance.precedence();
            double[] parts = new double[1 + instance.size()];
            Map<Integer, Integer> bounds = new HashMap<>();
            Tour tour = literal.tour(direction, (ring, ranking) -> {
                LiteralAchci.Option best = ranking.get(0);
                parts[1 + best.node()] = best.detour();
                int start =
                        precedence.parents(best.node()).map(ring::indexOf).max().orElse(0);
                for (int at = 0; at < start; at++) {
                    double in = literal.cost(ring.get(at), best.node());
                    double out = literal.cost(best.node(), ring.get(at + 1));
                    double edge = literal.cost(ring.get(at), ring.get(at + 1));
                    double ratio = in + out == edge ? 1 : (in + out) / edge;
                    if (Math.min(in, out) >= 0
                            && in + out - edge < best.detour() - ERROR
                            && (!method.rule().picksEdgeByRatio() || ratio < best.ratio())) {
                        bounds.put(best.node(), ring.get(start));
                    }
                }
            });
            parts[0] = instance.cost(tour) - Arrays.stream(parts).sum();
            return new Literal(instance.cost(tour), Arrays.stream(parts).boxed().toList(), bounds);
        }
    }

    /** Moves a node, or gives a node of a matrix other costs for leaving it. */
    private static Instance edited(Instance instance, long seed) {
        Random random = new Random(seed * 31);
        int size = instance.size();
        int node = random.nextInt(size);
        if (instance.geometry() instanceof Coordinates) {
            Point other = instance.position(random.nextInt(size));
            return Edits.move(
                    instance, Map.of(node, instance.position(node).towards(other, random.nextInt(7) / 4.0 - 0.5)));
        }
        double[] entries = new double[size * size];
        Arrays.setAll(entries, at -> {
            double cost = instance.geometry().between(at / size, at % size);
            return at / size == node && at % size != node && cost >= 0 ? random.nextInt(12) : cost;
        });
        return instance.withGeometry(new Matrix(
                entries, IntStream.range(0, size).mapToObj(instance::position).toList(), true));
    }

    private static Change change(Instance before, Instance after, TourMethod choice) {
        return Change.of(Contest.of(before, choice, Progress.NONE), Contest.of(after, choice, Progress.NONE));
    }

    @Test
    void everyVariantsCostliestPartIsThatOfTheLiteralRuns() {
        Set<String> met = new HashSet<>();
        for (int seed = 0; seed < 500; seed++) {
            Instance before = Fixtures.random(seed, 14);
            Instance after = edited(before, seed);
            for (Variant method : Variant.ALL) {
                check(before, after, method, met);
            }
        }

        assertThat(met)
                .containsExactlyInAnyOrder(
                        "same",
                        "hull",
                        "node",
                        "tie",
                        "asymmetric",
                        "many",
                        "must follow",
                        "must precede",
                        "had to follow",
                        "had to precede");
    }

    private static void check(Instance before, Instance after, Variant method, Set<String> met) {
        Literal was = Literal.kept(before, method);
        Literal now = Literal.kept(after, method);
        Optional<Costliest> found = change(before, after, Methods.achci(method)).costliest();
        double total = now.cost - was.cost;
        if (Math.abs(total) < ERROR) {
            assertThat(found).isEmpty();
            met.add("same");
            return;
        }
        IntToDoubleFunction growth = at -> Math.signum(total) * (now.parts.get(at) - was.parts.get(at));
        double most =
                IntStream.range(0, now.parts.size()).mapToDouble(growth).max().orElseThrow();
        int[] largest = IntStream.range(0, now.parts.size())
                .filter(at -> growth.applyAsDouble(at) > most - ERROR)
                .toArray();
        int node = largest[0] - 1;
        Costliest part = found.orElseThrow();
        String text = part.sentence().text();

        assertThat(part.label())
                .as(before.name())
                .isEqualTo(node < 0 ? Optional.empty() : Optional.of(after.label(node)));
        assertThat(part.wasCost()).isCloseTo(was.parts.get(node + 1), within(ERROR));
        assertThat(part.nowCost()).isCloseTo(now.parts.get(node + 1), within(ERROR));
        assertThat(text.startsWith("Many small changes add up")).isEqualTo(2 * most < Math.abs(total) - ERROR);
        Integer bound = (total > 0 ? now : was).bounds.get(node);
        if (bound == null) {
            assertThat(text).doesNotContain(":");
        } else {
            String verb = (total > 0 ? "must" : "had to") + (method.backwards() ? " precede" : " follow");
            assertThat(text).endsWith(": it " + verb + " node " + after.label(bound) + ".");
            met.add(verb);
        }
        met.add(node < 0 ? "hull" : "node");
        Map.of("tie", largest.length > 1, "asymmetric", !after.geometry().symmetric(), "many", part.oneOfMany())
                .forEach((name, holds) -> met.addAll(holds ? Set.of(name) : Set.of()));
    }

    @Test
    void everyMethodsPartsAddUpToItsTourAndTheCostliestHasAStep() {
        for (int seed = 0; seed < 600; seed++) {
            Instance before = seed % 3 == 0 ? Fixtures.loaded(seed, 12) : Fixtures.random(seed, 12);
            TourMethod choice = Methods.ALL.get(seed / 3 % Methods.ALL.size()).withTidying(seed % 5 == 0);
            Change change = change(before, edited(before, seed), choice);
            Walkthrough run = change.after().chosen().run();

            assertThat(run.costParts().stream().mapToDouble(CostPart::cost).sum())
                    .as(choice + " on " + before.name())
                    .isCloseTo(run.result().cost(), within(ERROR));
            assertThat(change.costliest().isEmpty())
                    .isEqualTo(Rounding.ties(
                            run.result().cost(),
                            change.before().chosen().result().cost()));
            change.costliest().ifPresent(part -> {
                assertThat(change.caption().text()).contains(part.sentence().text());
                assertThat(change.caption().text())
                        .containsSubsequence(
                                part.sentence().text(),
                                change.after().yardstick().name().subject());
                run.decision(part.position(run).orElseThrow())
                        .ifPresent(step -> assertThat(part.node())
                                .hasValue(step.placement().node()));
            });
        }
    }

    @Test
    void everyNodeThatTheLeadingSentenceNamesIsLabelled() {
        Instance before = Examples.open("town-60.tsp").instance();
        for (int seed = 0; seed < 120; seed++) {
            Instance after = edited(before, seed);
            Change change = change(before, after, Methods.ACHCI);
            assertThat(new ChangePicture(change, after).overlaid().named())
                    .extracting(Mark.Named::node)
                    .containsAll(change.costliestInWords().named());
        }
    }

    @Test
    void nnAndPairInsertionNameTheConstraintThatRuledOutACheaperChoice() {
        Instance line = Fixtures.points(0, 0, 10, 0, 20, 0).constrainedBy(0, Fixtures.arcs(2, 1));
        Instance longer = Edits.move(line, Map.of(2, new Point(50, 0)));
        Instance free = Fixtures.rectangle().constrainedBy(0, Fixtures.arcs(1, 2));
        Instance bound = free.constrainedBy(0, Fixtures.arcs(1, 2, 2, 4));

        assertThat(change(line, Edits.move(longer, Map.of(1, new Point(45, 0))), Methods.NN)
                        .costliestInWords()
                        .text())
                .endsWith("The leg to node 1 now costs 45, where it cost 10.");
        assertThat(change(line, Edits.move(longer, Map.of(1, new Point(30, 0))), Methods.NN)
                        .costliestInWords()
                        .text())
                .isEqualTo("The leg to node 3 now costs 50, where it cost 20: the nearer node 2 must follow node 3.");
        assertThat(change(free, bound, Methods.PAIRS).costliestInWords().text())
                .startsWith("Node 5 now adds ")
                .endsWith(": it must follow node 3.");
    }

    @Test
    void aNodeThatComesOrGoesHasNoPartOnTheOtherSide() {
        Instance five = Fixtures.points(0, 0, 40, 0, 40, 40, 0, 40, 20, 15);
        Instance four = Edits.delete(five, List.of(4));

        assertThat(change(four, five, Methods.ACHCI).costliestInWords().text())
                .isEqualTo("Node 5 now adds 10, where it added 0 in its absence.");
        assertThat(change(five, four, Methods.ACHCI).costliestInWords().text())
                .isEqualTo("Node 5 now adds 0 in its absence, where it added 10.");
        assertThat(change(five, Edits.move(five, Map.of(4, new Point(20, -1))), Methods.ACHCI)
                        .costliestInWords()
                        .text())
                .isEqualTo("Node 5 now adds 0 as a corner of the hull, where it added 10.");
    }
}
