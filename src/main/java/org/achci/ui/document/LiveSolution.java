package org.achci.ui.document;

import java.util.Optional;
import org.achci.explore.Change;
import org.achci.figure.paint.Detail;
import org.achci.method.Contest;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;
import org.achci.scene.Edit;
import org.achci.scene.Scene;
import org.achci.solve.Progress;
import org.achci.ui.work.Derived;
import org.achci.ui.work.Job;
import org.achci.ui.work.Jobs;

/** Keeps the scene's instance solved by its method, off the UI thread. */
public final class LiveSolution {
    /** Up to this size a solve takes about one frame, so an edit is shown together with its solution, without flicker. */
    private static final int MOST_NODES_TO_WAIT_FOR = 1_000;

    private static final int MOST_NODES_TO_WAIT_FOR_IF_TIDIED = 200;

    private record Problem(Instance instance, TourMethod choice, Optional<Instance> before, boolean why) {
        boolean quick() {
            return instance.size() <= (choice.tidied() ? MOST_NODES_TO_WAIT_FOR_IF_TIDIED : MOST_NODES_TO_WAIT_FOR);
        }

        /** Whether the solution of an earlier problem may stay on screen until this one's is ready. */
        boolean resembles(Problem earlier, boolean dragging) {
            Edit edit = Edit.between(earlier.instance, instance);
            // Two files may have the same labels and constraints, but they then differ in both name and positions.
            boolean sameFile = earlier.instance.name().equals(instance.name()) || !edit.affectsTours();
            return earlier.choice.equals(choice) && sameFile && (dragging ? edit.keepsNodes() : edit.keepsTours());
        }
    }

    private final CurrentScene current;
    private final Document document;
    private final Derived<Problem, SolvedState> solution;
    private boolean catchingUp;

    /** The solver's thread reads this too, for the contests that it need not solve again. */
    private volatile SolvedState shown;

    public LiveSolution(CurrentScene current, Document document, Jobs jobs) {
        this.current = current;
        this.document = document;
        this.shown = SolvedState.unsolved(document.instance());
        this.solution =
                new Derived<>(jobs.worker("Solving"), (problem, job, onDraft) -> solve(problem, job), current::refresh);
        current.follow(this::refresh);
    }

    public SolvedState shown() {
        return shown;
    }

    /** Returns the solution of the scene as it stands, or empty while there is none. */
    public Optional<Contest> settled() {
        return solution.current().flatMap(SolvedState::contest);
    }

    public boolean solving() {
        return solution.pending();
    }

    /**
     * Whether {@link #shown} belongs to an earlier scene, while the present one is being solved and will be ready in a
     * moment. It may have other nodes, so the views keep what they show until then.
     */
    public boolean catchingUp() {
        return catchingUp;
    }

    /** Solves again after the user has cancelled. */
    public void retry() {
        solution.retry();
    }

    private void refresh() {
        Scene scene = current.get();
        boolean dragging = document.dragging().get();
        Problem problem = new Problem(
                scene.instance(), scene.choice(), scene.before(), scene.view().shows(Detail.WHY));
        Optional<SolvedState> standIn = solution.latest(earlier -> problem.resembles(earlier, dragging));
        boolean streaming = dragging && standIn.isPresent();
        solution.want(Optional.of(problem), streaming);
        catchingUp = solution.pending() && problem.quick() && !streaming;
        if (!solution.pending()) {
            shown = solution.current().orElseGet(() -> SolvedState.unsolved(scene.instance()));
        } else if (!catchingUp) {
            shown = standIn.map(last -> problem.quick()
                            ? last
                            : new SolvedState(
                                    scene.instance(),
                                    last.contest(),
                                    last.change()
                                            .filter(change -> problem.before().isPresent()),
                                    last.why()))
                    .orElseGet(() -> SolvedState.unsolved(scene.instance()));
        }
    }

    /** Returns a contest that is on show, or else solves it. Any thread may call it. */
    public Contest contestOn(Instance instance, TourMethod choice, Progress progress) {
        return shown.contests()
                .filter(contest ->
                        contest.asked().equals(choice) && contest.instance().equals(instance))
                .findFirst()
                .orElseGet(() -> Contest.of(instance, choice, progress));
    }

    /** The change and the forced detours are worked out with the contest, so that they are always shown together. */
    private SolvedState solve(Problem problem, Job job) {
        Optional<Contest> before =
                problem.before().map(earlier -> contestOn(earlier, problem.choice(), job.part(0, 0)));
        Contest contest = contestOn(problem.instance(), problem.choice(), job);
        return new SolvedState(
                problem.instance(),
                Optional.of(contest),
                before.map(earlier -> Change.of(earlier, contest)),
                problem.why() ? contest.why(job.part(1, 1)) : Optional.empty());
    }
}
