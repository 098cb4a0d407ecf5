package org.achci.cli;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.method.BestTour;
import org.achci.method.MethodRun;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;
import org.achci.solve.Progress;
import org.achci.solve.Result;

/**
 * The runs that solve always makes.
 *
 * @param all ACHCI's, NN's, the chosen method's, and under a capacity pair insertion's: each once, and in that order
 */
record SolvedMethods(Instance instance, TourMethod asked, List<MethodRun> all) {
    static SolvedMethods of(Instance instance, MethodOptions options, Progress progress) {
        List<TourMethod> choices = Stream.concat(
                        Stream.of(options.achci(), Methods.NN, options.choice()),
                        instance.cargo().limited() ? Stream.of(Methods.PAIRS) : Stream.empty())
                .distinct()
                .toList();

        List<MethodRun> all = IntStream.range(0, choices.size())
                .mapToObj(at -> choices.get(at).solveWithSteps(instance, progress.share(at, choices.size())))
                .toList();
        return new SolvedMethods(instance, options.choice(), all);
    }

    MethodRun achci() {
        return all.get(0);
    }

    MethodRun nn() {
        return all.get(1);
    }

    /** The runs beside ACHCI's and NN's. */
    List<MethodRun> others() {
        return all.subList(2, all.size());
    }

    MethodRun chosen() {
        return solvedBy(asked);
    }

    /** The run whose tour is tidied and written for the chosen method. */
    MethodRun feasible() {
        return feasible(chosen());
    }

    /**
     * Returns the cheapest feasible tour of these methods and of ACHCI's other variants. A tie keeps the chosen method's.
     *
     * @param seconds the time after which the variants that are slow on a large instance are left out
     */
    Result best(double seconds, Progress progress) {
        Map<TourMethod, Result> known = new LinkedHashMap<>();
        all.forEach(solved -> known.put(solved.method(), solved.result()));
        List<TourMethod> preferred =
                List.of(feasible().method(), feasible(achci()).method());
        List<TourMethod> methods = Stream.of(preferred, Methods.OF_ACHCI, known.keySet())
                .flatMap(Collection::stream)
                .distinct()
                .toList();
        return BestTour.of(instance, methods, known, seconds, progress);
    }

    /** Pair insertion's tour, which always fits, takes the place of one that is overloaded. */
    private MethodRun feasible(MethodRun own) {
        return own.overloaded() ? solvedBy(Methods.PAIRS) : own;
    }

    private MethodRun solvedBy(TourMethod method) {
        return all.stream()
                .filter(solved -> solved.method().equals(method))
                .findFirst()
                .orElseThrow();
    }
}
