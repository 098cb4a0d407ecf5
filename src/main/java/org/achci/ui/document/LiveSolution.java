package org.achci.ui.document;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.figure.scene.TidyWalkthrough;
import org.achci.figure.scene.Walkthrough;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Heuristic;
import org.achci.solve.Method;
import org.achci.solve.Solution;
import org.achci.solve.Tidying;
import org.achci.ui.work.Job;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Signal;
import org.achci.ui.work.Worker;

/** Keeps the document solved, off the UI thread. */
public final class LiveSolution {
    /** Up to here a solve takes a frame or so, and a change is shown together with its solution, without flicker. */
    private static final int MOST_NODES_TO_WAIT_FOR = 1_000;

    private final Document document;
    private final Worker worker;
    private final ObjectProperty<SolvedState> shown;
    private final Signal opened = new Signal();

    public LiveSolution(Document document, Jobs jobs) {
        this.document = document;
        this.worker = jobs.worker("Solving");
        this.shown = new SimpleObjectProperty<>(unsolved());
        worker.onGivenUp(() -> shown.set(unsolved()));
        OnChange.runNowToo(
                this::solve, document.revisionProperty(), document.method(), document.heuristic(), document.tidying());
        OnChange.run(this::startAfresh, document.opened());
        // The last position of a drag need not wait for the solve of an earlier one.
        OnChange.run(
                () -> {
                    if (!document.dragging().get() && worker.busy().get()) {
                        solve();
                    }
                },
                document.dragging());
    }

    public ObservableValue<SolvedState> shownProperty() {
        return shown;
    }

    public SolvedState shown() {
        return shown.get();
    }

    /** Fires when the instance on show has become another one, rather than an edit of the last. */
    public Signal opened() {
        return opened;
    }

    public ReadOnlyBooleanProperty solving() {
        return worker.busy();
    }

    /** Solves the document as it stands. Only after a Cancel does anyone need to ask. */
    public void solve() {
        Instance instance = document.instance();
        Method method = document.method().get();
        boolean large = instance.size() > MOST_NODES_TO_WAIT_FOR;
        if (large) {
            shown.set(
                    shown().solution().filter(this::canStandIn).isPresent()
                            ? new SolvedState(instance, shown().solution(), shown().run())
                            : unsolved());
        }
        Heuristic heuristic = document.heuristic().get();
        Optional<Tour> untidy = document.tidying().get();
        Function<Job, SolvedState> work = job -> {
            Solution solution = Solution.of(instance, method, job);
            return new SolvedState(
                    instance,
                    Optional.of(solution),
                    Optional.of(untidy.<Walkthrough>map(tour -> new TidyWalkthrough(Tidying.of(instance, tour, job)))
                            .orElseGet(() -> Walkthrough.of(solution, heuristic, job))));
        };
        Consumer<SolvedState> onDone = solved ->
                shown.set(large ? new SolvedState(document.instance(), solved.solution(), solved.run()) : solved);
        if (document.dragging().get()
                && shown().solution().filter(this::canStandIn).isPresent()) {
            worker.follow(work, onDone);
        } else {
            worker.submit(work, onDone);
        }
    }

    /** Whether an earlier solution may stay on show until the next is ready. */
    private boolean canStandIn(Solution earlier) {
        Instance instance = document.instance();
        if (!earlier.trace().method().equals(document.method().get())) {
            return false;
        }
        return document.dragging().get()
                ? earlier.instance().size() == instance.size()
                : earlier.instance().sameConstraintsAs(instance);
    }

    private void startAfresh() {
        if (worker.busy().get()) {
            shown.set(unsolved());
        }
        opened.fire();
    }

    private SolvedState unsolved() {
        return new SolvedState(document.instance(), Optional.empty(), Optional.empty());
    }
}
