package org.achci.solve.improve;

import static org.assertj.core.api.Assertions.assertThat;

import org.achci.problem.Cloud;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.solve.NearestNeighbour;
import org.achci.solve.Progress;
import org.junit.jupiter.api.Test;

class ImproverIT {
    @Test
    void needsNoMatrixOnALargeInstance() {
        // A matrix of these nodes would take 1.8 GB, and integration tests have 256 MB.
        Instance instance = Layout.RANDOM.apply(Cloud.UNIFORM.generate(15_000, 1), 1);
        assertThat(ImproverTest.improve(instance, 1, 200).cost())
                .isLessThan(NearestNeighbour.solve(instance, Progress.NONE).cost());
    }
}
