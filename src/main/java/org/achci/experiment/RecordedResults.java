package org.achci.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.achci.method.Methods;
import org.achci.problem.Layout;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/**
 * Our results on the paper's 60 instances, for those who lack TSPLIB. Each reading's file is the results.csv of
 * {@code experiment --paper --unrounded --reading}. Its times are another computer's, and are not used.
 */
public final class RecordedResults {
    private static final Suite SUITE =
            new Suite("the paper's 60, recorded with unrounded distances", List.of(), List.of());
    private static final CSVFormat CSV = CSVFormat.DEFAULT.builder().setHeader().get();

    private RecordedResults() {}

    public static Results of(PaperReading reading) {
        URL file = requireNonNull(RecordedResults.class.getResource("recorded/" + reading + ".csv"));
        List<CSVRecord> lines = Uncheck.get(
                () -> CSVParser.parse(IOUtils.toString(file, UTF_8), CSV).getRecords());
        // An instance has a line for each layout, in the paper's order.
        int layouts = Layout.OF_THE_PAPER.size();
        List<InstanceResult> rows = IntStream.range(0, lines.size() / layouts)
                .mapToObj(at -> row(lines.subList(at * layouts, (at + 1) * layouts)))
                .toList();
        return new Results(new Experiment(SUITE, Methods.ACHCI, reading, Layout.DEFAULT_SEED, 1), rows);
    }

    private static InstanceResult row(List<CSVRecord> lines) {
        return InstanceResult.of(
                lines.get(0).get("instance"),
                Integer.parseInt(lines.get(0).get("nodes")),
                Optional.empty(),
                layout -> cell(lines.get(Layout.OF_THE_PAPER.indexOf(layout))));
    }

    private static LayoutResult cell(CSVRecord line) {
        LayoutResult.Trial trial = new LayoutResult.Trial(
                Layout.DEFAULT_SEED,
                Double.parseDouble(line.get("nn")),
                Double.parseDouble(line.get("achci")),
                OptionalDouble.empty(),
                Integer.parseInt(line.get("broken")));
        return new LayoutResult(List.of(trial), Optional.empty());
    }
}
