package org.achci.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.achci.figure.picture.OutcomeGrid;
import org.achci.format.Examples;
import org.achci.method.Methods;
import org.achci.problem.Box;
import org.achci.problem.Cargo;
import org.achci.problem.Cloud;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Tour;
import org.achci.solve.Direction;
import org.achci.solve.LiteralAchci;
import org.achci.solve.NearestNeighbour;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Variant;
import org.junit.jupiter.api.Test;

/** The maps, against the literal solver. */
class OutcomeSamplerTest {
    private static Result literal(Instance instance, Variant method) {
        return Stream.of(Direction.values())
                .map(direction ->
                        Result.of(instance, new LiteralAchci(instance, method).tour(direction, (ring, ranking) -> {})))
                .reduce(Result::orCheaper)
                .orElseThrow();
    }

    @Test
    void twoCellsAreOneRegionJustIfTheLiteralToursThereAreEqual() {
        for (int seed = 0; seed < 12; seed++) {
            Variant method = Variant.ALL.get(seed % Variant.ALL.size());
            Instance instance =
                    Layout.RANDOM.apply(Cloud.UNIFORM.generate(9, seed), seed, seed % 4 == 0 ? 2 : Cargo.NO_CAPACITY);
            int node = seed % instance.size();
            List<OutcomeGrid> drafts = new ArrayList<>();
            OutcomeGrid map = new OutcomeSampler(instance, Methods.achci(method))
                    .map(node, new Box(0, 400, 1500, 412), drafts::add, Progress.NONE);
            Map<Long, Tour> tours = new HashMap<>();
            map.cells().forEach(sample -> {
                Instance moved = Edits.move(instance, Map.of(node, sample.spot()));
                Result expected = literal(moved, method);
                boolean overloaded = moved.overloaded(expected.tour());
                assertThat(tours.computeIfAbsent(sample.tour(), fingerprint -> expected.tour()))
                        .isEqualTo(expected.tour());
                assertThat(sample.overloaded()).isEqualTo(overloaded);
                assertThat(sample.ratio())
                        .isEqualTo((overloaded ? Double.POSITIVE_INFINITY : expected.cost())
                                / NearestNeighbour.solve(moved, Progress.NONE).cost());
            });
            assertThat(tours.values()).hasSizeGreaterThan(1).doesNotHaveDuplicates();
            assertThat(drafts.stream().map(draft -> draft.cells().distinct().count()))
                    .as("coarse to fine")
                    .containsExactly(8L, 16L, 32L, 64L, 128L);
            assertThat(map.cells().distinct()).hasSize(2 * 256);
        }
    }

    @Test
    void aMatrixOrALargeInstanceSaysWhyItHasNoMap() {
        assertThat(new OutcomeSampler(Examples.open("paint-shop.sop").instance(), Methods.ACHCI).obstacleToMap())
                .get()
                .asString()
                .contains("matrix");
        Instance large = Cloud.UNIFORM.generate(401, 1);
        assertThat(new OutcomeSampler(large, Methods.ACHCI).obstacleToMap()).isEmpty();
        assertThat(new OutcomeSampler(Cloud.UNIFORM.generate(2_001, 1), Methods.ACHCI).obstacleToMap())
                .get()
                .asString()
                .contains("2,000 nodes");
        assertThat(new OutcomeSampler(large, Methods.ACHCI.withTidying(true)).obstacleToMap())
                .get()
                .asString()
                .contains("100 nodes with tidying");
    }
}
