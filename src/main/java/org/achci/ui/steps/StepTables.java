package org.achci.ui.steps;

import java.util.Optional;
import java.util.function.Supplier;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.solve.Progress;
import org.achci.ui.work.Derived;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Lazy;

/** Supplies the table of candidates for the step on show. */
final class StepTables {
    /** Up to this size a table takes less than a frame, so it is worked out with its picture. */
    private static final int MOST_NODES_TO_WAIT_FOR = 2_000;

    /** A drag makes a new table for every frame, so beyond this size it has none. */
    private static final int MOST_NODES_IN_A_DRAG = 400;

    /** A position of a run. */
    record Step(Walkthrough run, int position) {
        private Candidates table(Progress progress) {
            return position == run.last()
                    ? Candidates.visitingOrder(run.instance(), run.result().tour())
                    : run.decision(position).orElseThrow().candidates(progress);
        }
    }

    private final Derived<Step, Candidates> slow;
    private Optional<Step> quickStep = Optional.empty();
    private Supplier<Optional<Candidates>> quick = Optional::empty;

    StepTables(Jobs jobs, Runnable onReady) {
        slow = new Derived<>(jobs.worker("Ranking the candidates"), (step, job, onDraft) -> step.table(job), onReady);
    }

    /** Says which step is on show, if its table is wanted. */
    void want(Optional<Step> wanted, boolean dragging) {
        Optional<Step> step = wanted.filter(
                        each -> each.position() == each.run().last()
                                || !each.run().decision(each.position()).isEmpty())
                .filter(each -> !dragging || each.run().instance().size() <= MOST_NODES_IN_A_DRAG);
        Optional<Step> small = step.filter(each -> each.run().instance().size() <= MOST_NODES_TO_WAIT_FOR);
        slow.want(step.filter(each -> small.isEmpty()));
        if (!small.equals(quickStep)) {
            quickStep = small;
            quick = new Lazy<>(() -> small.map(each -> each.table(Progress.NONE)));
        }
    }

    /** The table of that step and of no other. A large one is empty until it is ready. Any thread may run the supplier. */
    Supplier<Optional<Candidates>> table() {
        Optional<Candidates> ready = slow.current();
        return ready.isPresent() ? () -> ready : quick;
    }
}
