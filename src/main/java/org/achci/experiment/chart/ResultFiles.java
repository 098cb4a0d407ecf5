package org.achci.experiment.chart;

import java.nio.file.Path;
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
        String text = switch (FileNames.ending(path)) {
            case "csv" -> Reports.csv(results);
            case "md" -> Reports.markdown(results);
            case "tex" -> Reports.latex(results);
            default ->
                throw new InputException(
                        "cannot write " + path + ": the name of a table must end in .csv, .md or .tex");
        };
        SafeFile.writeText(path, out -> out.write(text));
    }

    /**
     * Writes the table in every format, and each chart as PNG, SVG and PDF.
     *
     * @throws InputException if the folder cannot be written to
     */
    public static void writeAll(Path folder, Results results, Palette palette) {
        SafeFile.createFolder(folder);
        Stream.of("results.csv", "table.md", "table.tex").forEach(name -> writeTable(folder.resolve(name), results));
        if (results.experiment().seeds() > 1) {
            SafeFile.writeText(folder.resolve("seeds.csv"), out -> out.write(Reports.seedsCsv(results)));
        }
        Theme theme = new Theme(palette, CHART_SCALE);
        Layout.OF_THE_PAPER.forEach(layout -> writeChart(
                folder, "histogram-" + layout, Histogram.of(results, layout).chart(theme)));
        writeChart(folder, "timing", new TimingChart(results).chart(theme));
    }

    private static void writeChart(Path folder, String name, JFreeChart chart) {
        Stream.of(".png", ".svg", ".pdf")
                .forEach(ending -> Images.write(
                        folder.resolve(name + ending), new ChartDrawing(chart), CHART_WIDTH, CHART_HEIGHT));
    }
}
