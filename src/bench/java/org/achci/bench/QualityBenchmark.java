package org.achci.bench;

import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.achci.Fixtures;
import org.achci.format.Inputs;
import org.achci.format.text.Numbers;
import org.achci.method.BestTour;
import org.achci.problem.Instance;
import org.achci.problem.Violation;
import org.achci.solve.Achci;
import org.achci.solve.Method;
import org.achci.solve.NearestNeighbour;
import org.achci.solve.Optimum;
import org.achci.solve.PairInsertion;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Variant;
import org.achci.solve.improve.Budget;
import org.achci.solve.improve.Improver;

/** Tour costs against the best known, on one thread, with OR-Tools run beside ours. */
final class QualityBenchmark {
    private record Case(Instance instance, double bestKnown) {
        double gap(Result result) {
            Violation.of(instance, result.tour()).ifPresent(violation -> {
                throw new IllegalStateException(instance.name() + ": " + violation.reason());
            });
            return 100 * (result.cost() / bestKnown - 1);
        }
    }

    private record Group(String name, String folder, String files, int seconds) {
        List<Case> cases() {
            return Fixtures.table(Fixtures.data(folder + "/values.tsv")).stream()
                    .filter(row -> row.get("file").matches(files))
                    .map(row -> new Case(
                            Inputs.instance(Fixtures.data(folder + "/" + row.get("file")))
                                    .instance(),
                            Double.parseDouble(row.get("best_known"))))
                    .toList();
        }
    }

    private static final String SMALL = "(EIL51|KROA99|PR151|KROA199)[AC]";
    private static final String LARGE = "(GIL261A|PR299C|RD399A|D493C)";
    private static final List<Group> GROUPS = List.of(
            new Group("Dumitrescu", "pdtsp", "dumitrescu/.*", 1),
            new Group("Class 1: EIL51, KROA99, PR151, KROA199", "pdtsp", ".*/" + SMALL + ".PDT", 1),
            new Group("Class 1: GIL261A, PR299C, RD399A, D493C", "pdtsp", ".*/" + LARGE + ".PDT", 10),
            new Group("Class 1: all the others", "pdtsp", ".*/(?!" + SMALL + "|" + LARGE + ").*PDT", 1),
            new Group("SOP", "sop", ".*", 1));

    private QualityBenchmark() {}

    static void reportSearch() {
        Benchmarks.header("Mean % above the best known", "Files", "Seconds", "Ours", "Our worst", "OR-Tools");
        for (Group group : GROUPS) {
            List<Case> cases = group.cases();
            Map<String, Double> ours = new LinkedHashMap<>();
            DoubleSummaryStatistics theirs = new DoubleSummaryStatistics();
            for (Case each : cases) {
                Result improved = Improver.improve(
                        each.instance(),
                        bestOfAll(each.instance()),
                        1,
                        new Budget.Seconds(group.seconds()),
                        Progress.NONE);
                ours.put(each.instance().name(), each.gap(improved));
                OrTools.search(each.instance(), group.seconds()).ifPresent(result -> theirs.accept(each.gap(result)));
            }
            Map.Entry<String, Double> worst = Collections.max(ours.entrySet(), Map.Entry.comparingByValue());
            Benchmarks.row(
                    group.name(),
                    cases.size(),
                    group.seconds(),
                    ours.values().stream().mapToDouble(gap -> gap).average().orElseThrow(),
                    worst.getValue() <= 0 ? "0" : Numbers.fixed(worst.getValue(), 2) + " (" + worst.getKey() + ")",
                    Numbers.fixed(theirs.getAverage(), 2)
                            + (theirs.getCount() < cases.size() ? " on the " + theirs.getCount() + " it solved" : ""));
        }
    }

    /** One second each with capacity 4, against OR-Tools, and against the optimum where that can be proved. */
    static void reportCapacity() {
        DoubleSummaryStatistics belowTheirs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics aboveOptimum = new DoubleSummaryStatistics();
        List<Case> cases = new Group("", "pdtsp", "dumitrescu/.*|.*/" + SMALL + ".PDT", 1).cases();
        for (Case each : cases) {
            Instance instance = each.instance().withCapacity(4);
            Result start = BestTour.of(instance, Progress.NONE);
            Result ours = Improver.improve(instance, start, 1, new Budget.Seconds(1), Progress.NONE);
            OrTools.search(instance, 1)
                    .ifPresent(theirs -> belowTheirs.accept(new Case(instance, ours.cost()).gap(theirs)));
            if (Optimum.within(instance, Optimum.MOST_STATES)) {
                aboveOptimum.accept(new Case(
                                instance, Optimum.solve(instance, Progress.NONE).cost())
                        .gap(ours));
            }
        }
        Benchmarks.header("Capacity 4, one second", "Files", "Mean %", "Least %", "Most %");
        Benchmarks.row(
                "OR-Tools above ours",
                belowTheirs.getCount(),
                belowTheirs.getAverage(),
                belowTheirs.getMin(),
                belowTheirs.getMax());
        Benchmarks.row(
                "Ours above the optimum",
                aboveOptimum.getCount(),
                aboveOptimum.getAverage(),
                aboveOptimum.getMin(),
                aboveOptimum.getMax());
    }

    static void reportConstruction() {
        List<Case> cases = new Group("", "pdtsp", ".*", 0).cases();
        Map<String, Function<Instance, Result>> methods = new LinkedHashMap<>();
        methods.put("NN", instance -> NearestNeighbour.solve(instance, Progress.NONE));
        methods.put(
                "ACHCI, the paper's",
                instance -> Achci.solveOnOneThread(instance, Method.PAPER, Progress.NONE)
                        .result());
        methods.put(
                "Pair insertion (ours)",
                instance -> PairInsertion.solve(instance, Progress.NONE).result());
        methods.put("Best of all (ours)", QualityBenchmark::bestOfAll);
        methods.put(
                "OR-Tools, local cheapest insertion",
                instance -> OrTools.construct(instance, FirstSolutionStrategy.Value.LOCAL_CHEAPEST_INSERTION));
        methods.put(
                "OR-Tools, parallel cheapest insertion",
                instance -> OrTools.construct(instance, FirstSolutionStrategy.Value.PARALLEL_CHEAPEST_INSERTION));
        Benchmarks.header(
                "Construction, on " + cases.size() + " pickup and delivery files",
                "Mean % above the best known",
                "Mean ms");
        methods.forEach((name, method) -> {
            // A warm-up, on the small files.
            cases.stream()
                    .map(Case::instance)
                    .filter(instance -> instance.size() < 110)
                    .map(method)
                    .forEach(Objects::requireNonNull);
            DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
            double millis = Benchmarks.millis(
                    () -> cases.forEach(each -> gaps.accept(each.gap(method.apply(each.instance())))));
            Benchmarks.row(name, gaps.getAverage(), millis / cases.size());
        });
    }

    private static Result bestOfAll(Instance instance) {
        return Variant.ALL.stream()
                .map(method ->
                        Achci.solveOnOneThread(instance, method, Progress.NONE).result())
                .reduce(Result::orCheaper)
                .orElseThrow()
                .orCheaper(NearestNeighbour.solve(instance, Progress.NONE));
    }
}
