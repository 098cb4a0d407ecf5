package org.achci.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.experiment.Suite;
import org.achci.format.text.Numbers;
import org.achci.method.Methods;
import org.achci.problem.Cloud;
import org.achci.problem.Coordinates;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.solve.Direction;
import org.achci.solve.LiteralAchci;
import org.achci.solve.Method;
import org.achci.solve.NearestNeighbour;
import org.achci.solve.Progress;
import org.junit.jupiter.api.Test;

/** Both sweeps, against their definitions and the literal solver. */
class SweepTest {
    private static Stream<Instance> instances() {
        return IntStream.range(0, 60)
                .mapToObj(seed -> seed % 2 == 0 ? Fixtures.random(seed, 12) : Fixtures.loaded(seed, 12))
                .filter(instance -> instance.precedence().arcCount() > 0);
    }

    private static void check(SweepCurve curve, DoubleFunction<Instance> defined) {
        for (SweepCurve.Stop stop : curve.stops()) {
            Instance instance = defined.apply(stop.value());
            double cost = Stream.of(Direction.values())
                    .mapToDouble(direction -> instance.cost(
                            new LiteralAchci(instance, Method.PAPER).tour(direction, (ring, ranking) -> {})))
                    .min()
                    .orElseThrow();
            assertThat(stop.cost())
                    .as("%s at %s", instance.name(), stop.value())
                    .isEqualTo(cost);
            assertThat(stop.yardstick())
                    .isEqualTo(NearestNeighbour.solve(instance, Progress.NONE).cost());
        }
        long wins = curve.stops().stream()
                .filter(stop -> !stop.overloaded() && stop.cost() < stop.yardstick())
                .count();
        assertThat(curve.finding())
                .contains(
                        wins == 0
                                ? "no value"
                                : wins == curve.stops().size()
                                        ? "every value"
                                        : " " + wins + " of " + curve.stops().size() + " values");
    }

    @Test
    void reverseTurnsWholeGroupsInTheShuffledOrderAndAPairKeepsItsLoad() {
        instances().forEach(instance -> {
            int[] lowest = IntStream.range(0, instance.size()).toArray();
            for (int round = 0; round < instance.size(); round++) {
                instance.precedence().arcs().forEach(arc -> {
                    int least = Math.min(lowest[arc.parent()], lowest[arc.child()]);
                    lowest[arc.parent()] = least;
                    lowest[arc.child()] = least;
                });
            }
            List<Integer> groups = new ArrayList<>(instance.precedence()
                    .arcs()
                    .map(arc -> lowest[arc.parent()])
                    .distinct()
                    .sorted()
                    .toList());
            Collections.shuffle(groups, new Random(5));
            SweepCurve curve = SweepCurve.of(Sweep.REVERSE, Methods.ACHCI, instance, 5, Progress.NONE);
            assertThat(curve.stops()).hasSize(groups.size() + 1);
            check(curve, value -> {
                List<Integer> turned = groups.subList(0, (int) value);
                Instance swept = Sweep.REVERSE.at(instance, value, 5);
                assertThat(swept.precedence().arcs())
                        .containsExactlyInAnyOrderElementsOf(instance.precedence()
                                .arcs()
                                .map(arc -> turned.contains(lowest[arc.parent()]) ? arc.reversed() : arc)
                                .toList());
                assertThat(IntStream.range(0, instance.size()))
                        .allMatch(node -> Math.abs(swept.loading(node)) == Math.abs(instance.loading(node)));
                return swept;
            });
        });
    }

    @Test
    void spreadMovesEachNodeWithAParentFromTheMeanOfAll() {
        instances()
                .filter(instance -> instance.geometry() instanceof Coordinates)
                .forEach(instance -> {
                    Point mean = Point.centroid(instance.geometry().positions());
                    SweepCurve curve = SweepCurve.of(Sweep.SPREAD, Methods.ACHCI, instance, 1, Progress.NONE);
                    assertThat(curve.stops())
                            .extracting(SweepCurve.Stop::value)
                            .hasSize(25)
                            .startsWith(0.25)
                            .contains(0.5, 1.0, 2.0)
                            .endsWith(4.0);
                    check(curve, value -> {
                        Map<Integer, Point> moved = new HashMap<>();
                        instance.precedence().arcs().filter(arc -> value != 1).forEach(arc -> {
                            Point at = instance.position(arc.child());
                            moved.put(
                                    arc.child(),
                                    new Point(
                                            mean.x() + value * (at.x() - mean.x()),
                                            mean.y() + value * (at.y() - mean.y())));
                        });
                        return Edits.move(instance, moved);
                    });
                });
    }

    @Test
    void manyGroupsAreSampledWithBothEnds() {
        assertThat(Sweep.REVERSE.values(Layout.RANDOM.apply(Cloud.UNIFORM.generate(301, 1), 1)))
                .hasSize(41)
                .startsWith(0.0)
                .endsWith(150.0)
                .doesNotHaveDuplicates();
    }

    @Test
    void theSuitesEndsAreItsMediansWithCentralChildrenAndWithCentralParents() {
        SweepBand band = SweepBand.of(Sweep.REVERSE, Methods.ACHCI, Layout.CENTRAL_CHILDREN, Progress.NONE);
        List<Double> medians = Stream.of(Layout.CENTRAL_CHILDREN, Layout.CENTRAL_PARENTS)
                .map(layout ->
                        Suite.builtIn().ratios(layout, 1, Methods.ACHCI::costRatio, Progress.NONE).values().stream()
                                .sorted()
                                .toList())
                .map(sorted -> (sorted.get(29) + sorted.get(30)) / 2)
                .toList();
        assertThat(band.places().get(0).median()).isCloseTo(medians.get(0), within(1e-12));
        assertThat(band.places().get(20).median()).isCloseTo(medians.get(1), within(1e-12));
        assertThat(band.places()).allMatch(each -> each.lower() < each.median() && each.median() < each.upper());
        double crossing = band.places().stream()
                .filter(each -> each.median() >= 1)
                .findFirst()
                .orElseThrow()
                .place();
        assertThat(band.finding())
                .endsWith(Numbers.fixed(medians.get(0), 2) + " to " + Numbers.fixed(medians.get(1), 2)
                        + ", and has passed 1 at " + (int) crossing + "%.");
    }
}
