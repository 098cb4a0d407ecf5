package org.achci.experiment;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.achci.figure.walkthrough.CostBreakdown;
import org.achci.method.Ability;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Violation;
import org.achci.solve.Futures;
import org.achci.solve.NearestNeighbour;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.TableReading;

/**
 * The paper's experiment: a method against NN on each instance of a suite, in three layouts.
 *
 * @param suite under any reading but the text, it loses the instances that are too large, and lists them
 * @param seed the first seed of the random layout
 * @param seeds how many consecutive seeds that layout is run with
 */
public record Experiment(Suite suite, TourMethod method, PaperReading reading, long seed, int seeds) {
    public static final int MOST_SEEDS = 100;

    /** A solve is timed again and again, to find its quickest run, until it has taken this long in all. */
    private static final double ENOUGH_SECONDS = 0.02;

    private static final int MOST_TIMINGS = 5;
    private static final int WARM_UP_NODES = 500;
    private static final int MOST_WARM_UP_ROUNDS = 1_000;
    private static final long WARM_UP_NANOS = 1_000_000_000;
    private static final double SHARE_OF_SOLVING = 0.4;

    /**
     * Checks the parts against each other.
     *
     * @throws InputException if the seeds are not 1 to {@link #MOST_SEEDS}, or a reading is asked of another method than the paper's
     */
    public Experiment {
        if (seeds < 1 || seeds > MOST_SEEDS) {
            throw new InputException("the number of seeds must be from 1 to " + MOST_SEEDS);
        }
        if (reading != PaperReading.TEXT) {
            if (!method.equals(Methods.ACHCI)) {
                throw new InputException(
                        "the reading " + reading + " takes no other method, rule or hull than the paper's");
            }
            suite = suite.upTo(TableReading.MOST_NODES, "the reading " + reading);
        }
    }

    /** An experiment with the paper read as its text says. */
    public Experiment(Suite suite, TourMethod method, long seed, int seeds) {
        this(suite, method, PaperReading.TEXT, seed, seeds);
    }

    /**
     * Solves on all cores, warms up, and then times each solve alone.
     *
     * @param onRow is called with each row when it is solved and before it is timed, on any of the pool's threads
     */
    public Results run(Consumer<InstanceResult> onRow, Progress progress) {
        List<InstanceResult> solved = solveAll(onRow, progress.part(0, SHARE_OF_SOLVING));
        Progress timing = progress.part(SHARE_OF_SOLVING, 1);
        warmUp(timing.part(0, 0));
        ProcessorClock before = ProcessorClock.now();
        List<InstanceResult> timed = new ArrayList<>();
        double total = totalWork();
        double done = 0;
        // Time the large instances first. The JIT compiler and the collector may still be busy, which skews short times
        // most.
        for (int i = solved.size() - 1; i >= 0; i--) {
            InstanceResult row = solved.get(i);
            double start = done / total;
            timed.add(0, timed(row, fraction -> timing.report(start)));
            done += work(row.nodes());
        }
        progress.report(1);
        return new Results(this, timed, ProcessorClock.now().starvedSince(before));
    }

    /** Solves on all cores, and times nothing. */
    public Results untimed(Progress progress) {
        return new Results(this, solveAll(row -> {}, progress));
    }

    private List<InstanceResult> solveAll(Consumer<InstanceResult> onRow, Progress progress) {
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            double total = totalWork();
            AtomicLong done = new AtomicLong();
            Function<Suite.Entry, InstanceResult> solving = entry -> {
                InstanceResult row = solve(entry, fraction -> progress.report(done.get() / total));
                done.addAndGet(work(row.nodes()));
                onRow.accept(row);
                return row;
            };
            List<CompletableFuture<InstanceResult>> rows = suite.entries().stream()
                    .map(entry -> CompletableFuture.supplyAsync(() -> solving.apply(entry), cores))
                    .toList();
            return rows.stream().map(Futures::join).toList();
        } finally {
            cores.shutdownNow();
        }
    }

    private InstanceResult solve(Suite.Entry entry, Progress progress) {
        Instance points = entry.instance();
        return InstanceResult.of(entry.name(), points.size(), Optional.of(points), layout -> {
            List<LayoutResult.Trial> trials = IntStream.range(0, layout == Layout.RANDOM ? seeds : 1)
                    .mapToObj(i -> trial(reading.layOut(points, layout, seed + i), seed + i, progress))
                    .toList();
            return new LayoutResult(trials, Optional.empty());
        });
    }

    private LayoutResult.Trial trial(Instance instance, long itsSeed, Progress progress) {
        double nn = solveNn(instance, progress).cost();
        if (reading == PaperReading.TABLE) {
            // Every other tour is built from the depot, and so breaks nothing.
            Result result = solve(instance, progress);
            int broken = Violation.allOf(instance, result.tour().readFrom(instance.depot()))
                    .size();
            return new LayoutResult.Trial(itsSeed, nn, result.cost(), OptionalDouble.empty(), broken);
        }
        TourMethod used = reading.method(method);
        if (used.obstacleTo(Ability.WHY, instance).isPresent()) {
            return new LayoutResult.Trial(itsSeed, nn, solve(instance, progress).cost(), OptionalDouble.empty(), 0);
        }
        CostBreakdown why =
                used.solveWithSteps(instance, progress).why(progress).orElseThrow();
        return new LayoutResult.Trial(itsSeed, nn, why.cost(), OptionalDouble.of(why.forced()), 0);
    }

    private Result solve(Instance instance, Progress progress) {
        return reading == PaperReading.TABLE
                ? TableReading.tour(instance, progress)
                : reading.method(method).solve(instance, progress);
    }

    private Result solveNn(Instance instance, Progress progress) {
        return reading == PaperReading.TABLE
                ? TableReading.nearestNeighbour(instance, progress)
                : NearestNeighbour.solve(instance, progress);
    }

    /** Gives the JIT compiler time to finish. Otherwise small instances are timed too slow, which flattens the fitted slope. */
    private void warmUp(Progress progress) {
        List<Instance> small = suite.entries().stream()
                .filter(entry -> entry.instance().size() <= WARM_UP_NODES)
                .map(entry -> reading.layOut(entry.instance(), Layout.RANDOM, seed))
                .toList();
        long start = System.nanoTime();
        for (int round = 0; round < MOST_WARM_UP_ROUNDS && System.nanoTime() - start < WARM_UP_NANOS; round++) {
            small.forEach(instance -> {
                solve(instance, progress);
                solveNn(instance, progress);
            });
        }
    }

    private InstanceResult timed(InstanceResult row, Progress progress) {
        return InstanceResult.of(row.name(), row.nodes(), row.points(), layout -> {
            Instance instance = reading.layOut(row.points().orElseThrow(), layout, seed);
            LayoutResult.Timing timing = new LayoutResult.Timing(
                    quickest(() -> solve(instance, progress)), quickest(() -> solveNn(instance, progress)));
            return new LayoutResult(row.cell(layout).trials(), Optional.of(timing));
        });
    }

    private static double quickest(Runnable solve) {
        DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
        while (seconds.getCount() < MOST_TIMINGS && seconds.getSum() < ENOUGH_SECONDS) {
            long start = System.nanoTime();
            solve.run();
            seconds.accept((System.nanoTime() - start) / 1e9);
        }
        return seconds.getMin();
    }

    private double totalWork() {
        return suite.entries().stream()
                .mapToDouble(entry -> work(entry.instance().size()))
                .sum();
    }

    private static long work(int nodes) {
        return (long) nodes * nodes;
    }
}
