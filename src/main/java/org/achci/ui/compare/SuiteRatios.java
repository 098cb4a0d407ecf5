package org.achci.ui.compare;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.achci.experiment.Experiment;
import org.achci.experiment.Ratios;
import org.achci.experiment.Results;
import org.achci.experiment.Suite;
import org.achci.experiment.chart.Histogram;
import org.achci.explore.Shapes;
import org.achci.method.Contest;
import org.achci.method.MethodChoice;
import org.achci.problem.Layout;
import org.achci.scene.Revision;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Lazy;
import org.achci.ui.work.Signal;
import org.achci.ui.work.Worker;
import org.jspecify.annotations.Nullable;

/** A cache of the suite's cost ratios for the histogram, keyed by layout, seed and method. */
public final class SuiteRatios {

    /** What the suite is solved with. */
    record Key(Layout layout, long seed, MethodChoice choice) {
        static Key of(Revision revision, MethodChoice choice) {
            Layout layout =
                    revision.layout() == Layout.FILE ? Shapes.resembled(revision.instance()) : revision.layout();
            long seed = revision.layout() == Layout.RANDOM ? revision.seed() : Layout.DEFAULT_SEED;
            return new Key(layout, seed, choice);
        }
    }

    private final Worker worker;
    final Signal changed = new Signal();
    private final Map<Key, Ratios> cache = new HashMap<>();
    private Supplier<Suite> suite = new Lazy<>(Suite::builtIn);
    private @Nullable Key requested;

    SuiteRatios(Jobs jobs) {
        this.worker = jobs.worker("Solving the suite");
        worker.onGivenUp(() -> {
            requested = null;
            changed.fire();
        });
    }

    /** Replaces the cache with an experiment's results, so that the histogram shows that experiment's suite. */
    public void adopt(MethodChoice choice, Results results) {
        Experiment experiment = results.experiment();
        stop();
        suite = experiment::suite;
        cache.clear();
        for (Layout layout : Layout.OF_THE_PAPER) {
            Stream<Double> ratios =
                    results.rows().stream().map(row -> row.cell(layout).first().costRatio());
            cache.put(new Key(layout, experiment.seed(), choice), new Ratios(ratios.toList()));
        }
        changed.fire();
    }

    void update(Key key) {
        if (!key.equals(requested) && !cache.containsKey(key)) {
            Suite current = suite.get();
            requested = key;
            worker.submit(job -> current.ratios(key.layout(), key.seed(), key.choice()::costRatio, job), ratios -> {
                cache.put(key, ratios);
                changed.fire();
            });
        }
    }

    void stop() {
        worker.stop();
        requested = null;
    }

    /** Returns the histogram with the current instance marked, unless it has a capacity, which the suite lacks. */
    Histogram histogram(Key key, Optional<Contest> contest) {
        MethodChoice method = key.choice();
        Predicate<Contest> comparable = each -> each.chosen().choice().equals(method)
                && !each.instance().cargo().limited();
        OptionalDouble ratio = contest.filter(comparable).stream()
                .mapToDouble(Contest::costRatio)
                .findFirst();
        String state = cache.containsKey(key) ? "" : worker.busy().get() ? ": solving…" : ": not solved";
        String title = suite.get().name() + ", " + key.layout().title().toLowerCase(Locale.ROOT) + state;
        Ratios ratios = cache.getOrDefault(key, Histogram.NONE);
        return Histogram.marking(method.name(), method.yardstick().name(), ratio, title, ratios);
    }
}
