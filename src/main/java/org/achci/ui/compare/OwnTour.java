package org.achci.ui.compare;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import org.achci.problem.Arc;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.achci.scene.Comparison;
import org.achci.scene.compare.SideTour;
import org.achci.solve.Result;
import org.achci.ui.canvas.Editor;
import org.achci.ui.document.Document;
import org.achci.ui.work.Command;
import org.achci.ui.work.Messages;

/** A tour that the user clicks out. A step that would break a constraint is refused with the reason. */
public final class OwnTour {
    private final Document document;
    private final Editor editor;
    private final Messages messages;
    private final ObjectProperty<Comparison> comparison;

    OwnTour(Document document, Editor editor, Messages messages, ObjectProperty<Comparison> comparison) {
        this.document = document;
        this.editor = editor;
        this.messages = messages;
        this.comparison = comparison;
    }

    /** Returns the tour and its cost, or empty while it is incomplete. */
    public Optional<Result> result() {
        return SideTour.own(document.instance(), comparison.get().tours()).result();
    }

    void restart() {
        set(Tour.of(document.instance().depot()));
    }

    private Tour tour() {
        return comparison.get().tours().own();
    }

    private void set(Tour tour) {
        comparison.set(comparison.get().withTours(comparison.get().tours().withOwn(tour)));
    }

    /** Appends the node to the tour or, if it has been visited, cuts the tour back to it. */
    void visit(int node) {
        Instance instance = document.instance();
        int left = comparison.get().tours().leftToVisit(instance);
        Tour sofar = tour();
        messages.clear();
        if (sofar.placeOf(node) >= 0) {
            // A click on the depot is more likely meant to close the tour than to throw it away.
            if (node != instance.depot()) {
                set(sofar.slice(0, sofar.placeOf(node) + (node == sofar.last() ? 0 : 1)));
            } else if (sofar.size() > 1 && left > 0) {
                messages.refuse("every node must be visited first; " + left + " to go");
            }
            return;
        }
        Optional<Violation> violation = Violation.ofVisit(instance, sofar.asSet(), node);
        if (violation.isPresent()) {
            messages.refuse(violation.get().reason());
            Optional<Arc> broken = violation.get().arc();
            broken.ifPresent(arc -> editor.refused().set(Tour.of(arc.parent(), arc.child())));
        } else if (node != instance.end()) {
            set(sofar.then(node));
        } else if (left > 0) {
            messages.refuse("the path ends at " + instance.label(node) + ", so every other node comes first");
        }
    }

    public Command takeBackCommand() {
        return Command.of("Take back the last step of your tour", this::takeBack)
                .on("Backspace");
    }

    private void takeBack() {
        if (tour().size() > 1) {
            set(tour().slice(0, tour().size() - 1));
        }
    }
}
