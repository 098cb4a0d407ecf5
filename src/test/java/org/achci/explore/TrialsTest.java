package org.achci.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.experiment.Landscape;
import org.achci.format.Examples;
import org.achci.method.Methods;
import org.achci.method.Selection;
import org.achci.problem.Box;
import org.achci.problem.Cargo;
import org.achci.problem.Cloud;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.solve.Direction;
import org.achci.solve.LiteralAchci;
import org.achci.solve.Method;
import org.achci.solve.NearestNeighbour;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.junit.jupiter.api.Test;

/** The maps and the search, against the literal solver. */
class TrialsTest {
    private static Result literal(Instance instance, Method method) {
        return Stream.of(Direction.values())
                .map(direction ->
                        Result.of(instance, new LiteralAchci(instance, method).tour(direction, (ring, ranking) -> {})))
                .reduce(Result::orCheaper)
                .orElseThrow();
    }

    @Test
    void twoCellsAreOneRegionJustIfTheLiteralToursThereAreEqual() {
        for (int seed = 0; seed < 12; seed++) {
            Method method = Method.ALL.get(seed % Method.ALL.size());
            Instance instance =
                    Layout.RANDOM.apply(Cloud.UNIFORM.generate(9, seed), seed, seed % 4 == 0 ? 2 : Cargo.NO_CAPACITY);
            int node = seed % instance.size();
            List<Landscape> drafts = new ArrayList<>();
            Landscape map = Trials.of(instance, Selection.of(Methods.achci(method)))
                    .map(node, new Box(0, 400, 1500, 412), drafts::add, Progress.NONE);
            Map<Long, Tour> tours = new HashMap<>();
            map.cells().forEach(sample -> {
                Instance moved = Edits.move(instance, Map.of(node, sample.spot()));
                Result expected = literal(moved, method);
                boolean overloaded = moved.overloaded(expected.tour());
                assertThat(tours.computeIfAbsent(sample.tour(), fingerprint -> expected.tour()))
                        .isEqualTo(expected.tour());
                assertThat(sample.cost()).isEqualTo(overloaded ? Double.POSITIVE_INFINITY : expected.cost());
                assertThat(sample.ratio())
                        .isEqualTo(sample.cost()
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
    void aSearchMovesOneNodeWithinTheBoxAndIsAsGoodAsACoarseGrid() {
        Instance instance = Examples.open("lesson-costly-constraint.tsp").instance();
        Box box = Box.around(instance.geometry().positions());
        Trials trials = Trials.of(instance, Selection.PAPER);
        DoubleSummaryStatistics grid = IntStream.range(0, 100 * instance.size())
                .mapToObj(at -> trials.mover()
                        .apply(
                                at / 100,
                                new Point(
                                        box.minX() + (at % 10 + 0.5) * box.width() / 10,
                                        box.minY() + (at / 10 % 10 + 0.5) * box.height() / 10)))
                .mapToDouble(moved -> Selection.PAPER.costRatio(moved, Progress.NONE))
                .summaryStatistics();
        for (boolean raise : List.of(true, false)) {
            Trials.Move move = trials.search(raise, Progress.NONE).orElseThrow();
            Instance moved = Edits.move(instance, Map.of(move.node(), move.spot()));
            assertThat(box.contains(move.spot())).isTrue();
            assertThat(move.ratio())
                    .isEqualTo(literal(moved, Method.PAPER).ratioTo(NearestNeighbour.solve(moved, Progress.NONE)));
            assertThat(raise ? move.ratio() - grid.getMax() : grid.getMin() - move.ratio())
                    .isNotNegative();
        }
    }

    @Test
    void aMatrixOrALargeInstanceSaysWhyItHasNoMap() {
        assertThat(Trials.of(Examples.open("paint-shop.sop").instance(), Selection.PAPER)
                        .obstacleToMap())
                .get()
                .asString()
                .contains("matrix");
        Instance large = Cloud.UNIFORM.generate(401, 1);
        assertThat(Trials.of(large, Selection.PAPER).obstacleToMap()).isEmpty();
        assertThat(Trials.of(large, Selection.PAPER).obstacleToSearch())
                .get()
                .asString()
                .contains("400 nodes");
        assertThat(Trials.of(large, Selection.PAPER.withTidying(true)).obstacleToMap())
                .get()
                .asString()
                .contains("100 nodes with tidying");
    }
}
