package org.achci.ui.compare;

import java.util.Optional;
import java.util.function.Predicate;
import org.achci.figure.paint.Detail;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;
import org.achci.scene.Contender;
import org.achci.scene.Edit;
import org.achci.scene.GivenTours;
import org.achci.scene.Scene;
import org.achci.scene.Side;
import org.achci.scene.compare.SideTour;
import org.achci.solve.Progress;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.work.Derived;

/** Supplies one side of Compare with its tour, and solves for it only if the window does not have it anyway. */
final class TourSource {
    private record Request(Instance instance, Contender contender, boolean why) {}

    private final Workspace workspace;
    private final Side side;
    private final Derived<Request, SideTour> solution;

    TourSource(Workspace workspace, Side side) {
        this.workspace = workspace;
        this.side = side;
        this.solution = workspace.derive(
                "Solving",
                (request, job) -> SideTour.solve(request.instance(), request.contender(), request.why(), job));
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
        Contender.OfMethod method = (Contender.OfMethod) contender;
        TourMethod choice = method.choice();
        boolean why = request().why();
        // The window works out the forced detours of the kept direction only.
        if ((!choice.equals(scene.choice()) && !choice.equals(scene.choice().yardstick()))
                || (why && method.direction().isPresent())) {
            return Optional.empty();
        }
        return Optional.of(workspace
                .shown()
                .contest()
                .map(contest -> choice.equals(scene.choice()) ? contest.chosen() : contest.yardstick())
                .map(solved -> SideTour.of(method, solved, false, Progress.NONE)
                        .explained(solved, workspace.shown().why().filter(known -> why)))
                .orElseGet(() -> missing(workspace.live().solving())));
    }

    private Optional<SideTour> given(Contender.Other contender, GivenTours tours) {
        Instance instance = workspace.shown().instance();
        return switch (contender) {
            case OWN -> Optional.of(SideTour.own(instance, tours));
            case OPENED ->
                Optional.of(tours.opened()
                        .map(opened -> SideTour.of(instance, opened.onShow()))
                        .orElseGet(() -> SideTour.none("Open one tour or several to see them here")));
            case BEST, OPTIMUM, TABLE, TABLE_NN -> Optional.empty();
        };
    }

    private static SideTour missing(boolean solving) {
        return SideTour.none(solving ? "Solving…" : "Not solved");
    }
}
