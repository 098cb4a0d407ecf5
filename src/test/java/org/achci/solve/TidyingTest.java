package org.achci.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.format.Inputs;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Metric;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TidyingTest {
    @Test
    void makesTheLiteralMovesOnAnyCostsAndConstraints() {
        assertLiteralOn(LongStream.range(0, 500).mapToObj(seed -> Fixtures.random(seed, 22)));
    }

    @Test
    void makesTheLiteralMovesUnderTightAndLooseCapacities() {
        assertLiteralOn(LongStream.range(0, 300)
                .mapToObj(seed -> Fixtures.loaded(seed, 26).withCapacity(3.0 + (int) (seed % 3 * (seed % 7)))));
    }

    @Test
    void makesTheLiteralMovesWhereNeighbourListsMustGrow() {
        Random random = new Random(19);
        assertLiteralOn(Shapes.NAMES.stream()
                .flatMap(shape -> Stream.of("none", "central parents", "many parents")
                        .map(graph -> Shapes.of(shape, graph, 40, Metric.EUC_2D, random))));
    }

    @Test
    void aLargeRunReplaysTheToursThatItDidNotStore() {
        Instance instance = Shapes.of("uniform", "random pairs", 1_500, Metric.EUC_2D, new Random(1));
        Tour tour = NearestNeighbour.solve(instance, Progress.NONE).tour();
        Tidying run = Tidying.of(instance, tour, Progress.NONE);
        List<Tour> expected = new ArrayList<>(List.of(tour));
        run.moves().forEach(move -> expected.add(move.applyTo(expected.get(expected.size() - 1))));

        assertThat(run.moves()).hasSizeGreaterThan(100);
        new Random(2)
                .ints(200, 0, expected.size())
                .forEach(index -> assertThat(run.tours().get(index)).isEqualTo(expected.get(index)));
        assertThat(run.tours()).isEqualTo(expected);
        assertThat(Violation.of(instance, run.result().tour())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"pr1002, 317093", "pr2392, 460181"})
    void endsOnTheCostsOfTheFullScan(String name, double cost) {
        Instance instance = Layout.CENTRAL_CHILDREN.apply(
                Inputs.instance(Fixtures.data("tsplib/" + name + ".tsp")).instance(), 1);
        Tour start = Achci.solve(instance, Method.PAPER, Progress.NONE).result().tour();

        assertThat(Tidying.of(instance, start, Progress.NONE).result().cost()).isEqualTo(cost);
    }

    @Test
    void canBeCancelledWithinTheSearchForOneMove() {
        Instance instance = Shapes.of("uniform", "none", 600, Metric.EUC_2D, new Random(1));
        List<Double> reports = new ArrayList<>();

        assertThatThrownBy(() -> Tidying.of(instance, instance.depotFirst(), fraction -> {
                    reports.add(fraction);
                    if (reports.size() == 2) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(reports).as("both came before the first move").containsExactly(0.0, 0.0);
    }

    private static void assertLiteralOn(Stream<Instance> instances) {
        Set<String> met = new HashSet<>();
        instances.forEach(instance -> {
            Tidying run = Tidying.of(
                    instance, NearestNeighbour.solve(instance, Progress.NONE).tour(), Progress.NONE);
            for (int index = 0; index < run.tours().size(); index++) {
                Tour tour = run.tours().get(index);
                LiteralMoves literal = new LiteralMoves(instance, tour);
                List<Move> best = literal.allowed(4);
                Optional<Move> made = run.moves().stream().skip(index).findFirst();
                assertThat(made)
                        .as("%s, move %d", instance.name(), index)
                        .isEqualTo(best.stream().findFirst());
                assertThat(new Moves(instance, tour).best(4)).isEqualTo(best);
                assertThat(run.forbidden().apply(index))
                        .isEqualTo(literal.forbidden(made.map(Move::saving).orElse(0.0)));
                made.ifPresent(move -> {
                    assertThat(move.applyTo(tour)).isEqualTo(literal.after(move));
                    met.add(move.reverses() ? "reversal" : "shift");
                });
                met.add(best.size() > 1 && best.get(0).saving() == best.get(1).saving() ? "tie" : "no tie");
                met.add(run.forbidden().apply(index).isPresent() ? "forbidden" : "free");
            }
        });
        assertThat(met).containsExactlyInAnyOrder("reversal", "shift", "tie", "no tie", "forbidden", "free");
    }
}
