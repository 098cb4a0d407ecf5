package org.achci.method.insertion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.achci.Fixtures;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.method.pairs.PairWalkthrough;
import org.achci.problem.Instance;
import org.achci.problem.Violation;
import org.achci.solve.PairInsertion;
import org.achci.solve.PairStep;
import org.achci.solve.Progress;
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
    void theValidSegmentsAndPricesAreThoseOfPairInsertion() {
        for (int seed = 0; seed < 200; seed++) {
            Instance instance = Fixtures.random(seed, 12);
            PairInsertion pairs = PairInsertion.solve(instance, Progress.NONE);
            InsertionRun run = new InsertionRun(instance, pairs.result(), pairs.insertions());
            for (int index = 0; index < run.insertions().size(); index++) {
                PairStep step = pairs.step(index);
                PartialTour subtour = run.after(index);
                int node = step.chosen().node();
                double[] added = step.added();
                assertThat(subtour.walk()).isEqualTo(step.walk());
                assertThat(subtour.bound(node)).isEqualTo(step.bound());
                assertThat(subtour.validSegment(node).toArray())
                        .isEqualTo(IntStream.range(0, added.length)
                                .filter(edge -> Double.isFinite(added[edge]))
                                .toArray());
                assertThat(subtour.price(node, subtour.edgeFrom(step.chosen().from())))
                        .isEqualTo(step.chosen());
            }
        }
    }

    @Test
    void anyReadyNodeOnItsCheapestEdgeGivesAFeasibleTour() {
        for (int seed = 0; seed < 200; seed++) {
            Instance instance = Fixtures.random(seed, 12);
            Random random = new Random(seed);
            InsertionRun run = InsertionRun.grow(
                    instance,
                    subtour -> {
                        int[] ready = subtour.readyNodes().toArray();
                        return subtour.cheapest(ready[random.nextInt(ready.length)]);
                    },
                    Progress.NONE);
            assertThat(Violation.of(instance, run.result().tour())).isEmpty();
        }
    }
}
