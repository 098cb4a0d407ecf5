package org.achci.ui.explore;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.achci.explore.Change;
import org.achci.problem.Coordinates;
import org.achci.ui.control.Controls;
import org.achci.ui.document.SolvedState;
import org.achci.ui.settings.Appearance;
import org.achci.ui.work.OnChange;

/**
 * Who got worse by the last change and what cost most, and then the figures, which an audience is not shown. Before any
 * change, an invitation to drag.
 */
final class ChangePanel extends VBox {
    private final Label title = Controls.withId("change-title", Controls.paragraph("", "heading"));
    private final Label invitation = Controls.withId("invitation", Controls.paragraph("", Styles.TEXT_MUTED));
    private final Label standing = Controls.withId("standing", Controls.paragraph("", "sentence"));
    private final Appearance appearance;
    private final Label headline = Controls.withId("headline", Controls.paragraph("", "outcome", "headline"));
    private final CostliestCard costliest;
    private final Label costs = Controls.withId("change-costs", Controls.paragraph(""));

    ChangePanel(Appearance appearance, IntConsumer showStep) {
        this.appearance = appearance;
        getStyleClass().addAll("section", "change");
        costliest = new CostliestCard(showStep);
        BooleanProperty presenting = appearance.presenting();
        OnChange.of(presenting).runNowToo(() -> Controls.setState(this, "presenting", presenting.get()));
        VBox details = Controls.styled(new VBox(costs), "details");
        Controls.showWhile(details, presenting, on -> !on);
        getChildren().addAll(standing, title, invitation, headline, costliest, details);
    }

    void show(SolvedState shown) {
        Optional<Change> change = shown.change();
        boolean movable = shown.instance().geometry() instanceof Coordinates;
        title.setText(change.map(Change::title).orElse(movable ? "Drag a node" : "Nothing can be moved"));
        invitation.setText(
                movable
                        ? "The tour follows. You then see who got worse, and what cost most."
                        : "The costs come from a matrix, and not from the positions. A drag would change none of"
                                + " them.");
        Controls.show(invitation, change.isEmpty());
        // A lesson has no costs in the status line, so they stand here until a change has its own.
        standing.setText(shown.contest().map(contest -> contest.costs() + ".").orElse(""));
        Controls.show(standing, change.isEmpty() && appearance.mode().inLesson());
        Stream.of(headline, costliest, costs).forEach(part -> Controls.show(part, change.isPresent()));

        change.ifPresent(this::show);
    }

    private void show(Change change) {
        headline.setText(change.headline());
        Controls.setState(headline, "worse", change.worsening() > 0);
        Controls.setState(headline, "better", change.worsening() < 0);
        costliest.show(change);
        costs.setText(change.figures());
    }
}
