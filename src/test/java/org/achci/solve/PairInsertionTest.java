package org.achci.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.format.Inputs;
import org.achci.method.BestTour;
import org.achci.method.Contest;
import org.achci.method.Methods;
import org.achci.problem.Arc;
import org.achci.problem.Cargo;
import org.achci.problem.Cloud;
import org.achci.problem.Coordinates;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.achci.solve.improve.Budget;
import org.achci.solve.improve.Improver;
import org.junit.jupiter.api.Test;

class PairInsertionTest {
    @Test
    void matchesTheExpectedLengths() {
        List<Map<String, String>> rows = Fixtures.table(Fixtures.resource("expected/pairs.tsv"));
        assertThat(rows).hasSize(501);
        for (Map<String, String> row : rows) {
            Instance instance = Fixtures.named(Layout.class, row.get("layout"))
                    .apply(
                            Inputs.instance(Fixtures.data(row.get("file"))).instance(),
                            1,
                            row.get("capacity").isEmpty()
                                    ? Cargo.NO_CAPACITY
                                    : Double.parseDouble(row.get("capacity")));
            assertThat(PairInsertion.solve(instance, Progress.NONE).result().cost())
                    .as("%s", row)
                    .isEqualTo(Double.parseDouble(row.get("pairs")));
            assertThat(NearestNeighbour.solve(instance, Progress.NONE).cost())
                    .as("%s", row)
                    .isEqualTo(Double.parseDouble(row.get("nn")));
        }
    }

    /** On whole costs, where the order of a sum changes nothing. */
    @Test
    void equalsTheLiteralMethodOnAnyGraphAndUnderACapacity() {
        int compared = 0;
        for (int seed = 0; seed < 1_500; seed++) {
            Instance instance =
                    (seed % 2 == 0 ? Fixtures.random(seed, 16) : Fixtures.loaded(seed, 16)).withRounding(true);
            Tour tour = PairInsertion.solve(instance, Progress.NONE).result().tour();
            assertThat(Violation.of(instance, tour)).as("seed %d", seed).isEmpty();
            if (!(instance.geometry() instanceof Coordinates points) || points.rounded()) {
                assertThat(tour).as("seed %d", seed).isEqualTo(literal(instance));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(1_000);
    }

    @Test
    void noMethodButAchciEverOverloads() {
        int overloaded = 0;
        for (int seed = 0; seed < 300; seed++) {
            Instance instance = Fixtures.loaded(seed, 24);
            Contest contest = Contest.of(instance, Methods.ACHCI, Progress.NONE);
            Result nn = contest.yardstick().result();
            overloaded += contest.chosen().overloaded() ? 1 : 0;
            assertThat(contest.chosen().result())
                    .isEqualTo(Achci.solve(instance.withCargo(Cargo.NONE), Method.PAPER, Progress.NONE)
                            .result());
            assertThat(List.of(
                            nn,
                            Methods.ACHCI.withTidying(true).solve(instance, Progress.NONE),
                            BestTour.of(instance, Progress.NONE),
                            Tidying.of(instance, nn.tour(), Progress.NONE).result(),
                            Improver.improve(instance, nn, seed, new Budget.Rounds(300), Progress.NONE)))
                    .as("seed %d", seed)
                    .allMatch(result -> Violation.of(instance, result.tour()).isEmpty());
        }
        assertThat(overloaded).isGreaterThan(50);
    }

    @Test
    void aLoadThatDoesNotFitIsNamedAndSoAreConstraintsThatAreNoPairs() {
        Instance two = Fixtures.points(0, 0, 1, 0, 2, 0, 3, 0, 4, 0).constrainedBy(0, Fixtures.arcs(1, 3, 2, 4));
        assertThat(Violation.of(two.withCapacity(2), Tour.of(0, 1, 2, 3, 4))).isEmpty();
        assertThat(Violation.of(two.withCapacity(1), Tour.of(0, 1, 2, 3, 4))
                        .orElseThrow()
                        .reason())
                .contains("load of 3 does not fit");
        assertThatThrownBy(() -> Edits.setLoad(two.withCapacity(2), 4, 3))
                .hasMessage("node 3 picks up a load of 3, which is above the capacity");
        assertThatThrownBy(() -> Edits.toggle(two.withCapacity(2), new Arc(1, 4)))
                .hasMessageContaining("pairs");
        assertThat(Edits.delete(Edits.setLoad(two, 4, 3), List.of(1)).cargo().loads())
                .isEqualTo(Map.of(1, 3.0));
        assertThat(Layout.CENTRAL_CHILDREN
                        .apply(Cloud.UNIFORM.generate(6, 1), 1, 2)
                        .precedence()
                        .arcCount())
                .isEqualTo(2);
    }

    /** Tries every errand, and for the longest every two edges. */
    private static Tour literal(Instance instance) {
        List<Integer> tour = new ArrayList<>(List.of(instance.depot()));
        ToDoubleFunction<List<Integer>> length =
                nodes -> instance.length(Tour.of(nodes).then(instance.finish()));
        while (tour.size() < instance.size() - (instance.open() ? 1 : 0)) {
            List<Integer> sofar = List.copyOf(tour);
            List<Integer> errand = IntStream.range(0, instance.size())
                    .filter(k -> k != instance.end()
                            && !sofar.contains(k)
                            && instance.precedence().parents(k).allMatch(sofar::contains))
                    .mapToObj(k -> Stream.concat(
                                    Stream.of(instance.depot(), k),
                                    instance.precedence()
                                            .children(k)
                                            .filter(c -> instance.precedence()
                                                    .parents(c)
                                                    .allMatch(p -> p == k || sofar.contains(p)))
                                            .limit(1)
                                            .boxed())
                            .toList())
                    .reduce((kept, other) -> length.applyAsDouble(other) > length.applyAsDouble(kept) ? other : kept)
                    .orElseThrow();
            double least = Double.POSITIVE_INFINITY;
            for (int a = 0; a < sofar.size(); a++) {
                for (int b = a; b < sofar.size(); b++) {
                    List<Integer> tried = new ArrayList<>(sofar);
                    tried.addAll(b + 1, errand.subList(2, errand.size()));
                    tried.add(a + 1, errand.get(1));
                    boolean ordered = tried.stream()
                            .allMatch(node -> instance.precedence()
                                    .parents(node)
                                    .allMatch(parent -> tried.indexOf(parent) < tried.indexOf(node)));
                    if (ordered && !instance.overloaded(Tour.of(tried)) && length.applyAsDouble(tried) < least) {
                        least = length.applyAsDouble(tried);
                        tour = tried;
                    }
                }
            }
        }
        return instance.open() ? Tour.of(tour).then(instance.end()) : Tour.of(tour);
    }
}
