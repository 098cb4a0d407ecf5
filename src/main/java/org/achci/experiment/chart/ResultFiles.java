package org.achci.experiment.chart;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.achci.experiment.Experiment;
import org.achci.experiment.PublishedTable;
import org.achci.experiment.Reports;
import org.achci.experiment.Results;
import org.achci.figure.chart.ChartDrawing;
import org.achci.figure.export.Images;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.format.text.FileNames;
import org.achci.format.text.OutputFile;
import org.achci.format.text.SafeFile;
import org.achci.problem.InputException;
import org.achci.problem.Layout;
import org.jfree.chart.JFreeChart;

/** An experiment's tables and charts as files. */
public final class ResultFiles {
    private static final String SEEDS = "seeds.csv";
    private static final int CHART_WIDTH = 800;
    private static final int CHART_HEIGHT = 500;
    private static final double CHART_SCALE = 1.5;

    private ResultFiles() {}

    /**
     * Writes the table as CSV, Markdown or LaTeX, according to the file's extension.
     *
     * @throws InputException if the extension is not csv, md or tex, or the file cannot be written
     */
    public static void writeTable(Path path, Results results) {
        SafeFile.write(path, table(path, results));
    }

    private static SafeFile.Body<OutputStream> table(Path path, Results results) {
        String text = switch (FileNames.ending(path)) {
            case "csv" -> Reports.csv(results);
            case "md" -> Reports.markdown(results);
            case "tex" -> Reports.latex(results);
            default ->
                throw new InputException(
                        "cannot write " + path + ": the name of a table must end in .csv, .md or .tex");
        };
        return SafeFile.text(out -> out.write(text));
    }

    /** Returns the files that {@link #writeAll} will write for an experiment, which need not have run yet. */
    public static List<OutputFile> files(Path folder, Experiment experiment) {
        return Stream.concat(
                        tables(folder, experiment)
                                .map(path -> OutputFile.withFirstLine(path, Reports.FIRST_LINES::contains)),
                        charts(experiment).keySet().stream()
                                .flatMap(name -> pictures(folder, name))
                                .map(Images::unnamedFile))
                .toList();
    }

    /**
     * Writes the table in every format, and each chart as PNG, SVG and PDF. If one fails, none is written.
     *
     * @throws InputException if the folder cannot be written to
     */
    public static void writeAll(Path folder, Results results, Palette palette) {
        SafeFile.createFolder(folder);
        Map<Path, SafeFile.Body<OutputStream>> files = new LinkedHashMap<>();
        tables(folder, results.experiment())
                .forEach(path -> files.put(
                        path,
                        path.endsWith(SEEDS)
                                ? SafeFile.text(out -> out.write(Reports.seedsCsv(results)))
                                : table(path, results)));
        charts(results.experiment()).forEach((name, chart) -> {
            ChartDrawing drawing = new ChartDrawing(chart.apply(results, new Theme(palette, CHART_SCALE)));
            pictures(folder, name)
                    .forEach(path -> files.put(path, Images.content(path, drawing, CHART_WIDTH, CHART_HEIGHT)));
        });
        SafeFile.writeAll(files);
    }

    private static Stream<Path> tables(Path folder, Experiment experiment) {
        return Stream.of("results.csv", "table.md", "table.tex", SEEDS)
                .filter(name -> experiment.seeds() > 1 || !name.equals(SEEDS))
                .map(folder::resolve);
    }

    private static Stream<Path> pictures(Path folder, String chart) {
        return Stream.of(".png", ".svg", ".pdf").map(ending -> folder.resolve(chart + ending));
    }

    private static Map<String, BiFunction<Results, Theme, JFreeChart>> charts(Experiment experiment) {
        Map<String, BiFunction<Results, Theme, JFreeChart>> charts = new LinkedHashMap<>();
        for (Layout layout : Layout.OF_THE_PAPER) {
            charts.put(
                    "histogram-" + layout,
                    (results, theme) -> Histogram.of(results, layout).chart(theme));
        }
        if (experiment.suite().entries().stream()
                .anyMatch(entry ->
                        PublishedTable.reduction(entry.name(), Layout.RANDOM).isPresent())) {
            charts.put("agreement", (results, theme) -> new AgreementChart(results).chart(theme));
        }
        charts.put("why", (results, theme) -> new WhyChart(results).chart(theme));
        charts.put("timing", (results, theme) -> new TimingChart(results).chart(theme));
        return charts;
    }
}
