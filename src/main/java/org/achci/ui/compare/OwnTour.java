package org.achci.ui.compare;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.achci.problem.Arc;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.achci.solve.Result;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.work.Command;
import org.achci.ui.work.Messages;

/** A tour that the user clicks out. A step that would break a constraint is refused with the reason. */
public final class OwnTour {
    private final Workspace workspace;
    private final ObjectProperty<Tour> tour = new SimpleObjectProperty<>(Tour.of());

    OwnTour(Workspace workspace) {
        this.workspace = workspace;
    }

    public ObjectProperty<Tour> tour() {
        return tour;
    }

    /** Returns what to show of the tour. The last edge, to the depot or to a path's end, is added automatically. */
    SideTour entry() {
        Instance instance = workspace.shown().instance();
        Tour sofar = tour.get();
        return complete()
                ? SideTour.checked(instance, instance.open() ? sofar.then(instance.end()) : sofar)
                : SideTour.unfinished(instance, sofar, left(instance, sofar));
    }

    /** Returns the tour and its cost, or empty while it is incomplete. */
    public Optional<Result> result() {
        return entry().result();
    }

    boolean complete() {
        return left(workspace.shown().instance(), tour.get()) == 0;
    }

    private static int left(Instance instance, Tour sofar) {
        return instance.size() - sofar.size() - (instance.open() ? 1 : 0);
    }

    void restart() {
        tour.set(Tour.of(workspace.shown().instance().depot()));
    }

    /** Appends the node to the tour or, if it has been visited, cuts the tour back to it. */
    void visit(int node) {
        Instance instance = workspace.shown().instance();
        Tour sofar = tour.get();
        Messages messages = workspace.messages();
        messages.clear();
        if (sofar.placeOf(node) >= 0) {
            // A click on the depot is more likely meant to close the tour than to throw it away.
            if (node != instance.depot()) {
                tour.set(sofar.slice(0, sofar.placeOf(node) + (node == sofar.last() ? 0 : 1)));
            } else if (sofar.size() > 1 && !complete()) {
                messages.refuse("every node must be visited first; " + left(instance, sofar) + " to go");
            }
            return;
        }
        Optional<Violation> violation = Violation.ofVisit(instance, sofar.asSet(), node);
        if (violation.isPresent()) {
            messages.refuse(violation.get().reason());
            Optional<Arc> broken = violation.get().arc();
            broken.ifPresent(arc -> workspace.editor().refused().set(Tour.of(arc.parent(), arc.child())));
        } else if (node != instance.end()) {
            tour.set(sofar.then(node));
        } else if (!complete()) {
            messages.refuse("the path ends at " + instance.label(node) + ", so every other node comes first");
        }
    }

    public Command takeBackCommand() {
        return Command.of("Take back the last step of your tour", this::takeBack)
                .on("Backspace");
    }

    private void takeBack() {
        if (tour.get().size() > 1) {
            tour.set(tour.get().slice(0, tour.get().size() - 1));
        }
    }
}
