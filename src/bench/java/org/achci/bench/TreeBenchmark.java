package org.achci.bench;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.achci.problem.Cloud;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Metric;
import org.achci.solve.Achci;
import org.achci.solve.Method;
import org.achci.solve.Progress;
import org.achci.solve.Shapes;
import org.achci.solve.Solvers;

/** The solver as it chooses its search, beside the scan that a matrix gets: both directions, on one thread. */
final class TreeBenchmark {
    private static final int DEGENERATE_NODES = 4_000;

    private TreeBenchmark() {}

    static void report() {
        Benchmarks.header("Instance", "Scan, ms", "Solver, ms", "Times faster");
        for (String name : List.of("eil51", "kroA100", "kroA200", "a280", "pcb442", "fl1577", "usa13509", "pla85900")) {
            Instance instance = Benchmarks.tsplib(name);
            double[] millis = sideBySide(instance, 3_000);
            Benchmarks.row(name, millis[0], millis[1], millis[0] / millis[1]);
        }
        Benchmarks.header("Uniform points", "20,000, ms", "200,000, ms", "Growth");
        double few = quickest(uniform(20_000));
        double many = quickest(uniform(200_000));
        Benchmarks.row("Solver", few, many, many / few);
        reportDegenerate();
    }

    private static void reportDegenerate() {
        Benchmarks.header(
                "Shape, of " + DEGENERATE_NODES + " nodes", "Worst constraints", "Times faster than the scan");
        for (String shape : Shapes.NAMES) {
            Map.Entry<String, Double> worst = Shapes.GRAPHS.stream()
                    .map(graph -> {
                        double[] millis = sideBySide(
                                Shapes.of(shape, graph, DEGENERATE_NODES, Metric.EUC_2D, new Random(1)), 300);
                        return Map.entry(graph, millis[0] / millis[1]);
                    })
                    .min(Map.Entry.comparingByValue())
                    .orElseThrow();
            Benchmarks.row(shape, worst.getKey(), worst.getValue());
        }
    }

    /** The quickest of each over turns, so that a slow spell of the machine falls on both. */
    private static double[] sideBySide(Instance instance, double leastMillis) {
        double[] best = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        for (double spent = 0; spent < leastMillis; ) {
            double scan = Benchmarks.millis(() -> Solvers.scanning(instance, Method.PAPER));
            double chosen = solve(instance);
            for (int again = 0; again < 5 && 5 * chosen < scan; again++) {
                chosen = Math.min(chosen, solve(instance));
            }
            best[0] = Math.min(best[0], scan);
            best[1] = Math.min(best[1], chosen);
            spent += scan + chosen;
        }
        return best;
    }

    private static double quickest(Instance instance) {
        return IntStream.range(0, 7).mapToDouble(run -> solve(instance)).min().orElseThrow();
    }

    private static double solve(Instance instance) {
        return Benchmarks.millis(() -> Achci.solveOnOneThread(instance, Method.PAPER, Progress.NONE));
    }

    private static Instance uniform(int size) {
        return Layout.CENTRAL_CHILDREN.apply(Cloud.UNIFORM.generate(size, 1), 1);
    }
}
