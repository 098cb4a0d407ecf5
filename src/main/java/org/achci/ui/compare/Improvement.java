package org.achci.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.scene.Comparison;
import org.achci.scene.Edit;
import org.achci.scene.GivenTours;
import org.achci.scene.Scene;
import org.achci.solve.Result;
import org.achci.solve.improve.Budget;
import org.achci.solve.improve.Improver;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Worker;

/** Local search in the window. It puts its best tour so far into the scene, and keeps the curve of its cost. */
public final class Improvement {
    /** The instance that is searched, and the last tour that the search gave to the scene. */
    private record Search(Instance instance, GivenTours.Improved best) {}

    private final Workspace workspace;
    private final ObjectProperty<Comparison> comparison;
    private final Worker worker;
    private final List<Point> curve = new ArrayList<>();
    private Optional<Search> search = Optional.empty();
    private long runs;

    Improvement(Workspace workspace, ObjectProperty<Comparison> comparison) {
        this.workspace = workspace;
        this.comparison = comparison;
        this.worker = workspace.jobs().worker("Improving");
        OnChange.of(worker.busy()).run(workspace.current()::refresh);
    }

    public ReadOnlyBooleanProperty running() {
        return worker.busy();
    }

    /** Stops the search, and keeps the best tour so far. */
    public void stop() {
        worker.stop();
    }

    /** The best cost (y) against the seconds spent (x). */
    List<Point> curve() {
        return List.copyOf(curve);
    }

    /** Starts from a tour, whose name is {@code origin}. */
    void start(Tour tour, String origin) {
        Instance instance = workspace.document().instance();
        Result start = Result.of(instance, tour);
        long seed = ++runs;
        // The budget is long enough to watch, and for the annealing to cool properly.
        Budget budget = new Budget.Seconds(Math.max(2, Math.min(60, instance.size() / 25.0)));
        curve.clear();
        record(instance, origin, start, 0);
        worker.submit(
                job -> Improver.improve(instance, start, seed, budget, (sofar, seconds, spent) -> {
                    job.report(spent);
                    worker.publish(job, () -> record(instance, origin, sofar, seconds));
                    return true;
                }),
                result -> {});
    }

    /** Ends the search and drops its curve once the scene has other costs, or another improved tour. */
    void stopIfOutdated() {
        Scene scene = workspace.scene();
        Predicate<Search> outdated =
                each -> Edit.between(each.instance(), scene.instance()).affectsTours()
                        || !scene.comparison().tours().improved().equals(Optional.of(each.best()));
        if (search.filter(outdated).isPresent()) {
            search = Optional.empty();
            curve.clear();
            worker.stop();
        }
    }

    private void record(Instance instance, String origin, Result best, double seconds) {
        int size = curve.size();
        if (size > 1 && curve.get(size - 2).y() == best.cost()) {
            curve.remove(size - 1);
        }
        curve.add(new Point(seconds, best.cost()));
        GivenTours.Improved improved = new GivenTours.Improved(best.tour(), origin);
        search = Optional.of(new Search(instance, improved));
        comparison.set(comparison.get().withTours(comparison.get().tours().withImproved(improved)));
        workspace.current().refresh();
    }
}
