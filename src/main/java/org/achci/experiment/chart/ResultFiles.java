package org.achci.experiment.chart;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.achci.experiment.Reports;
import org.achci.experiment.Results;
import org.achci.figure.chart.ChartDrawing;
import org.achci.figure.export.Images;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.format.text.FileNames;
import org.achci.format.text.SafeFile;
import org.achci.problem.InputException;
import org.achci.problem.Layout;
import org.jfree.chart.JFreeChart;

/** An experiment's tables and charts as files. */
public final class ResultFiles {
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

    /**
     * Writes the table in every format, and each chart as PNG, SVG and PDF. If one fails, none is written.
     *
     * @throws InputException if the folder cannot be written to
     */
    public static void writeAll(Path folder, Results results, Palette palette) {
        SafeFile.createFolder(folder);
        Map<Path, SafeFile.Body<OutputStream>> files = new LinkedHashMap<>();
        Stream.of("results.csv", "table.md", "table.tex")
                .map(folder::resolve)
                .forEach(path -> files.put(path, table(path, results)));
        if (results.experiment().seeds() > 1) {
            files.put(folder.resolve("seeds.csv"), SafeFile.text(out -> out.write(Reports.seedsCsv(results))));
        }
        Theme theme = new Theme(palette, CHART_SCALE);
        BiConsumer<String, JFreeChart> addChart = (name, chart) -> Stream.of(".png", ".svg", ".pdf")
                .map(ending -> folder.resolve(name + ending))
                .forEach(path ->
                        files.put(path, Images.content(path, new ChartDrawing(chart), CHART_WIDTH, CHART_HEIGHT)));
        Layout.OF_THE_PAPER.forEach(layout -> addChart.accept(
                "histogram-" + layout, Histogram.of(results, layout).chart(theme)));
        addChart.accept("why", new WhyChart(results).chart(theme));
        addChart.accept("timing", new TimingChart(results).chart(theme));
        SafeFile.writeAll(files);
    }
}
