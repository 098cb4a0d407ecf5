package org.achci.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.achci.Fixtures;
import org.achci.format.Inputs;
import org.achci.problem.Cloud;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimumTest {
    @Test
    void equalsBruteForceWithAndWithoutACapacity() {
        for (int seed = 0; seed < 500; seed++) {
            Instance instance = seed < 300 ? Fixtures.random(seed, 8) : Fixtures.loaded(seed, 8);
            Result optimum = Optimum.solve(instance, Progress.NONE);
            assertThat(Violation.of(instance, optimum.tour())).isEmpty();
            assertThat(optimum.cost())
                    .as("seed %d", seed)
                    .isCloseTo(bruteForce(instance, Tour.of(instance.depot())), within(1e-8));
        }
    }

    @Test
    void countsItsStatesExactly() {
        // Without constraints, m nodes after the depot have m × 2^(m − 1) states; m pairs have 2m × 3^(m − 1).
        Instance free = Layout.NONE.apply(Cloud.UNIFORM.generate(11, 1), 1);
        Instance paired = Layout.RANDOM.apply(free, 1);
        assertThat(List.of(
                        Optimum.within(free, 5120),
                        Optimum.within(free, 5119),
                        Optimum.within(paired, 810),
                        Optimum.within(paired, 809)))
                .containsExactly(true, false, true, false);
    }

    @ParameterizedTest
    @CsvSource({"22,'12,000,000 states'", "1000,'12,000,000 states'", "1001,'1,000 nodes'"})
    void refusesWhatIsTooLarge(int size, String limit) {
        assertThatThrownBy(() -> Optimum.solve(Cloud.UNIFORM.generate(size, 1), Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(limit);
    }

    @Test
    void reachesTheBestKnownCostOfEverySmallPublicFile() {
        int proven = 0;
        for (String folder : List.of("sop", "pdtsp", "tsppdlib")) {
            for (Map<String, String> row : Fixtures.table(Fixtures.data(folder + "/values.tsv"))) {
                if (Integer.parseInt(row.get("nodes")) <= 22) {
                    Instance instance = Inputs.instance(Fixtures.data(folder + "/" + row.get("file")))
                            .instance();
                    assertThat(Optimum.solve(instance, Progress.NONE).cost())
                            .as("%s", row)
                            .isEqualTo(Double.parseDouble(row.get("best_known")));
                    proven++;
                }
            }
        }
        assertThat(proven).isPositive();
    }

    private static double bruteForce(Instance instance, Tour sofar) {
        if (sofar.size() == instance.size()) {
            return Violation.of(instance, sofar).isEmpty() ? instance.cost(sofar) : Double.POSITIVE_INFINITY;
        }
        return IntStream.range(0, instance.size())
                .filter(node -> sofar.placeOf(node) < 0)
                .mapToDouble(node -> bruteForce(instance, sofar.then(node)))
                .min()
                .orElseThrow();
    }
}
