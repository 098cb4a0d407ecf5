package org.achci.ui.compare;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.achci.experiment.Experiment;
import org.achci.experiment.Ratios;
import org.achci.experiment.Results;
import org.achci.experiment.Suite;
import org.achci.figure.chart.Histogram;
import org.achci.method.Contest;
import org.achci.method.Selection;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.ui.document.Revision;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Lazy;
import org.achci.ui.work.Signal;
import org.achci.ui.work.Worker;
import org.jspecify.annotations.Nullable;

/** The cost ratios behind the histogram: a cache of the suite's, by layout and method. */
public final class SuiteRatios {
    /** Own constraints count as one of the paper's central layouts if this share of them points that way. */
    private static final double CLEAR_MAJORITY = 0.75;

    /** What the suite is solved with. */
    record Key(Layout layout, long seed, Selection selection) {
        static Key of(Revision revision, Selection selection) {
            Layout layout = revision.layout() == Layout.FILE ? resembled(revision.instance()) : revision.layout();
            return new Key(
                    layout, revision.layout() == Layout.RANDOM ? revision.seed() : Layout.DEFAULT_SEED, selection);
        }
    }

    private final Worker worker;
    private final Signal changed = new Signal();
    private final Map<Key, Ratios> known = new HashMap<>();
    private Supplier<Suite> suite = new Lazy<>(Suite::builtIn);
    private @Nullable Key asked;

    SuiteRatios(Jobs jobs) {
        this.worker = jobs.worker("Solving the suite");
        worker.onGivenUp(() -> {
            asked = null;
            changed.fire();
        });
    }

    /** The layout that is most like an instance's own constraints, which a suite does not have. */
    static Layout resembled(Instance instance) {
        if (instance.precedence().arcCount() == 0) {
            return Layout.NONE;
        }
        Point centre = Point.centroid(instance.geometry().positions());
        double inwards = (double) instance.precedence()
                        .arcs()
                        .filter(arc -> instance.position(arc.parent()).distanceTo(centre)
                                > instance.position(arc.child()).distanceTo(centre))
                        .count()
                / instance.precedence().arcCount();
        return inwards >= CLEAR_MAJORITY
                ? Layout.CENTRAL_CHILDREN
                : inwards <= 1 - CLEAR_MAJORITY ? Layout.CENTRAL_PARENTS : Layout.RANDOM;
    }

    /** From now on the histogram is of the suite that an experiment ran. */
    public void adopt(Selection selection, Results results) {
        Experiment experiment = results.experiment();
        stop();
        suite = experiment::suite;
        known.clear();
        for (Layout layout : Layout.OF_THE_PAPER) {
            known.put(
                    new Key(layout, experiment.seed(), selection),
                    new Ratios(results.rows().stream()
                            .map(row -> row.cell(layout).first().costRatio())
                            .toList()));
        }
        changed.fire();
    }

    Signal changed() {
        return changed;
    }

    void update(Key key) {
        if (!key.equals(asked) && !known.containsKey(key)) {
            Suite current = suite.get();
            asked = key;
            worker.submit(job -> current.ratios(key.layout(), key.seed(), key.selection()::costRatio, job), ratios -> {
                known.put(key, ratios);
                changed.fire();
            });
        }
    }

    void stop() {
        worker.stop();
        asked = null;
    }

    /** The suite has no capacity, so an instance with one is not marked among it. */
    Histogram histogram(Key key, Optional<Contest> contest) {
        return Histogram.marking(
                key.selection().name(),
                key.selection().yardstick().name(),
                contest.stream()
                        .filter(each -> each.chosen().selection().equals(key.selection())
                                && !each.instance().cargo().limited())
                        .mapToDouble(Contest::costRatio)
                        .findFirst(),
                suite.get().name() + ", " + key.layout().title().toLowerCase(Locale.ROOT)
                        + (known.containsKey(key) ? "" : worker.busy().get() ? ": solving…" : ": not solved"),
                known.getOrDefault(key, Histogram.NONE));
    }
}
