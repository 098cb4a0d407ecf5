package org.achci.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.achci.method.Methods;
import org.achci.problem.Layout;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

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
        Map<String, InstanceResult> rows = new LinkedHashMap<>();
        try (CSVParser lines = CSVParser.parse(
                requireNonNull(RecordedResults.class.getResource("recorded/" + reading + ".csv")), UTF_8, CSV)) {
            lines.forEach(line -> rows.merge(line.get("instance"), row(line), RecordedResults::joined));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Results(
                new Experiment(SUITE, Methods.ACHCI, reading, Layout.DEFAULT_SEED, 1), List.copyOf(rows.values()));
    }

    private static InstanceResult row(CSVRecord line) {
        Layout layout = Layout.OF_THE_PAPER.stream()
                .filter(each -> each.toString().equals(line.get("layout")))
                .findFirst()
                .orElseThrow();
        LayoutResult.Trial trial = new LayoutResult.Trial(
                Layout.DEFAULT_SEED,
                Double.parseDouble(line.get("nn")),
                Double.parseDouble(line.get("achci")),
                OptionalDouble.empty(),
                Integer.parseInt(line.get("broken")));
        return new InstanceResult(
                line.get("instance"),
                Integer.parseInt(line.get("nodes")),
                Optional.empty(),
                Map.of(layout, new LayoutResult(List.of(trial), Optional.empty())));
    }

    private static InstanceResult joined(InstanceResult row, InstanceResult more) {
        Map<Layout, LayoutResult> cells = new EnumMap<>(row.cells());
        cells.putAll(more.cells());
        return row.withCells(cells);
    }
}
