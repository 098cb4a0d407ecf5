package org.achci.ui.document;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.achci.explore.Change;
import org.achci.method.Contest;
import org.achci.method.MethodChoice;
import org.achci.problem.Instance;
import org.achci.scene.Edit;
import org.achci.ui.work.Events;
import org.achci.ui.work.Job;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Worker;

/** Keeps the document solved by the selected method, off the UI thread. */
public final class LiveSolution {
    /**
     * Up to this size a solve takes about one frame, so an edit is shown together with its solution, without flicker.
     */
    private static final int MOST_NODES_TO_WAIT_FOR = 1_000;

    private static final int MOST_NODES_TO_WAIT_FOR_IF_TIDIED = 200;

    private final Document document;
    private final Worker worker;
    private final Baseline baseline;
    private final ObjectProperty<MethodChoice> choice = new SimpleObjectProperty<>(MethodChoice.PAPER);
    private final Events<Edit> changes = new Events<>();
    private SolvedState shown;

    public LiveSolution(Document document, Jobs jobs) {
        this.document = document;
        this.worker = jobs.worker("Solving");
        this.baseline = new Baseline(document);
        this.shown = unsolved();
        worker.onGivenUp(() -> show(unsolved()));
        document.onEdit(this::follow);
        OnChange.of(choice).runNowToo(this::solve);
        // The last position of a drag need not wait for the solve of an earlier one.
        OnChange.of(document.dragging()).run(() -> {
            if (!document.dragging().get() && worker.busy().get()) {
                solve();
            }
        });
    }

    public ObjectProperty<MethodChoice> choice() {
        return choice;
    }

    public Baseline baseline() {
        return baseline;
    }

    public SolvedState shown() {
        return shown;
    }

    /** Returns the displayed result, or empty if there is none or a newer one is being computed. */
    public Optional<Contest> settled() {
        return shown.contest().filter(contest -> !worker.busy().get());
    }

    /**
     * Adds a listener for each newly displayed state. The edit it receives is the difference from the previous state,
     * which may cover several of the document's edits, or be of kind NOTHING if only the solution is new.
     */
    public void onShown(Consumer<Edit> listener) {
        changes.subscribe(listener);
    }

    public ReadOnlyBooleanProperty solving() {
        return worker.busy();
    }

    /** Solves the document as it stands. This happens by itself, except after the user has cancelled a solve. */
    public void solve() {
        Instance instance = document.instance();
        MethodChoice chosen = choice.get();
        boolean slow = instance.size() > (chosen.tidied() ? MOST_NODES_TO_WAIT_FOR_IF_TIDIED : MOST_NODES_TO_WAIT_FOR);
        Optional<Instance> before = baseline.before();
        Optional<Contest> known = shown.contests()
                .filter(contest -> contest.asked().equals(chosen) && before.equals(Optional.of(contest.instance())))
                .findFirst();
        // The change is worked out with the contest, so that the two are always shown together.
        Function<Job, SolvedState> work = job -> {
            Contest contest = Contest.of(instance, chosen, job);
            Optional<Change> change =
                    before.map(earlier -> Change.of(known.orElseGet(() -> Contest.of(earlier, chosen, job)), contest));
            return new SolvedState(instance, Optional.of(contest), change);
        };
        boolean standsIn = shown.contest().filter(this::canStayOnScreen).isPresent();
        if (slow) {
            show(standsIn ? withLatestPositions(shown) : unsolved());
        }
        worker.request(
                document.dragging().get() && standsIn,
                work,
                solved -> show(slow ? withLatestPositions(solved) : solved));
    }

    private SolvedState withLatestPositions(SolvedState solved) {
        return new SolvedState(document.instance(), solved.contest(), solved.change());
    }

    private void follow(Edit edit) {
        if (edit.kind() == Edit.Kind.OPENED) {
            shown = unsolved();
            changes.fire(edit);
            choice.set(choice.get().withTidying(false));
        }
        solve();
    }

    /** Whether an earlier result may stay on screen until the next one is ready. */
    private boolean canStayOnScreen(Contest earlier) {
        Edit edit = Edit.between(earlier.instance(), document.instance());
        return earlier.asked().equals(choice.get())
                && (document.dragging().get() ? edit.keepsNodes() : edit.keepsTours());
    }

    private void show(SolvedState next) {
        Edit edit = Edit.between(shown.instance(), next.instance());
        shown = next;
        changes.fire(edit);
    }

    private SolvedState unsolved() {
        return new SolvedState(document.instance(), Optional.empty(), Optional.empty());
    }
}
