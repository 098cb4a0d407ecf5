package org.achci.ui.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.achci.experiment.Experiment;
import org.achci.experiment.Ratios;
import org.achci.experiment.Results;
import org.achci.experiment.Suite;
import org.achci.figure.chart.Histogram;
import org.achci.problem.Layout;
import org.achci.solve.Heuristic;
import org.achci.solve.Method;
import org.achci.solve.Solution;
import org.achci.ui.document.Document;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Lazy;
import org.achci.ui.work.Signal;
import org.achci.ui.work.Worker;
import org.jspecify.annotations.Nullable;

/** The cost ratios behind the histogram: a suite in the current layout and method, each solved once. */
public final class SuiteRatios {
    private record Key(Layout layout, long seed, Method method) {
        static Key of(Layout layout, long seed, Method method) {
            // A suite has no constraints of its own to match an instance's.
            return new Key(
                    layout == Layout.FILE ? Layout.CENTRAL_CHILDREN : layout,
                    layout == Layout.RANDOM ? seed : Layout.DEFAULT_SEED,
                    method);
        }
    }

    private final Document document;
    private final Worker worker;
    private final Signal changed = new Signal();
    private final Map<Key, Ratios> known = new HashMap<>();
    private Supplier<Suite> suite = new Lazy<>(Suite::builtIn);
    private @Nullable Key asked;

    SuiteRatios(Document document, Jobs jobs) {
        this.document = document;
        this.worker = jobs.worker("Solving the suite");
        worker.onGivenUp(() -> {
            asked = null;
            changed.fire();
        });
    }

    /** From now on the histogram is of the suite that this experiment ran. */
    public void adopt(Results results) {
        Experiment experiment = results.experiment();
        worker.stop();
        suite = experiment::suite;
        asked = null;
        known.clear();
        // The histogram is ACHCI's.
        for (Layout layout : experiment.heuristic() == Heuristic.ACHCI ? Layout.OF_THE_PAPER : List.<Layout>of()) {
            known.put(
                    Key.of(layout, experiment.seed(), experiment.method()),
                    new Ratios(results.rows().stream()
                            .map(row -> row.cell(layout).first().costRatio())
                            .toList()));
        }
        changed.fire();
    }

    Signal changed() {
        return changed;
    }

    void update() {
        Key key = key();
        if (!key.equals(asked) && !known.containsKey(key)) {
            Suite current = suite.get();
            asked = key;
            worker.submit(job -> current.ratios(key.layout(), key.seed(), key.method(), job), ratios -> {
                known.put(key, ratios);
                changed.fire();
            });
        }
    }

    Histogram histogram(Optional<Solution> solution) {
        Key key = key();
        String subject = suite.get().name() + ", " + key.layout().title().toLowerCase(Locale.ROOT)
                + (key.method().equals(Method.PAPER) ? "" : ", " + key.method().title())
                + (known.containsKey(key) ? "" : worker.busy().get() ? ": solving…" : ": not solved");
        return Histogram.marking(
                solution.stream()
                        .filter(known -> !known.instance().cargo().limited())
                        .mapToDouble(Solution::costRatio)
                        .findFirst(),
                subject,
                known.getOrDefault(key, Histogram.NONE));
    }

    private Key key() {
        return Key.of(
                document.revision().layout(),
                document.revision().seed(),
                document.method().get());
    }
}
