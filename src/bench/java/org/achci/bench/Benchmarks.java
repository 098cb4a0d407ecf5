package org.achci.bench;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.format.Inputs;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Layout;

/** Runs the parts of the benchmark that are named, and prints each as a Markdown table. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        List<String> parts = args.length == 0 || args[0].equals("all")
                ? List.of(
                        "solver",
                        "tree",
                        "growth",
                        "readings",
                        "commands",
                        "frames",
                        "explore",
                        "window",
                        "lesson",
                        "start",
                        "reading",
                        "construction",
                        "search",
                        "capacity")
                : List.of(args[0].split(",", -1));
        if (System.getProperty("achci.data", "").isBlank()) {
            System.out.println("Skipped: set -Dachci.data to the folder of public benchmark files.");
            return;
        }
        for (String part : parts) {
            switch (part) {
                case "solver" -> SolverBenchmark.report();
                case "growth" -> GrowthBenchmark.report();
                case "readings" -> TableReadingBenchmark.report();
                case "commands" -> CommandBenchmark.report();
                case "frames" -> FrameBenchmark.report();
                case "explore" -> ExploreBenchmark.report();
                case "window" -> WindowBenchmark.report();
                case "lesson" -> LessonBenchmark.report();
                case "start" -> StartBenchmark.report();
                case "tree" -> TreeBenchmark.report();
                case "reading" -> ReadingBenchmark.report();
                case "construction" -> QualityBenchmark.reportConstruction();
                case "capacity" -> QualityBenchmark.reportCapacity();
                case "search" -> QualityBenchmark.reportSearch();
                default ->
                    throw new IllegalArgumentException(
                            "the parts are solver, tree, growth, readings, commands, frames, explore, window, lesson, start, reading, construction, search and capacity, not "
                                    + part);
            }
        }
        // The window's workers would keep Java waiting for a minute.
        System.exit(0);
    }

    static boolean hasDisplay() {
        return !System.getProperty("os.name", "").equals("Linux") || System.getenv("DISPLAY") != null;
    }

    static Instance tsplib(String name) {
        return Layout.CENTRAL_CHILDREN.apply(
                Inputs.instance(Fixtures.data("tsplib/" + name + ".tsp")).instance(), 1);
    }

    static void header(String... titles) {
        System.out.println();
        row((Object[]) titles);
        System.out.println("|---".repeat(titles.length) + "|");
    }

    static void row(Object... cells) {
        System.out.println(Stream.of(cells)
                .map(cell -> cell instanceof Double value ? Numbers.fixed(value, value < 10 ? 2 : 1) : cell.toString())
                .collect(joining(" | ", "| ", " |")));
    }

    static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }
}
