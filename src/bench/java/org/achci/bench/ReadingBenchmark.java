package org.achci.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.achci.Fixtures;
import org.achci.format.Inputs;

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
    }
}
