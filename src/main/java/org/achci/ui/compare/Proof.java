package org.achci.ui.compare;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.achci.problem.Instance;
import org.achci.solve.Optimum;
import org.achci.solve.Result;
import org.achci.ui.work.Job;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Worker;

/** Computes the optimum in the background for instances so small that it can be shown without being asked for. */
final class Proof {
    /** The dynamic program handles this many states in a few milliseconds. */
    private static final int CHEAP_STATES = 60_000;

    private final Worker worker;
    final ObjectProperty<Optional<Result>> optimum = new SimpleObjectProperty<>(Optional.empty());

    Proof(Jobs jobs) {
        this.worker = jobs.worker("");
    }

    /** During a drag the last optimum stays until the next is ready. */
    void attempt(Instance instance, boolean dragging) {
        Function<Job, Optional<Result>> work = job ->
                Optimum.within(instance, CHEAP_STATES) ? Optional.of(Optimum.solve(instance, job)) : Optional.empty();
        if (!dragging) {
            forget();
        }
        worker.request(dragging, work, optimum::set);
    }

    void forget() {
        worker.stop();
        optimum.set(Optional.empty());
    }
}
