package org.achci.bench;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Achci;
import org.achci.solve.Direction;
import org.achci.solve.LiteralAchci;
import org.achci.solve.Method;
import org.achci.solve.Progress;
import org.achci.solve.Trace;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The cached solver against the literal loop, in both directions with central children, by JMH. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx256m")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class SolverBenchmark {
    private final Instance small = Benchmarks.tsplib("fl1577");
    private final Instance large = Benchmarks.tsplib("d15112");

    @Benchmark
    public List<Tour> literal() {
        LiteralAchci literal = new LiteralAchci(small, Method.PAPER);
        return Stream.of(Direction.values())
                .map(direction -> literal.tour(direction, (ring, ranking) -> {}))
                .toList();
    }

    @Benchmark
    public Trace cached() {
        return Achci.solveOnOneThread(small, Method.PAPER, Progress.NONE);
    }

    @Benchmark
    public Trace cachedLarge() {
        return Achci.solveOnOneThread(large, Method.PAPER, Progress.NONE);
    }

    @Benchmark
    public Trace parallel() {
        return Achci.solve(small, Method.PAPER, Progress.NONE);
    }

    @Benchmark
    public Trace parallelLarge() {
        return Achci.solve(large, Method.PAPER, Progress.NONE);
    }

    static void report() throws RunnerException {
        Map<String, Double> millis = new Runner(new OptionsBuilder()
                        .include(SolverBenchmark.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run().stream()
                        .collect(Collectors.toMap(
                                result -> result.getPrimaryResult().getLabel(),
                                result -> result.getPrimaryResult().getScore()));
        double literal = millis.get("literal");
        Benchmarks.header("Solver", "fl1577, ms", "Times faster than literal", "d15112, ms", "Growth");
        Benchmarks.row("Literal, one thread", literal, "", "", "");
        Map.of("cached", "Solver, one thread", "parallel", "Solver, two threads").entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(form -> {
                    double small = millis.get(form.getKey());
                    double large = millis.get(form.getKey() + "Large");
                    Benchmarks.row(form.getValue(), small, literal / small, large, large / small);
                });
    }
}
