package org.achci.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.solve.Result;
import org.achci.solve.improve.Budget;
import org.achci.solve.improve.Improver;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Signal;
import org.achci.ui.work.Worker;

/** Local search in the window: its best tour so far, and the curve of its cost. */
public final class Improvement {
    private final Worker worker;
    final Signal changed = new Signal();

    /** The best cost (y) against the seconds spent (x). */
    final List<Point> curve = new ArrayList<>();

    private Optional<Tour> tour = Optional.empty();
    private String origin = "";
    private long runs;

    Improvement(Jobs jobs) {
        this.worker = jobs.worker("Improving");
    }

    public ReadOnlyBooleanProperty running() {
        return worker.busy();
    }

    /** Stops the search, and keeps the best tour so far. */
    public void stop() {
        worker.stop();
    }

    Optional<Tour> tour() {
        return tour;
    }

    /** Returns the name of the tour that the search started from, for use inside a sentence. */
    String origin() {
        return origin;
    }

    void start(Instance instance, Result start, String newOrigin) {
        origin = newOrigin;
        long seed = ++runs;
        // Long enough to watch, and for the search to cool properly.
        Budget budget = new Budget.Seconds(Math.max(2, Math.min(60, instance.size() / 25.0)));
        curve.clear();
        worker.submit(
                job -> Improver.improve(instance, start, seed, budget, (sofar, seconds, spent) -> {
                    job.report(spent);
                    worker.publish(job, () -> record(sofar, seconds));
                    return true;
                }),
                result -> changed.fire());
        record(start, 0);
    }

    /**
     * Stops the search, clears its curve, whose costs are out of date, and shows the given tour as the improved one.
     */
    void reset(Optional<Tour> kept, String keptOrigin) {
        worker.stop();
        curve.clear();
        tour = kept;
        origin = keptOrigin;
        changed.fire();
    }

    private void record(Result best, double seconds) {
        int size = curve.size();
        if (size > 1 && curve.get(size - 2).y() == best.cost()) {
            curve.remove(size - 1);
        }
        curve.add(new Point(seconds, best.cost()));
        tour = Optional.of(best.tour());
        changed.fire();
    }
}
