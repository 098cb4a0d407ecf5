package org.achci.ui.compare;

import java.util.Optional;
import org.achci.figure.scene.TidyWalkthrough;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Achci;
import org.achci.solve.Direction;
import org.achci.solve.Heuristic;
import org.achci.solve.Method;
import org.achci.solve.Optimum;
import org.achci.solve.PairInsertion;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Solution;
import org.achci.solve.Tidying;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.document.SolvedState;

/** Gets a side the tour that it has chosen: from what is known already, or by solving. */
final class TourSources {
    private final Workspace workspace;
    private final OwnTour own;
    private final Improvement improvement;
    private Optional<Tour> opened = Optional.empty();

    TourSources(Workspace workspace, OwnTour own, Improvement improvement) {
        this.workspace = workspace;
        this.own = own;
        this.improvement = improvement;
    }

    /** Sets the tour that came from a file. */
    void setOpened(Optional<Tour> tour) {
        opened = tour;
    }

    void supply(Side side) {
        SolvedState shown = workspace.live().shown();
        Instance instance = shown.instance();
        Optional<Solution> solution = shown.solution();
        Method method = side.contender().get().method();
        boolean dragging = workspace.document().dragging().get();
        SideTour unsolved = SideTour.none(workspace.live().solving().get() ? "Solving…" : "Not solved");

        switch (side.kind()) {
            case ACHCI ->
                side.show(solution.map(each -> SideTour.of(each.trace())).orElse(unsolved));
            case CCW ->
                side.show(solution.map(each -> SideTour.of(each.trace(), Direction.CCW))
                        .orElse(unsolved));
            case CW ->
                side.show(solution.map(each -> SideTour.of(each.trace(), Direction.CW))
                        .orElse(unsolved));
            case NN -> side.show(solution.map(each -> SideTour.of(each.nn())).orElse(unsolved));
            case PAIRS ->
                side.compute(
                        job -> SideTour.of(PairInsertion.solve(instance, job).result()), dragging);
            case TIDIED -> {
                if (workspace.document().tidying().get().isPresent()) {
                    side.show(shown.run()
                            .filter(TidyWalkthrough.class::isInstance)
                            .map(run -> SideTour.of(run.result()))
                            .orElse(unsolved));
                } else {
                    Heuristic heuristic = workspace.document().heuristic().get();
                    side.compute(
                            job -> solution.map(each -> tidied(each, heuristic, job))
                                    .orElse(unsolved),
                            dragging);
                }
            }
            case OWN -> side.show(own.entry());
            case IMPROVED ->
                side.show(improvement
                        .tour()
                        .map(tour -> SideTour.of(Result.of(instance, tour)))
                        .orElse(SideTour.none(improvement.running().get() ? "Solving…" : "Press Improve")));
            case OPENED ->
                side.show(opened.map(tour -> SideTour.checked(instance, tour))
                        .orElse(SideTour.none("Open a .tour file to see it here")));
            case BEST ->
                side.compute(
                        job -> solution.map(each -> SideTour.of(each.bestOfAll(job)))
                                .orElse(unsolved),
                        dragging);
            case VARIANT -> side.compute(job -> SideTour.of(Achci.solve(instance, method, job)), dragging);
            case OPTIMUM ->
                side.compute(
                        job -> Optimum.within(instance, Optimum.MOST_STATES)
                                ? SideTour.of(Optimum.solve(instance, job))
                                : SideTour.none("Too large to prove: the limit is " + Optimum.limitFor(instance)),
                        dragging);
        }
    }

    private static SideTour tidied(Solution solution, Heuristic heuristic, Progress progress) {
        Tour start = solution.feasible(heuristic, progress.part(0, 0)).tour();
        return SideTour.of(Tidying.of(solution.instance(), start, progress).result());
    }
}
