package org.achci.bench;

import java.util.List;
import org.achci.Fixtures;
import org.achci.experiment.Experiment;
import org.achci.experiment.PaperReading;
import org.achci.experiment.RecordedResults;
import org.achci.experiment.Suite;
import org.achci.format.Setup;
import org.achci.method.Methods;
import org.achci.solve.Progress;

/** The whole experiment on the paper's 60, by the table reading and by the two-stage rule that it builds on. */
final class TableReadingBenchmark {
    private static final int ROUNDS = 3;

    private TableReadingBenchmark() {}

    static void report() {
        Suite suite = Suite.load(Fixtures.data("tsplib"), true, Setup.DEFAULT, Progress.NONE);
        List<Experiment> both = List.of(
                new Experiment(suite, Methods.ACHCI, PaperReading.TABLE, 1, 1),
                new Experiment(suite, PaperReading.EDGES.method(Methods.ACHCI), 1, 1));
        double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        for (int run = 0; run < 2 * ROUNDS; run++) {
            Experiment experiment = both.get(run % 2);
            least[run % 2] =
                    Math.min(least[run % 2], Benchmarks.millis(() -> experiment.run(row -> {}, Progress.NONE)));
        }
        RecordedResults.of(PaperReading.TEXT);
        Benchmarks.header("Table reading, ms", "Two-stage, ms", "Ratio", "Another recorded reading, ms");
        Benchmarks.row(
                least[0],
                least[1],
                least[0] / least[1],
                Benchmarks.millis(() -> RecordedResults.of(PaperReading.TABLE)));
    }
}
