package org.achci.lesson;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.achci.experiment.Ratios;
import org.achci.experiment.Suite;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Layout;
import org.achci.solve.Progress;

/** The built-in experiment, without its timing. Several scenes quote it, so each column is solved once. */
final class Clouds {
    private static final Suite SUITE = Suite.builtIn();
    private static final Map<List<Object>, Ratios> SOLVED = new ConcurrentHashMap<>();

    private Clouds() {}

    static int count() {
        return SUITE.entries().size();
    }

    static long wins(TourMethod choice, Layout layout) {
        return ratios(choice, layout).wins();
    }

    static double meanCostRatio(Layout layout) {
        return mean(ratios(Methods.ACHCI, layout));
    }

    private static Ratios ratios(TourMethod choice, Layout layout) {
        return SOLVED.computeIfAbsent(
                List.of(choice, layout),
                key -> SUITE.ratios(layout, Layout.DEFAULT_SEED, choice::costRatio, Progress.NONE));
    }

    private static double mean(Ratios ratios) {
        return ratios.values().stream().mapToDouble(value -> value).average().orElseThrow();
    }
}
