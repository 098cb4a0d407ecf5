package org.achci.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.achci.Fixtures;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.achci.solve.Achci;
import org.achci.solve.NearestNeighbour;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Variant;
import org.achci.solve.improve.Budget;
import org.achci.solve.improve.Improver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublicFilesTest {
    @Test
    void everyTsplibFileAndTourHasItsKnownLength() {
        List<Map<String, String>> rows = Fixtures.table(Fixtures.data("tsplib/values.tsv"));
        assertThat(rows).hasSize(111);
        for (Map<String, String> row : rows) {
            Instance instance = Inputs.instance(Fixtures.data("tsplib/" + row.get("name") + ".tsp"))
                    .instance();
            assertThat(instance.cost(Tour.of(IntStream.range(0, instance.size()))))
                    .as("%s", row)
                    .isEqualTo(Double.parseDouble(row.get("canonical")));
            if (!row.get("opt_tour_length").isEmpty()) {
                Tour tour = Fixtures.tourFile(Fixtures.data("tsplib/" + row.get("name") + ".opt.tour"))
                        .resolve(instance)
                        .tour();
                assertThat(Violation.of(instance, tour)).as("%s", row).isEmpty();
                assertThat(instance.cost(tour)).as("%s", row).isEqualTo(Double.parseDouble(row.get("opt_tour_length")));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sop", "atsp", "pdtsp", "tsppdlib"})
    void everyTourIsFeasibleAndNoneIsBelowTheBestKnown(String folder) {
        List<Map<String, String>> rows = Fixtures.table(Fixtures.data(folder + "/values.tsv"));
        assertThat(rows).isNotEmpty();
        for (Map<String, String> row : rows) {
            Instance read = Inputs.instance(Fixtures.data(folder + "/" + row.get("file")))
                    .instance();
            Instance instance = read.constrained() ? read : Layout.NONE.apply(read, 1);
            assertThat(instance.size()).isEqualTo(Integer.parseInt(row.get("nodes")));
            List<Result> results = new ArrayList<>(List.of(NearestNeighbour.solve(instance, Progress.NONE)));
            Variant.ALL.forEach(method ->
                    results.add(Achci.solve(instance, method, Progress.NONE).result()));
            results.add(Improver.improve(instance, results.get(0), 1, new Budget.Rounds(200), Progress.NONE));
            for (Result result : results) {
                assertThat(Violation.of(instance, result.tour())).as("%s", row).isEmpty();
                assertThat(result.cost())
                        .as("%s", row)
                        .isGreaterThanOrEqualTo(Double.parseDouble(row.get("best_known")));
            }
        }
    }
}
