package org.achci.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.achci.problem.Cloud;
import org.achci.problem.Instance;
import org.achci.problem.Metric;
import org.achci.problem.Tour;
import org.junit.jupiter.api.Test;

/** The k-d tree changes no answer. */
class TreeSearchTest {
    private static final List<Metric> METRICS =
            List.of(Metric.EUC_2D, Metric.EUC_2D, Metric.CEIL_2D, Metric.EXACT_2D, Metric.ATT);

    private static Instance instance(int seed, int mostNodes) {
        Random random = new Random(seed * 7919L);
        return Shapes.of(
                        Shapes.NAMES.get(seed % Shapes.NAMES.size()),
                        Shapes.GRAPHS.get(seed % Shapes.GRAPHS.size()),
                        1 + random.nextInt(mostNodes),
                        METRICS.get(random.nextInt(METRICS.size())),
                        random)
                .withRounding(random.nextInt(4) > 0);
    }

    private static Variant method(int seed) {
        return Variant.ALL.get(new Random(seed * 104_729L).nextInt(Variant.ALL.size()));
    }

    @Test
    void equalsTheLiteralAlgorithmNodeForNode() {
        for (int seed = 0; seed < 2_100; seed++) {
            Instance instance = instance(seed, 60);
            Trace trace = Solvers.withTree(instance, method(seed));
            assertThat(SearchStrategy.TREE.treeFor(instance)).isPresent();
            for (Direction direction : Direction.values()) {
                List<Integer> inserted = new ArrayList<>();
                assertThat(trace.run(direction).tour())
                        .as("seed %d", seed)
                        .isEqualTo(new LiteralAchci(instance, method(seed))
                                .tour(
                                        direction,
                                        (ring, ranking) ->
                                                inserted.add(ranking.get(0).node())));
                assertThat(trace.run(direction).insertions().stream()
                                .map(Insertion::node)
                                .toList())
                        .as("seed %d", seed)
                        .isEqualTo(inserted);
            }
        }
    }

    /** The scan is held to the literal algorithm elsewhere, and reaches sizes that it cannot. */
    @Test
    void equalsTheScanInItsRunMarksRankingAndNn() {
        for (int seed = 0; seed < 700; seed++) {
            Instance instance = instance(seed, seed < 630 ? 120 : 1_200);
            Run scanned = clockwise(new Achci(instance, method(seed), SearchStrategy.SCAN));
            Run searched = clockwise(new Achci(instance, method(seed), SearchStrategy.TREE));
            assertThat(searched.insertions()).as("seed %d", seed).isEqualTo(scanned.insertions());
            assertThat(clockwise(new Achci(instance, method(seed), SearchStrategy.QUICKEST))
                            .insertions())
                    .as("giving way, seed %d", seed)
                    .isEqualTo(scanned.insertions());
            assertThat(searched.forcedDetours(Progress.NONE))
                    .as("seed %d", seed)
                    .isEqualTo(scanned.forcedDetours(Progress.NONE));
            int middle = scanned.insertions().size() / 2;
            if (middle > 0) {
                assertThat(searched.step(middle).ranking(Progress.NONE))
                        .as("seed %d", seed)
                        .isEqualTo(scanned.step(middle).ranking(Progress.NONE));
            }
            assertThat(NearestNeighbour.solve(instance, SearchStrategy.TREE.treeFor(instance), Progress.NONE))
                    .as("seed %d", seed)
                    .isEqualTo(Solvers.nnScanning(instance));
        }
    }

    @Test
    void placesStayInOrderWhereEveryNodeGoesIntoOneGap() {
        Instance instance = Cloud.UNIFORM.generate(20_000, 1);
        KdTree tree = new KdTree(instance);
        for (int way = 0; way < 3; way++) {
            LinkedRing ring = new LinkedRing(tree, instance.precedence(), Tour.of(0));
            for (int node = 1; node < instance.size(); node++) {
                ring.insert(
                        tree.slotOf[node],
                        tree.slotOf[way == 0 ? 0 : way == 1 ? node - 1 : Math.max(0, (node - 1) & ~1)]);
            }
            assertThat(ring.tour()
                            .nodes()
                            .mapToObj(node -> ring.place[tree.slotOf[node]])
                            .toList())
                    .hasSize(20_000)
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
    }

    /** One direction is enough, and takes half the time. */
    private static Run clockwise(Achci solver) {
        return solver.grow(solver.initiateHull().reversed(), () -> {});
    }
}
