package org.achci.ui.compare;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.achci.figure.walkthrough.Construction;
import org.achci.method.MethodChoice;
import org.achci.method.Methods;
import org.achci.method.Solved;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.scene.Contender;
import org.achci.solve.Optimum;
import org.achci.solve.Result;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.document.SolvedState;

/** Supplies a side with its chosen tour, and solves for it only if it is not known yet. */
final class TourSources {
    private final Workspace workspace;
    private final OwnTour own;
    private final Improvement improvement;

    /** The tour that was read from a file, if any. */
    Optional<Tour> opened = Optional.empty();

    TourSources(Workspace workspace, OwnTour own, Improvement improvement) {
        this.workspace = workspace;
        this.own = own;
        this.improvement = improvement;
    }

    void supply(Side side) {
        Contender contender = side.contender().get();
        if (contender instanceof Contender.OfMethod method) {
            supply(side, method.choice(), solved -> solved.run().kept());
        } else if (contender instanceof Contender.OfDirection one) {
            supply(side, one.choice(), solved -> solved.construction(Optional.of(one.direction())));
        } else {
            supply(side, (Contender.Other) contender);
        }
    }

    private void supply(Side side, MethodChoice choice, Function<Solved, Construction> which) {
        SolvedState shown = workspace.shown();
        Function<Solved, SideTour> tour = solved -> SideTour.of(solved.run().instance(), which.apply(solved));
        MethodChoice chosen = workspace.choice().get();
        if (choice.equals(chosen) || choice.equals(chosen.yardstick())) {
            // These two are solved anyway, for Steps and for the status line.
            side.show(shown.contest().stream()
                    .flatMap(contest -> choice.equals(contest.asked())
                            ? Stream.of(contest.chosen())
                            : Stream.of(contest.yardstick())
                                    .filter(solved -> solved.choice().equals(choice)))
                    .findFirst()
                    .map(tour)
                    .orElse(SideTour.none(workspace.live().solving().get() ? "Solving…" : "Not solved")));
        } else {
            side.compute(job -> tour.apply(choice.tell(shown.instance(), job)), workspace.dragging());
        }
    }

    private void supply(Side side, Contender.Other other) {
        Instance instance = workspace.shown().instance();
        switch (other) {
            case OWN -> side.show(own.entry());
            case IMPROVED ->
                side.show(improvement
                        .tour()
                        .map(tour -> SideTour.of(Result.of(instance, tour)))
                        .orElse(SideTour.none(improvement.running().get() ? "Solving…" : "Press Improve")));
            case OPENED ->
                side.show(opened.map(tour -> SideTour.checked(instance, tour))
                        .orElse(SideTour.none("Open a .tour file to see it here")));
            case BEST -> side.compute(job -> SideTour.of(Methods.best(instance, job)), workspace.dragging());
            case OPTIMUM ->
                side.compute(
                        job -> Optimum.within(instance, Optimum.MOST_STATES)
                                ? SideTour.of(Optimum.solve(instance, job))
                                : SideTour.none("Too large to prove: the limit is " + Optimum.limitFor(instance)),
                        workspace.dragging());
        }
    }
}
