package org.achci.cli;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.method.BestTour;
import org.achci.method.FeasibleTour;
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

    /** The tour that is tidied and written for the chosen method. */
    FeasibleTour feasible() {
        return feasible(asked);
    }

    /**
     * Returns the cheapest feasible tour of these methods and of ACHCI's other variants. A tie keeps the chosen method's.
     *
     * @param seconds the time in all for the variants that are slow on a large instance
     */
    Result best(double seconds, Progress progress) {
        Map<TourMethod, Result> known = new LinkedHashMap<>();
        all.forEach(solved -> known.put(solved.method(), solved.result()));
        List<TourMethod> preferred =
                List.of(feasible().method(), feasible(achci().method()).method());
        List<TourMethod> methods = Stream.of(preferred, Methods.OF_ACHCI, known.keySet())
                .flatMap(Collection::stream)
                .distinct()
                .toList();
        return BestTour.of(instance, methods, known, seconds, progress);
    }

    /** Names the methods that {@link #best} is taken of, since they need not be all that the program has. */
    String bestTitle() {
        String between = all.subList(1, all.size() - 1).stream()
                .map(solved -> ", " + solved.name().noun())
                .collect(joining());
        return "Best of ACHCI's variants" + between + " and "
                + all.get(all.size() - 1).name().noun() + " (ours)";
    }

    private FeasibleTour feasible(TourMethod method) {
        return FeasibleTour.of(instance, method, each -> solvedBy(each).result());
    }

    private MethodRun solvedBy(TourMethod method) {
        return all.stream()
                .filter(solved -> solved.method().equals(method))
                .findFirst()
                .orElseThrow();
    }
}
