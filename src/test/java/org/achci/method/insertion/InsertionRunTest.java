package org.achci.method.insertion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.achci.Fixtures;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.method.pairs.PairWalkthrough;
import org.achci.problem.Instance;
import org.achci.problem.Violation;
import org.achci.solve.PairInsertion;
import org.achci.solve.PairStep;
import org.achci.solve.Progress;
import org.achci.solve.Run;
import org.achci.solve.Solvers;
import org.junit.jupiter.api.Test;

class InsertionRunTest {
    @Test
    void aVerdictOnAParentsEdgeSaysThatItsFiguresAreThePairs() {
        Instance instance = Fixtures.points(0, 0, 100, 0, 100, 100, 50, 5, 90, 50, 0, 100)
                .constrainedBy(0, Fixtures.arcs(1, 2, 3, 4));
        // Nodes 1 and 2 are in, and the parent 3 belongs on the first edge.
        Walkthrough run = PairWalkthrough.of(instance, Progress.NONE);
        assertThat(run.step(3).question().orElseThrow().judge(new Guess(3, 2)).reason())
                .contains("it and its child " + instance.label(4) + " together add");
    }

    @Test
    void pairInsertionPricesJustTheEdgesOfTheValidSegment() {
        for (int seed = 0; seed < 200; seed++) {
            PairInsertion pairs = PairInsertion.solve(Fixtures.random(seed, 12), Progress.NONE);
            for (int index = 0; index < pairs.run().insertions().size(); index++) {
                PairStep step = pairs.step(index);
                int node = step.chosen().node();
                double[] added = step.added();
                assertThat(step.chosen()).isEqualTo(pairs.run().insertions().get(index));
                for (int edge = 0; edge < added.length; edge++) {
                    assertThat(Double.isFinite(added[edge])).isEqualTo(step.valid(node, edge));
                }
                assertThat(step.price(node, step.walk().placeOf(step.chosen().from())))
                        .isEqualTo(step.chosen());
            }
        }
    }

    @Test
    void anyReadyNodeOnItsCheapestEdgeGivesAFeasibleTour() {
        for (int seed = 0; seed < 200; seed++) {
            Instance instance = Fixtures.random(seed, 12);
            Random random = new Random(seed);
            Run run = Solvers.inserting(instance, ready -> ready.get(random.nextInt(ready.size())));
            assertThat(Violation.of(instance, run.result().tour())).isEmpty();
        }
    }
}
