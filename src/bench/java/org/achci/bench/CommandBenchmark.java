package org.achci.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.achci.Fixtures;

/**
 * Whole commands, with Java's start and in 256 MB, each beside a plain solve of its file. If the environment variable
 * ACHCI_OTHER_JAR names another build, --best and the exports are timed with that too.
 */
final class CommandBenchmark {
    private static final Path JAR = Path.of("target", "achci.jar");
    private static final int RUNS = 3;

    private record Case(String file, String what, boolean compared) {}

    private static final List<Case> CASES = List.of(
            new Case("kroA100", "--tidy", false),
            new Case("pr1002", "--tidy", false),
            new Case("pr2392", "--tidy", false),
            new Case("usa13509", "--tidy", false),
            new Case("usa13509", "--improve 1", false),
            new Case("pla85900", "--improve 1", false),
            new Case("usa13509", "--best", true),
            new Case("d18512", "--steps", false),
            new Case("kroA100", ".html", true),
            new Case("kroA100", ".gif", true));

    private CommandBenchmark() {}

    static void report() throws Exception {
        if (!Files.exists(JAR)) {
            System.out.println("Skipped: the commands benchmark needs " + JAR + ".");
            return;
        }
        Optional<Path> other =
                Optional.ofNullable(System.getenv("ACHCI_OTHER_JAR")).map(Path::of);
        Benchmarks.header("Command", "Seconds", "Plain solve, seconds", "Ratio", "Share of the other jar's time");
        for (Case each : CASES) {
            String file = Fixtures.data("tsplib/" + each.file() + ".tsp").toString();
            Path out = Files.createTempFile("achci", each.what().startsWith(".") ? each.what() : "");
            List<String> command = each.what().startsWith(".")
                    ? List.of("render", file, out.toString())
                    : Stream.concat(
                                    Stream.of("solve", file),
                                    Stream.of(each.what().split(" ", -1)))
                            .toList();
            boolean compared = each.compared() && other.isPresent();
            double[][] seconds = new double[3][RUNS];
            for (int run = 0; run < RUNS; run++) {
                seconds[0][run] = time(JAR, command);
                seconds[1][run] = time(JAR, List.of("solve", file));
                seconds[2][run] = compared ? time(other.orElseThrow(), command) : 0;
            }
            Files.delete(out);
            double[] median = Stream.of(seconds)
                    .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[RUNS / 2])
                    .toArray();
            Object share = compared ? (Object) (median[0] / median[2]) : "";
            Benchmarks.row(each.file() + " " + each.what(), median[0], median[1], median[0] / median[1], share);
        }
    }

    private static double time(Path jar, List<String> arguments) throws Exception {
        String java = System.getProperty("java.home") + File.separator + "bin" + File.separator + "java";
        List<String> command = new ArrayList<>(List.of(java, "-Xmx256m", "-jar", jar.toString()));
        command.addAll(arguments);
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command + " failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
