package org.achci.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.figure.compose.Figure;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Panel;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.format.Examples;
import org.achci.format.Inputs;
import org.achci.format.text.Numbers;
import org.achci.method.Contest;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Arc;
import org.achci.problem.Cloud;
import org.achci.problem.Coordinates;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.solve.Direction;
import org.achci.solve.LiteralAchci;
import org.achci.solve.PairInsertion;
import org.achci.solve.PairStep;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Variant;
import org.junit.jupiter.api.Test;

/** The cause of a change, against the literal solvers' partial tours compared size by size. */
class ChangeTest {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.–])-?\\d[\\d,]*(\\.\\d+)?(?![\\w–])|∞");

    /** A literal run: each partial tour that has the depot, as it is driven from there, and what every node would score. */
    private record Literal(
            List<List<Integer>> partials, List<List<LiteralAchci.Option>> rankings, Tour tour, double cost) {
        static Literal of(Instance instance, Variant method, Direction direction) {
            List<List<Integer>> partials = new ArrayList<>();
            List<List<LiteralAchci.Option>> rankings = new ArrayList<>();
            Tour tour = new LiteralAchci(instance, method).tour(direction, (ring, ranking) -> {
                if (ring.contains(instance.depot())) {
                    partials.add(List.copyOf(ring));
                    rankings.add(List.copyOf(ranking));
                }
            });
            return new Literal(partials, rankings, tour, instance.cost(tour));
        }
    }

    /** Labels that no number in a sentence can be taken for. */
    private static Instance lettered(Instance instance) {
        Instance lettered = instance;
        for (int node = 0; node < instance.size(); node++) {
            lettered = Edits.rename(lettered, node, "n" + node);
        }
        return lettered;
    }

    private static Stream<List<Instance>> moves(int count) {
        return IntStream.range(0, count)
                .mapToObj(seed -> {
                    Random random = new Random(seed * 31L);
                    Instance instance = seed % 3 == 0
                            ? Layout.OF_THE_PAPER.get(seed % 9 / 3).apply(Cloud.UNIFORM.generate(12, seed), 1)
                            : seed % 3 == 1 ? Fixtures.random(seed, 12) : Fixtures.loaded(seed, 12);
                    if (!(instance.geometry() instanceof Coordinates)) {
                        return List.<Instance>of();
                    }
                    int node = random.nextInt(instance.size());
                    Point to = instance.position(node)
                            .towards(instance.position(random.nextInt(instance.size())), random.nextInt(7) / 4.0 - 0.5);
                    return List.of(lettered(instance), lettered(Edits.move(instance, Map.of(node, to))));
                })
                .filter(pair -> !pair.isEmpty());
    }

    private static Change change(Instance before, Instance after, TourMethod choice) {
        return Change.of(Contest.of(before, choice, Progress.NONE), Contest.of(after, choice, Progress.NONE));
    }

    private static List<String> numbers(Sentence sentence) {
        return NUMBER.matcher(sentence.text())
                .results()
                .map(found -> found.group().replaceFirst(",$", ""))
                .toList();
    }

    @Test
    void achcisCauseIsWhatTheLiteralRunsGive() {
        Set<Cause.Kind> met = new HashSet<>();
        AtomicInteger healed = new AtomicInteger();
        AtomicInteger count = new AtomicInteger();
        moves(900).forEach(pair -> {
            Variant method = Variant.ALL.get(count.getAndIncrement() % Variant.ALL.size());
            Cause cause = change(pair.get(0), pair.get(1), Methods.achci(method))
                    .cause()
                    .orElseThrow();
            Map<Direction, Literal> was = bothWays(pair.get(0), method);
            Map<Direction, Literal> now = bothWays(pair.get(1), method);
            Direction kept = kept(now);
            Literal earlier = was.get(kept);
            Literal later = now.get(kept);
            Optional<List<Integer>> meeting = later.partials().stream()
                    .filter(earlier.partials()::contains)
                    .reduce((smaller, larger) -> larger);
            Cause.Kind expected = later.tour().equals(was.get(kept(was)).tour())
                    ? Cause.Kind.SAME
                    : later.tour().equals(earlier.tour())
                            ? Cause.Kind.DIRECTION
                            : meeting.isPresent() ? Cause.Kind.STEP : Cause.Kind.HULL;
            assertThat(cause.kind()).as(pair.get(0).name()).isEqualTo(expected);
            met.add(expected);
            switch (expected) {
                case SAME, HULL -> assertThat(numbers(cause.sentence())).isEmpty();
                case DIRECTION ->
                    assertThat(numbers(cause.sentence()))
                            .isEqualTo(Stream.of(later, now.get(kept.other()), earlier, was.get(kept.other()))
                                    .map(run -> Numbers.grouped(run.cost()))
                                    .toList());
                case STEP -> {
                    int at = later.partials().indexOf(meeting.orElseThrow());
                    checkStep(
                            cause,
                            method,
                            earlier.rankings().get(earlier.partials().indexOf(meeting.orElseThrow())),
                            later.rankings().get(at));
                    healed.addAndGet(
                            later.partials().subList(0, at).stream().allMatch(earlier.partials()::contains) ? 0 : 1);
                }
            }
        });
        assertThat(met).containsExactlyInAnyOrder(Cause.Kind.values());
        assertThat(healed.get())
                .as("parting steps that are not the first difference")
                .isPositive();
    }

    private static Map<Direction, Literal> bothWays(Instance instance, Variant method) {
        return Stream.of(Direction.values())
                .collect(Collectors.toMap(way -> way, way -> Literal.of(instance, method, way)));
    }

    private static Direction kept(Map<Direction, Literal> runs) {
        return runs.get(Direction.CW).cost() < runs.get(Direction.CCW).cost() ? Direction.CW : Direction.CCW;
    }

    private static void checkStep(
            Cause cause, Variant method, List<LiteralAchci.Option> was, List<LiteralAchci.Option> now) {
        int loser = was.get(0).node();
        int winner = now.get(0).node();
        assertThat(cause.wasStep().placement().nodes())
                .startsWith(
                        loser, method.backwards() ? was.get(0).to() : was.get(0).from());
        assertThat(cause.nowStep().placement().nodes())
                .startsWith(
                        winner,
                        method.backwards() ? now.get(0).to() : now.get(0).from());
        boolean byRatio = loser == winner
                ? method.rule().picksEdgeByRatio()
                : method.rule().picksNodeByRatio();
        BiFunction<Boolean, LiteralAchci.Option, String> score = (before, choice) -> {
            LiteralAchci literal =
                    new LiteralAchci((before ? cause.was() : cause.now()).run().instance(), method);
            LiteralAchci.Option on = loser == winner
                    ? choice
                    : (before ? was : now)
                            .stream()
                                    .filter(option -> option.node() == choice.node())
                                    .findFirst()
                                    .orElseThrow();
            double via = literal.cost(on.from(), on.node()) + literal.cost(on.node(), on.to());
            double edge = literal.cost(on.from(), on.to());
            return byRatio
                    ? Numbers.ratio(via == edge ? 1 : via / edge)
                    : Numbers.grouped(Rounding.difference(via, edge));
        };
        assertNumbers(
                cause,
                score.apply(true, was.get(0)),
                score.apply(false, was.get(0)),
                score.apply(true, now.get(0)),
                score.apply(false, now.get(0)));
    }

    /** A score that changed is told before and now, ahead of one that did not. */
    private static void assertNumbers(
            Cause cause, String loserWas, String loserNow, String winnerWas, String winnerNow) {
        List<String> expected = loserWas.equals(loserNow)
                ? winnerWas.equals(winnerNow) ? List.of(winnerNow) : List.of(winnerWas, winnerNow, loserNow)
                : winnerWas.equals(winnerNow)
                        ? List.of(loserWas, loserNow, winnerNow)
                        : List.of(loserWas, loserNow, winnerWas, winnerNow);
        List<String> told = numbers(cause.sentence());
        if ((loserWas.equals(winnerWas) || loserNow.equals(winnerNow)) && !told.equals(expected)) {
            // The two look equal in the usual digits, so the sentence may have more.
            ToDoubleFunction<String> value = text -> Double.parseDouble(text.replace(",", ""));
            assertThat(told)
                    .as(cause.sentence().text())
                    .isNotEmpty()
                    .allMatch(number -> Stream.of(loserWas, loserNow, winnerWas, winnerNow)
                            .anyMatch(usual -> usual.equals(number)
                                    || Math.abs(value.applyAsDouble(usual) - value.applyAsDouble(number)) < 0.0051));
        } else {
            assertThat(told).as(cause.sentence().text()).isEqualTo(expected);
        }
    }

    @Test
    void nnPartsAtTheEndOfTheLongestCommonStart() {
        moves(300).forEach(pair -> {
            Cause cause = change(pair.get(0), pair.get(1), Methods.NN).cause().orElseThrow();
            Tour was = cause.was().result().tour();
            Tour now = cause.now().result().tour();
            int place = Arrays.mismatch(was.nodes().toArray(), now.nodes().toArray());
            assertThat(cause.kind()).isEqualTo(place < 0 ? Cause.Kind.SAME : Cause.Kind.STEP);
            if (place >= 0) {
                assertThat(cause.nowStep().placement().nodes()).containsExactly(now.node(place), now.node(place - 1));
                BiFunction<Integer, Tour, String> leg = (when, tour) ->
                        Numbers.grouped(pair.get(when).costs().between(tour.node(place - 1), tour.node(place)));
                assertNumbers(cause, leg.apply(0, was), leg.apply(1, was), leg.apply(0, now), leg.apply(1, now));
            }
        });
    }

    @Test
    void pairInsertionPartsAfterItsLargestCommonSubtour() {
        AtomicInteger errands = new AtomicInteger();
        moves(300).forEach(pair -> {
            Cause cause =
                    change(pair.get(0), pair.get(1), Methods.PAIRS).cause().orElseThrow();
            PairInsertion was = PairInsertion.solve(pair.get(0), Progress.NONE);
            PairInsertion now = PairInsertion.solve(pair.get(1), Progress.NONE);
            assertThat(cause.kind())
                    .isEqualTo(was.result().tour().equals(now.result().tour()) ? Cause.Kind.SAME : Cause.Kind.STEP);
            if (cause.kind() == Cause.Kind.STEP) {
                int index = IntStream.range(0, now.run().insertions().size())
                        .filter(at -> was.step(at).walk().equals(now.step(at).walk()))
                        .max()
                        .orElseThrow();
                assertThat(cause.nowPosition()).isEqualTo(index + 1);
                PairStep earlier = was.step(index);
                PairStep later = now.step(index);
                if (earlier.chosen().node() == later.chosen().node()) {
                    BiFunction<PairStep, PairStep, String> added = (step, choice) -> Numbers.grouped(
                            step.added()[step.walk().placeOf(choice.chosen().from())]);
                    assertNumbers(
                            cause,
                            added.apply(earlier, earlier),
                            added.apply(later, earlier),
                            added.apply(earlier, later),
                            added.apply(later, later));
                } else if (!earlier.placesPartner() && !later.placesPartner()) {
                    errands.incrementAndGet();
                    BiFunction<Integer, PairStep, String> trip = (when, step) -> Numbers.grouped(pair.get(when)
                            .length(Tour.of(IntStream.of(
                                            pair.get(0).depot(),
                                            step.errand().node(),
                                            step.errand().partner(),
                                            pair.get(0).finish())
                                    .filter(node -> node >= 0))));
                    assertNumbers(
                            cause,
                            trip.apply(0, earlier),
                            trip.apply(1, earlier),
                            trip.apply(0, later),
                            trip.apply(1, later));
                }
            }
        });
        assertThat(errands.get()).isPositive();
    }

    @Test
    void theEdgesLostAndGainedAndTheCostsAreThoseOfTheTwoToursForEveryMethod() {
        AtomicInteger count = new AtomicInteger();
        BufferedImage image = new BufferedImage(200, 150, BufferedImage.TYPE_INT_RGB);
        moves(200).forEach(pair -> {
            int turn = count.getAndIncrement();
            TourMethod choice = Methods.ALL.get(turn % Methods.ALL.size()).withTidying(turn % 3 == 0);
            Change change = change(pair.get(0), pair.get(1), choice);
            Result was = choice.solve(pair.get(0), Progress.NONE);
            Result now = choice.solve(pair.get(1), Progress.NONE);
            Set<Set<Integer>> wasEdges = edges(pair.get(0).walk(was.tour()), edge -> true);
            Set<Set<Integer>> nowEdges = edges(pair.get(1).walk(now.tour()), edge -> true);
            assertThat(edges(change.edges().was(), change.edges().lost()::get))
                    .containsExactlyInAnyOrderElementsOf(wasEdges.stream()
                            .filter(edge -> !nowEdges.contains(edge))
                            .toList());
            assertThat(edges(change.edges().now(), change.edges().gained()::get))
                    .containsExactlyInAnyOrderElementsOf(nowEdges.stream()
                            .filter(edge -> !wasEdges.contains(edge))
                            .toList());
            String more = Rounding.ties(now.cost(), was.cost())
                    ? "as long as before"
                    : Numbers.grouped(Math.abs(now.cost() - was.cost()))
                            + (now.cost() > was.cost() ? " longer" : " shorter");
            assertThat(change.summary().text())
                    .startsWith(choice.name().subject()
                            + (was.tour().equals(now.tour()) ? " keeps its tour, " : " takes another tour, ") + more
                            + " (" + Numbers.grouped(was.cost()) + " → " + Numbers.grouped(now.cost()) + ")");
            ChangePicture pictures = new ChangePicture(change, pair.get(1));
            for (List<Panel> panels : List.of(List.of(Panel.of(pictures.overlaid())), pictures.beside())) {
                new Figure(panels, Camera.fitting(pair.get(1)), Theme.PLAIN, Display.WITH_STRIP).drawOn(image, 1);
            }
        });
    }

    private static Set<Set<Integer>> edges(Tour walk, IntPredicate wanted) {
        return IntStream.range(0, walk.size() - 1)
                .filter(wanted)
                .mapToObj(edge -> walk.slice(edge, edge + 2).nodes().boxed().collect(Collectors.toSet()))
                .collect(Collectors.toSet());
    }

    @Test
    void otherNodesGetTheirEdgesByLabelAndNoCause() {
        Instance square = lettered(Fixtures.points(0, 0, 20, -1, 40, 0, 40, 30, 0, 30));
        Change change = change(square, Edits.delete(square, List.of(1)), Methods.ACHCI);
        assertThat(change.cause()).isEmpty();
        assertThat(change.lostAndGained().text()).isEqualTo("The tour loses n0–n1, n1–n2 and gains n0–n2.");
        assertThat(change.moved()).isEmpty();
    }

    @Test
    void tidiedToursThatStartFromDifferentMethodsHaveNoCause() {
        Instance seats = Examples.open("lesson-three-seats.tsp").instance();
        Change change = IntStream.range(0, seats.size() * seats.size())
                .mapToObj(at -> Edits.move(
                        seats,
                        Map.of(
                                at / seats.size(),
                                seats.position(at % seats.size()).plus(1, 1))))
                .map(moved -> change(seats, moved, Methods.ACHCI.withTidying(true)))
                .filter(each -> each.after().note().isEmpty())
                .findFirst()
                .orElseThrow();
        assertThat(change.cause()).isEmpty();
        assertThat(change.title()).endsWith(" moved");
        assertThat(change.caveat())
                .isEqualTo("Before, tidying started from the tour of pair insertion, and now it starts from that of"
                        + " ACHCI.");
    }

    @Test
    void theFirstNodeToJoinTheDepotTakesNoEdge() {
        Instance before = Examples.open("first-tour.tsp").instance();
        Instance after = Edits.move(before, Map.of(before.labels().indexOf("F"), new Point(125, 77)));
        assertThat(change(before, after, Methods.PAIRS)
                        .cause()
                        .orElseThrow()
                        .sentence()
                        .text())
                .startsWith("A now goes in first, where ");
    }

    @Test
    void aTourOfTheDepotAloneHasNoEdgeToLose() {
        Change change = change(Fixtures.points(0, 0), Fixtures.points(0, 0, 3, 4), Methods.ACHCI);
        assertThat(change.edges().lost().isEmpty()).isTrue();
        assertThat(change.lostAndGained().text()).isEqualTo("The tour gains 1–2, 2–1.");
    }

    @Test
    void aChangedHullIsPutAtTheHullsStepInEitherDirection() {
        List<Cause> causes = moves(600)
                .map(pair ->
                        change(pair.get(0), pair.get(1), Methods.ACHCI).cause().orElseThrow())
                .filter(cause -> cause.sentence().text().contains("of the hull"))
                .toList();
        assertThat(causes.stream().flatMap(cause -> cause.now().run().kept().direction().stream()))
                .contains(Direction.values());
        assertThat(causes.stream().flatMap(cause -> Stream.of(cause.wasPosition(), cause.nowPosition())))
                .containsOnly(1);
    }

    @Test
    void rowsInAnotherOrderAreMatchedByTheirIds() {
        Instance before =
                Inputs.instance(Fixtures.resource("reordered/rows-before.csv")).instance();
        Instance after = Inputs.instance(Fixtures.resource("reordered/rows-reordered.csv"))
                .instance();
        Instance inOrder = Edits.move(before, Map.of(1, new Point(10, 90)));
        for (TourMethod method : Methods.MAIN) {
            Change change = change(before, after, method);
            assertThat(change.title()).isEqualTo("A moved");
            assertThat(change.lines())
                    .extracting(Sentence::text)
                    .isEqualTo(change(before, inOrder, method).lines().stream()
                            .map(Sentence::text)
                            .toList());
        }
        assertThat(change(inOrder, after, Methods.ACHCI).title()).isEqualTo("The nodes in another order");
    }

    @Test
    void theOrderOfTheEarlierRowsChangesNoCause() {
        for (int seed = 0; seed < 150; seed++) {
            Instance before =
                    Layout.RANDOM.apply(Cloud.UNIFORM.generate(10, seed).withRounding(false), 1);
            Instance after = Edits.move(
                    before, Map.of(seed % 10, before.position(seed % 10).towards(before.position(seed / 15), 0.6)));
            TourMethod choice = seed % 2 == 0 ? Methods.ACHCI : Methods.NN;
            Cause expected = change(before, after, choice).cause().orElseThrow();
            Cause cause = change(lastRowFirst(before), after, choice).cause().orElseThrow();
            assertThat(cause.sentence().text()).isEqualTo(expected.sentence().text());
            assertThat(cause.nowPosition()).isEqualTo(expected.nowPosition());
        }
    }

    private static Instance lastRowFirst(Instance instance) {
        int size = instance.size();
        List<Integer> rows = IntStream.range(0, size)
                .mapToObj(row -> (row + size - 1) % size)
                .toList();
        Coordinates points = Coordinates.of(
                ((Coordinates) instance.geometry()).metric(),
                rows.stream().map(instance::position).toList());
        return Instance.cloud("", rows.stream().map(instance::label).toList(), points.withRounding(false))
                .constrainedBy(
                        (instance.depot() + 1) % size,
                        instance.precedence()
                                .arcs()
                                .map(arc -> new Arc((arc.parent() + 1) % size, (arc.child() + 1) % size)));
    }

    @Test
    void scoresThatDecideAreToldWithEnoughDigits() {
        Instance before = Fixtures.points(0, 0, 20.002, 0, 0, 30);
        Cause cause = change(before, Edits.move(before, Map.of(2, new Point(0, 20.001))), Methods.NN)
                .cause()
                .orElseThrow();
        assertThat(cause.sentence().text())
                .endsWith("The distance of 3 fell from 30.000 to 20.001, past the 20.002 of 2.");
    }

    @Test
    void aNodeThatLeavesTheHullIsNamed() {
        Instance before = lettered(Fixtures.points(0, 0, 40, 0, 40, 30, 0, 30, 20, -5));
        Cause cause = change(before, Edits.move(before, Map.of(4, new Point(20, 28))), Methods.ACHCI)
                .cause()
                .orElseThrow();
        assertThat(cause.sentence().text())
                .isEqualTo("The runs start differently, and never meet: n4 is no longer a corner of the hull.");
    }
}
