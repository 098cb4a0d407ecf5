package org.achci.ui.document;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.problem.Instance;
import org.achci.solve.Method;
import org.achci.solve.Solution;
import org.achci.ui.work.Job;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Worker;

/** Keeps the document solved, off the UI thread. */
public final class LiveSolution {
    /** Up to here a solve takes a frame or so, and a change is shown together with its solution, without flicker. */
    private static final int MOST_NODES_TO_WAIT_FOR = 1_000;

    private final Document document;
    private final Worker worker;
    private final ObjectProperty<SolvedState> shown;

    public LiveSolution(Document document, Jobs jobs) {
        this.document = document;
        this.worker = jobs.worker("Solving");
        this.shown = new SimpleObjectProperty<>(unsolved());
        worker.onGivenUp(() -> shown.set(unsolved()));
        OnChange.runNowToo(this::solve, document.revisionProperty(), document.method());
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

    public ReadOnlyBooleanProperty solving() {
        return worker.busy();
    }

    /** Solves the document as it stands. Only after a Cancel does anyone need to ask. */
    public void solve() {
        Instance instance = document.instance();
        Method method = document.method().get();
        int generation = document.generation();
        boolean large = instance.size() > MOST_NODES_TO_WAIT_FOR;
        if (large) {
            shown.set(new SolvedState(
                    generation,
                    instance,
                    shown().solution()
                            .filter(old -> shown().generation() == generation
                                    && old.trace().method().equals(method)
                                    && (document.dragging().get()
                                            ? old.instance().size() == instance.size()
                                            : old.instance().sameConstraintsAs(instance)))));
        }
        Function<Job, Solution> work = job -> Solution.of(instance, method, job);
        Consumer<Solution> onDone = solution ->
                shown.set(new SolvedState(generation, large ? document.instance() : instance, Optional.of(solution)));
        if (document.dragging().get()
                && shown().solution()
                        .filter(old -> old.instance().size() == instance.size())
                        .isPresent()) {
            worker.follow(work, onDone);
        } else {
            worker.submit(work, onDone);
        }
    }

    private SolvedState unsolved() {
        return new SolvedState(document.generation(), document.instance(), Optional.empty());
    }
}
