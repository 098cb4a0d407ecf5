package org.achci.ui.compare;

import java.util.List;
import java.util.Optional;
import org.achci.format.HandIn;
import org.achci.marking.MarkedTour;
import org.achci.marking.Marking;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;
import org.achci.scene.Contender;
import org.achci.scene.Scene;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.work.Derived;

/** Supplies Compare with the marks of the opened files, while one of them is on show. */
final class MarkSource {
    private record Request(Instance instance, TourMethod choice, List<HandIn> files) {}

    private final Workspace workspace;
    private final Derived<Request, List<MarkedTour>> marks;

    MarkSource(Workspace workspace) {
        this.workspace = workspace;
        this.marks = workspace.derive(
                "Marking",
                (request, job) -> new Marking(
                                workspace.live().contestOn(request.instance(), request.choice(), job.part(0, 0.8)),
                                List.of())
                        .mark(request.files(), job.part(0.8, 1)));
    }

    void want(boolean onShow) {
        marks.want(request().filter(wanted -> onShow), workspace.dragging());
    }

    /** During a drag the last marks stay on show until the next are ready. */
    List<MarkedTour> rows() {
        return request()
                .flatMap(wanted -> marks.latest(earlier -> earlier.equals(wanted)
                        || (workspace.dragging() && earlier.files().equals(wanted.files()))))
                .orElse(List.of());
    }

    /** Tidying builds no tour that a student's could part from, so the marks are for the method without it. */
    private Optional<Request> request() {
        Scene scene = workspace.scene();
        return scene.comparison()
                .tours()
                .opened()
                .filter(opened -> scene.comparison().shows(Contender.Other.OPENED))
                .map(opened ->
                        new Request(workspace.shown().instance(), scene.choice().withTidying(false), opened.files()));
    }
}
