package org.achci.ui.compare;

import java.util.Optional;
import java.util.function.Predicate;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.method.MethodChoice;
import org.achci.method.Methods;
import org.achci.method.Solved;
import org.achci.problem.Instance;
import org.achci.scene.Contender;
import org.achci.scene.Detail;
import org.achci.scene.Edit;
import org.achci.scene.GivenTours;
import org.achci.scene.Scene;
import org.achci.scene.Side;
import org.achci.solve.Optimum;
import org.achci.solve.Result;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.work.Derived;
import org.achci.ui.work.Job;

/** Supplies one side of Compare with its tour, and solves for it only if the window does not have it anyway. */
final class TourSource {
    private record Request(Instance instance, Contender contender, boolean why) {}

    private final Workspace workspace;
    private final Side side;
    private final Derived<Request, SideTour> solution;

    TourSource(Workspace workspace, Side side) {
        this.workspace = workspace;
        this.side = side;
        this.solution = workspace.derive("Solving", TourSource::solve);
    }

    void want(boolean onShow) {
        solution.want(onShow && atHand().isEmpty() ? Optional.of(request()) : Optional.empty(), workspace.dragging());
    }

    /** During a drag the last tour stays on show until the next is ready. */
    SideTour tour() {
        Request request = request();
        Predicate<Request> standsIn = earlier -> workspace.dragging()
                && earlier.contender().equals(request.contender())
                && Edit.between(earlier.instance(), request.instance()).keepsNodes();
        return atHand().or(solution::current)
                .or(() -> solution.latest(standsIn))
                .orElseGet(() -> missing(solution.pending()));
    }

    private Request request() {
        Instance instance = workspace.shown().instance();
        Contender contender = workspace.scene().comparison().on(side);
        boolean why = workspace.scene().view().shows(Detail.WHY)
                && contender.obstacleToWhy(instance).isEmpty();
        return new Request(instance, contender, why);
    }

    /** The tour, if it is part of the scene, or is by the chosen method or its yardstick, which are solved anyway. */
    private Optional<SideTour> atHand() {
        Scene scene = workspace.scene();
        Contender contender = scene.comparison().on(side);
        if (contender instanceof Contender.Other other) {
            return given(other, scene.comparison().tours());
        }
        MethodChoice choice = choiceOf(contender);
        boolean why = request().why();
        // The window works out the forced detours of the kept direction only.
        if ((!choice.equals(scene.choice()) && !choice.equals(scene.choice().yardstick()))
                || (why && contender instanceof Contender.OfDirection)) {
            return Optional.empty();
        }
        return Optional.of(workspace
                .shown()
                .contest()
                .map(contest -> choice.equals(scene.choice()) ? contest.chosen() : contest.yardstick())
                .map(solved -> of(contender, solved)
                        .explained(solved, workspace.shown().why().filter(known -> why)))
                .orElseGet(() -> missing(workspace.live().solving())));
    }

    private Optional<SideTour> given(Contender.Other contender, GivenTours tours) {
        Instance instance = workspace.shown().instance();
        return switch (contender) {
            case OWN -> Optional.of(OwnTour.shown(instance, tours));
            case IMPROVED ->
                Optional.of(tours.improved()
                        .map(best -> SideTour.of(Result.of(instance, best.tour())))
                        .orElseGet(() -> SideTour.none("Press Improve")));
            case OPENED ->
                Optional.of(tours.opened()
                        .map(tour -> SideTour.checked(instance, tour))
                        .orElseGet(() -> SideTour.none("Open a .tour file to see it here")));
            case BEST, OPTIMUM -> Optional.empty();
        };
    }

    private static SideTour solve(Request request, Job job) {
        Instance instance = request.instance();
        if (request.contender() == Contender.Other.BEST) {
            return SideTour.of(Methods.best(instance, job));
        }
        if (request.contender() == Contender.Other.OPTIMUM) {
            return Optimum.within(instance, Optimum.MOST_STATES)
                    ? SideTour.of(Optimum.solve(instance, job))
                    : SideTour.none("Too large to prove: the limit is " + Optimum.limitFor(instance));
        }
        Solved solved = choiceOf(request.contender()).tell(instance, job);
        Construction tour = request.contender() instanceof Contender.OfDirection one
                ? solved.construction(Optional.of(one.direction()))
                : solved.run().kept();
        return of(request.contender(), solved)
                .explained(solved, request.why() ? solved.run().why(tour, job.part(1, 1)) : Optional.empty());
    }

    private static MethodChoice choiceOf(Contender contender) {
        return contender instanceof Contender.OfDirection one
                ? one.choice()
                : ((Contender.OfMethod) contender).choice();
    }

    private static SideTour of(Contender contender, Solved solved) {
        Walkthrough run = solved.run();
        return contender instanceof Contender.OfDirection one
                ? SideTour.of(run.instance(), solved.construction(Optional.of(one.direction())))
                : SideTour.of(run.instance(), run.kept()).by(solved.choice());
    }

    private static SideTour missing(boolean solving) {
        return SideTour.none(solving ? "Solving…" : "Not solved");
    }
}
