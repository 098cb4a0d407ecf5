package org.achci.solve.improve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CancellationException;
import org.achci.Fixtures;
import org.achci.problem.Cloud;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Violation;
import org.achci.solve.NearestNeighbour;
import org.achci.solve.Optimum;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.junit.jupiter.api.Test;

class ImproverTest {
    static Result improve(Instance instance, long seed, int rounds) {
        return Improver.improve(
                instance,
                NearestNeighbour.solve(instance, Progress.NONE),
                seed,
                new Budget.Rounds(rounds),
                Progress.NONE);
    }

    @Test
    void neverReturnsAWorseOrAnInfeasibleTour() {
        for (int seed = 0; seed < 400; seed++) {
            Instance instance = Fixtures.random(seed, 70);
            Result result = improve(instance, seed, 150);
            assertThat(Violation.of(instance, result.tour()))
                    .as("seed %d", seed)
                    .isEmpty();
            assertThat(result.cost())
                    .isEqualTo(instance.cost(result.tour()))
                    .isLessThanOrEqualTo(
                            NearestNeighbour.solve(instance, Progress.NONE).cost());
        }
    }

    @Test
    void findsTheOptimumOfSmallInstances() {
        for (int seed = 0; seed < 60; seed++) {
            Instance instance = Fixtures.random(seed, 11);
            assertThat(improve(instance, 1, 2_000).cost())
                    .as("seed %d", seed)
                    .isCloseTo(Optimum.solve(instance, Progress.NONE).cost(), within(1e-8));
        }
    }

    @Test
    void repeatsExactlyForASeedAndANumberOfRounds() {
        Instance instance = Layout.RANDOM.apply(Cloud.UNIFORM.generate(200, 1), 1);
        Result first = improve(instance, 7, 500);
        assertThat(first).isEqualTo(improve(instance, 7, 500)).isNotEqualTo(improve(instance, 8, 500));
    }

    @Test
    void canBeCancelled() {
        Instance instance = Layout.RANDOM.apply(Cloud.UNIFORM.generate(100, 1), 1);
        Result start = NearestNeighbour.solve(instance, Progress.NONE);
        assertThatThrownBy(() -> Improver.improve(instance, start, 1, new Budget.Rounds(Long.MAX_VALUE), fraction -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }
}
