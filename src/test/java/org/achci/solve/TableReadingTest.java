package org.achci.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.achci.Fixtures;
import org.achci.experiment.PaperReading;
import org.achci.problem.Arc;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Metric;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.junit.jupiter.api.Test;

class TableReadingTest {
    private static final List<String> SHAPES = List.of("uniform", "grid", "coincident", "line", "circle");

    @Test
    void equalsTheLiteralVersionNodeForNode() {
        for (int seed = 0; seed < 1_200; seed++) {
            Random random = new Random(seed * 7919L);
            int size = 2 + random.nextInt(seed < 600 ? 4 : 30);
            Instance points = Shapes.of(SHAPES.get(seed % SHAPES.size()), "none", size, Metric.EUC_2D, random);
            // Compare keeps an instance's rounding, which makes still more ties.
            Instance instance = PaperReading.TABLE
                    .layOut(points, Layout.OF_THE_PAPER.get(seed % 3), seed)
                    .withRounding(seed % 4 == 0);
            LiteralTableReading literal = new LiteralTableReading(instance);
            List<Tour> both = literal.tours().stream().map(Tour::of).toList();
            assertThat(TableReading.tour(instance, Progress.NONE).tour())
                    .as("seed %d", seed)
                    .isEqualTo(both.get(instance.cost(both.get(1)) < instance.cost(both.get(0)) ? 1 : 0));
            assertThat(TableReading.nearestNeighbour(instance, Progress.NONE).tour())
                    .as("NN, seed %d", seed)
                    .isEqualTo(Tour.of(literal.nearestNeighbour()));
        }
    }

    /**
     * Node 4, on the bottom side, is nearer the centroid than any corner. Both children follow the corner 3, and the depot 6
     * goes in between them, so a van that starts there reaches 7 before 3.
     */
    @Test
    void startsOnASideAndLetsTheDepotGoAnywhere() {
        Instance instance = Fixtures.points(0, 0, 100, 0, 100, 60, 0, 60, 50, 0, 30, 50, 50, 45, 90, 10)
                .constrainedBy(6, Fixtures.arcs(3, 5, 3, 7));
        Tour tour = TableReading.tour(instance, Progress.NONE).tour();
        assertThat(tour).isEqualTo(Tour.of(4, 0, 3, 5, 6, 2, 7, 1));
        assertThat(Violation.allOf(instance, tour.readFrom(6)))
                .extracting(violation -> violation.arc().orElseThrow())
                .containsExactly(new Arc(3, 7));
    }
}
