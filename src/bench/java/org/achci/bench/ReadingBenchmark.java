package org.achci.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collector;
import java.util.stream.IntStream;
import org.achci.Fixtures;
import org.achci.format.Inputs;
import org.achci.format.Workbooks;

/** Reading grows with a file's size, and scaling a matrix adds little to it. */
final class ReadingBenchmark {
    private ReadingBenchmark() {}

    static void report() throws IOException {
        Benchmarks.header("File", "Kilobytes", "Read, ms", "Microseconds a kilobyte");
        for (String name : List.of("pla7397", "pla33810", "pla85900", "si1032")) {
            Path file = Fixtures.data("tsplib/" + name + ".tsp");
            double millis = IntStream.range(0, 20)
                    .mapToDouble(run -> Benchmarks.millis(() -> Inputs.read(file)))
                    .min()
                    .orElseThrow();
            Benchmarks.row(name, Files.size(file) / 1000, millis, 1e6 * millis / Files.size(file));
        }
        reportGrowth();
    }

    /** Ten times the rows should take ten times as long. */
    private static void reportGrowth() throws IOException {
        Benchmarks.header("Table", "20,000 rows, ms", "200,000 rows, ms", "Growth");
        Path file = Files.createTempFile("achci", ".table");
        try {
            for (String kind : List.of("CSV with parents", "No header", "Pasted list", "Workbook")) {
                double few = millis(file, kind, 20_000);
                double many = millis(file, kind, 200_000);
                Benchmarks.row(kind, few, many, many / few);
            }
        } finally {
            Files.delete(file);
        }
    }

    private static double millis(Path file, String kind, int count) throws IOException {
        boolean pasted = kind.equals("Pasted list");
        boolean bare = pasted || kind.equals("No header");
        Collector<CharSequence, ?, String> separated = pasted ? joining("), (", "[(", ")]") : joining("/");
        String rows = (bare ? "" : "id,x,y,after/")
                + IntStream.rangeClosed(1, count)
                        .mapToObj(row -> row + "," + row % 997 + ".5," + row % 991
                                + (!bare && row % 2 == 1 && row > 1 ? "," + (row - 1) : ""))
                        .collect(separated);
        Files.write(
                file,
                kind.equals("Workbook")
                        ? Workbooks.of(List.of(Workbooks.sheet(rows)))
                        : rows.replace('/', '\n').getBytes(UTF_8));
        return IntStream.range(0, 4)
                .mapToDouble(round -> Benchmarks.millis(() -> Inputs.read(file)))
                .min()
                .orElseThrow();
    }
}
