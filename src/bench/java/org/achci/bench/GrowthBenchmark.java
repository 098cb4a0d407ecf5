package org.achci.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Cloud;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.solve.HullOf;
import org.achci.solve.Progress;
import org.achci.solve.Rule;
import org.achci.solve.Variant;

/** How each method's time grows on uniform points with central children, and the largest size that takes under a second. */
final class GrowthBenchmark {
    private static final double QUICK_MILLIS = 1_000;

    private record Case(String name, TourMethod choice, double capacity) {}

    private GrowthBenchmark() {}

    static void report() {
        double none = Double.POSITIVE_INFINITY;
        TourMethod twoStage = Methods.achci(new Variant(Rule.TWO_STAGE, HullOf.PARENTS));
        TourMethod pairs = Methods.PAIRS;
        Benchmarks.header("Method", "Grows as n to the power", "Under a second up to, nodes");
        Stream.of(
                        new Case("NN", Methods.NN, none),
                        new Case("ACHCI", Methods.ACHCI, none),
                        new Case("ACHCI, two-stage", twoStage, none),
                        new Case("Pair insertion", pairs, none),
                        new Case("ACHCI, tidied", Methods.ACHCI.withTidying(true), none),
                        new Case("Pair insertion, tidied, capacity 3", pairs.withTidying(true), 3))
                .forEach(GrowthBenchmark::report);
    }

    /** Doubles the size until a solve is no longer quick, and fits a power law to the last two doublings. */
    private static void report(Case each) {
        List<Double> millis = new ArrayList<>();
        int nodes = 50;
        do {
            nodes *= 2;
            Instance plain = Layout.CENTRAL_CHILDREN.apply(Cloud.UNIFORM.generate(nodes + 1, 1), 1);
            Instance instance = Double.isFinite(each.capacity()) ? plain.withCapacity(each.capacity()) : plain;
            millis.add(IntStream.range(0, 3)
                    .mapToDouble(run -> Benchmarks.millis(() -> each.choice().solve(instance, Progress.NONE)))
                    .min()
                    .orElseThrow());
        } while (millis.size() < 3
                || (millis.get(millis.size() - 1) < QUICK_MILLIS && 2 * nodes < Coordinates.MOST_NODES));
        double last = millis.get(millis.size() - 1);
        double power = Math.log(last / millis.get(millis.size() - 3)) / Math.log(4);
        Benchmarks.row(
                each.name(),
                power,
                Math.min(Coordinates.MOST_NODES, Math.round(nodes * Math.pow(QUICK_MILLIS / last, 1 / power))));
    }
}
