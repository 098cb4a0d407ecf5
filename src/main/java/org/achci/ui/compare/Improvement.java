package org.achci.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.solve.Result;
import org.achci.solve.Solution;
import org.achci.solve.improve.Budget;
import org.achci.solve.improve.Improver;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Signal;
import org.achci.ui.work.Worker;

/** Local search in the window: its best tour so far, and the curve of its cost. */
public final class Improvement {
    private final Worker worker;
    private final Signal changed = new Signal();
    private final List<Point> curve = new ArrayList<>();
    private Optional<Tour> tour = Optional.empty();
    private long runs;

    Improvement(Jobs jobs) {
        this.worker = jobs.worker("Improving");
    }

    public ReadOnlyBooleanProperty running() {
        return worker.busy();
    }

    /** The best tour so far stays. */
    public void stop() {
        worker.stop();
    }

    Signal changed() {
        return changed;
    }

    Optional<Tour> tour() {
        return tour;
    }

    /** Seconds and cost. */
    List<Point> curve() {
        return List.copyOf(curve);
    }

    /** Starts from the best of all methods, or from the last run's tour if that is better. */
    void start(Solution solution) {
        Instance instance = solution.instance();
        Optional<Tour> earlier = tour;
        long seed = ++runs;
        // Long enough to watch, and for the search to cool properly.
        Budget budget = new Budget.Seconds(Math.max(2, Math.min(60, instance.size() / 25.0)));
        curve.clear();
        worker.submit(
                job -> {
                    Result best = solution.bestOfAll(job.part(0, 0));
                    Result start = earlier.map(each -> best.orCheaper(Result.of(instance, each)))
                            .orElse(best);
                    worker.publish(job, () -> record(start, 0));
                    return Improver.improve(instance, start, seed, budget, (sofar, seconds, spent) -> {
                        job.report(spent);
                        worker.publish(job, () -> record(sofar, seconds));
                        return true;
                    });
                },
                result -> changed.fire());
    }

    /** After a move the tour is still a tour, but the search and its curve are about other costs. */
    void outdate(boolean keepTour) {
        worker.stop();
        curve.clear();
        tour = tour.filter(each -> keepTour);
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
