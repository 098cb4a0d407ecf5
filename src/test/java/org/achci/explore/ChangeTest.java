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
import java.util.function.IntPredicate;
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
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Variant;
import org.junit.jupiter.api.Test;

/** The cause of a change, against the literal solvers' partial tours compared size by size. */
class ChangeTest {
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
            if (expected == Cause.Kind.STEP) {
                int at = later.partials().indexOf(meeting.orElseThrow());
                checkStep(
                        cause,
                        method,
                        earlier.rankings().get(earlier.partials().indexOf(meeting.orElseThrow())),
                        later.rankings().get(at));
                healed.addAndGet(
                        later.partials().subList(0, at).stream().allMatch(earlier.partials()::contains) ? 0 : 1);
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
        assertThat(cause.choiceOf(cause.was()).nodes())
                .startsWith(
                        loser, method.backwards() ? was.get(0).to() : was.get(0).from());
        assertThat(cause.choiceOf(cause.now()).nodes())
                .startsWith(
                        winner,
                        method.backwards() ? now.get(0).to() : now.get(0).from());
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
                assertThat(cause.choiceOf(cause.now()).nodes()).containsExactly(now.node(place), now.node(place - 1));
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
                assertThat(cause.positionIn(cause.now())).isEqualTo(index + 1);
                errands.incrementAndGet();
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
            assertThat(change.caption().text())
                    .startsWith(choice.name().subject()
                            + (was.tour().equals(now.tour()) ? " keeps its tour: " : " takes another tour: ")
                            + Numbers.grouped(was.cost()) + " → " + Numbers.grouped(now.cost()))
                    .contains(", " + more + ".");
            ChangePicture pictures = new ChangePicture(change, pair.get(1));
            for (List<Panel> panels :
                    List.of(List.of(Panel.of(pictures.overlaid())), pictures.panels(true, List.of()))) {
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
        assertThat(edges(change.edges().was(), change.edges().lost()::get)).containsOnly(Set.of(0, 1), Set.of(1, 2));
        assertThat(edges(change.edges().now(), change.edges().gained()::get)).containsOnly(Set.of(0, 1));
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
    }

    @Test
    void aTourOfTheDepotAloneHasNoEdgeToLose() {
        Change change = change(Fixtures.points(0, 0), Fixtures.points(0, 0, 3, 4), Methods.ACHCI);
        assertThat(change.edges().lost().isEmpty()).isTrue();
        assertThat(change.edges().gained().cardinality()).isEqualTo(2);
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
            assertThat(change.caption().text())
                    .isEqualTo(change(before, inOrder, method).caption().text());
        }
        assertThat(change(inOrder, after, Methods.ACHCI).title())
                .isEqualTo("Other costs, or the nodes in another order");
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
            assertThat(cause.sentence()).isEqualTo(expected.sentence());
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
}
