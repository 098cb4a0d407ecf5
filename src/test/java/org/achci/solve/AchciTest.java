package org.achci.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.method.BestTour;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Cloud;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Metric;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AchciTest {
    private static final int SEEDS = 600;

    @Test
    void aConstraintCostsInOneDirectionAndIsFreeInTheOther() {
        Trace trace = Achci.solve(Fixtures.rectangle(), Method.PAPER, Progress.NONE);
        assertThat(trace.hull()).isEqualTo(Tour.of(0, 1, 2, 3));
        assertThat(trace.ccw().tour()).isEqualTo(Tour.of(0, 1, 2, 4, 3));
        assertThat(trace.ccw().cost()).isCloseTo(100 + 2 * Math.sqrt(1300), within(1e-9));
        assertThat(trace.result()).isEqualTo(new Result(Tour.of(0, 3, 2, 1, 4), 140));

        Step step = trace.ccw().step(0);
        assertThat(step.validSegment(4)).isEqualTo(Tour.of(2, 3, 0));
        assertThat(step.forbidden(step.chosen())).contains(new Insertion(4, 0, 1, 20, 20, 40));
        assertThat(trace.cw().constrainedInsertions(Progress.NONE)).isEmpty();
    }

    @Test
    void aTieGoesCounterClockwiseEvenWithUnroundedCosts() {
        for (int seed = 0; seed < 30; seed++) {
            Trace trace = Achci.solve(
                    Layout.NONE.apply(Cloud.UNIFORM.generate(40, seed).withRounding(false), 1),
                    Method.PAPER,
                    Progress.NONE);
            assertThat(trace.cw().cost()).isEqualTo(trace.ccw().cost());
            assertThat(trace.keptDirection()).isEqualTo(Direction.CCW);
        }
    }

    @Test
    void theHullSeesACornerThatRoundingHides() {
        // In doubles the determinant of these three is 0.
        List<Point> points = List.of(new Point(0.5, Math.nextUp(0.5)), new Point(12, 12), new Point(24, 24));
        assertThat(Hull.corners(IntStream.range(0, 3), points::get).size()).isEqualTo(3);
    }

    static List<Variant> methods() {
        return Variant.ALL;
    }

    @ParameterizedTest
    @MethodSource("methods")
    void equalsTheLiteralAlgorithmNodeForNode(Variant method) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Instance instance = Fixtures.random(seed, 40);
            Trace trace = Achci.solve(instance, method, Progress.NONE);
            for (Direction direction : Direction.values()) {
                List<Integer> inserted = new ArrayList<>();
                Tour literal = new LiteralAchci(instance, method)
                        .tour(
                                direction,
                                (ring, ranking) -> inserted.add(ranking.get(0).node()));
                Run run = trace.run(direction);
                assertThat(run.tour()).as("seed %d, %s", seed, direction).isEqualTo(literal);
                assertThat(run.insertions().stream().map(Insertion::node))
                        .as("seed %d, %s", seed, direction)
                        .containsExactlyElementsOf(inserted);
                assertThat(Violation.of(instance, run.tour())).isEmpty();
                assertThat(run.walkAfter(inserted.size())).isEqualTo(instance.walk(literal));
            }
        }
    }

    @Test
    void nearestNeighbourTakesTheCheapestNodeThatMayComeNext() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Instance instance = Fixtures.random(seed, 30);
            Tour tour = NearestNeighbour.solve(instance, Progress.NONE).tour();
            assertThat(Violation.of(instance, tour)).isEmpty();
            for (int place = 1; place < tour.size() - 1; place++) {
                BitSet visited = tour.slice(0, place).asSet();
                int from = tour.node(place - 1);
                assertThat(IntStream.range(0, instance.size())
                                .filter(node -> !visited.get(node)
                                        && node != instance.end()
                                        && instance.precedence().parents(node).allMatch(visited::get))
                                .boxed()
                                .min(Comparator.<Integer>comparingDouble(
                                                node -> instance.geometry().between(from, node))
                                        .thenComparing(node -> node)))
                        .contains(tour.node(place));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theBestOfAllKeepsTheMethodAskedForOnATie(Variant method) {
        int tiesWithNn = 0;
        int tiesWithAVariant = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Instance instance = Fixtures.random(seed, 8);
            Result own = Achci.solve(instance, method, Progress.NONE).result();
            Result best = best(instance, method, Double.POSITIVE_INFINITY);
            if (best.cost() < own.cost()) {
                continue;
            }
            assertThat(best).as("seed %d", seed).isEqualTo(own);
            tiesWithNn += isAnotherTourOfTheSameCost(NearestNeighbour.solve(instance, Progress.NONE), own) ? 1 : 0;
            tiesWithAVariant += (int) Variant.ALL.stream()
                    .map(other -> Achci.solve(instance, other, Progress.NONE).result())
                    .filter(other -> isAnotherTourOfTheSameCost(own, other))
                    .count();
        }
        // A tie between equal tours would show nothing, so the instances must include ties between different ones.
        assertThat(tiesWithNn).isPositive();
        assertThat(tiesWithAVariant).isPositive();
    }

    /** The best of one variant, the others and NN, in that order. */
    private static Result best(Instance instance, Variant first, double seconds) {
        List<TourMethod> methods = Stream.of(List.of(Methods.achci(first)), Methods.OF_ACHCI, List.of(Methods.NN))
                .flatMap(List::stream)
                .distinct()
                .toList();
        return BestTour.of(instance, methods, Map.of(), seconds, Progress.NONE);
    }

    private static boolean isAnotherTourOfTheSameCost(Result one, Result other) {
        return one.cost() == other.cost() && !one.tour().equals(other.tour());
    }

    @Test
    void canBeCancelled() {
        assertThatThrownBy(() -> Achci.solve(Cloud.GRID.generate(100, 1), Method.PAPER, fraction -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aLargeInstanceLeavesOutTheSlowVariantsWhenThereIsNoTimeForThem() {
        Instance instance = Shapes.of("uniform", "central children", 2_100, Metric.EUC_2D, new Random(3));

        double quick = Variant.ALL.stream()
                .filter(method -> method.rule() != Rule.TWO_STAGE)
                .mapToDouble(method ->
                        Achci.solve(instance, method, Progress.NONE).result().cost())
                .min()
                .orElseThrow();

        assertThat(best(instance, Method.PAPER, 0).cost())
                .isEqualTo(quick)
                .isLessThan(Methods.ACHCI.solve(instance, Progress.NONE).cost())
                .isGreaterThan(
                        best(instance, Method.PAPER, Double.POSITIVE_INFINITY).cost());
    }

    @Test
    void aSmallInstanceTriesEveryVariantWhateverTheTime() {
        for (long seed = 0; seed < 60; seed++) {
            Instance instance = Fixtures.random(seed, 40);
            assertThat(best(instance, Method.PAPER, 0))
                    .isEqualTo(best(instance, Method.PAPER, Double.POSITIVE_INFINITY));
        }
    }
}
