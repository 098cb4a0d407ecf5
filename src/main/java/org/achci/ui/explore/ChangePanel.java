package org.achci.ui.explore;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.achci.explore.Cause;
import org.achci.explore.Change;
import org.achci.figure.story.Sentence;
import org.achci.problem.Coordinates;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.control.Controls;
import org.achci.ui.control.SentenceView;
import org.achci.ui.document.SolvedState;
import org.achci.ui.settings.Appearance;
import org.achci.ui.work.OnChange;

/**
 * Who got worse by the last change and what cost most, and then the figures and the parting steps, which an audience
 * is not shown. Before any change, an invitation to drag.
 */
final class ChangePanel extends VBox {
    private final Label title = Controls.withId("change-title", Controls.paragraph("", "heading"));
    private final Label invitation = Controls.withId("invitation", Controls.paragraph("", Styles.TEXT_MUTED));
    private final Label standing = Controls.withId("standing", Controls.paragraph("", "sentence"));
    private final Appearance appearance;
    private final Label headline = Controls.withId("headline", Controls.paragraph("", "outcome", "headline"));
    private final CostliestCard costliest;
    private final CostTable costs = new CostTable();
    private final List<CauseLink> links;
    private final SentenceView cause = Controls.withId("cause", new SentenceView());
    private final Label caveat = Controls.paragraph("", Styles.TEXT_MUTED);
    private final VBox partings;
    private final Node switches;

    ChangePanel(Workspace workspace, ExploreModel model, IntConsumer showStep, Consumer<Cause> showParting) {
        appearance = workspace.appearance();
        getStyleClass().addAll("section", "change");
        costliest = new CostliestCard(showStep);
        links = Stream.of("cause-link", "second-cause-link")
                .map(id -> Controls.described(
                        new CauseLink(showParting), id, "Open this step in Steps, before beside now"))
                .toList();
        cause.setOnMouseClicked(event -> links.get(0).fire());
        partings = Controls.styled(new VBox(links.get(0), cause, links.get(1), caveat), "partings");
        switches = Controls.row("small", Controls.toggle("beside", "Side by side", model.besideCommand()));

        VBox details = Controls.styled(new VBox(costs, partings, switches), "details");
        getChildren().addAll(standing, title, invitation, headline, costliest, details);
        BooleanProperty presenting = workspace.appearance().presenting();
        OnChange.of(presenting).runNowToo(() -> {
            Controls.show(details, !presenting.get());
            Controls.setState(this, "presenting", presenting.get());
        });
    }

    void show(ExploreSnapshot snapshot) {
        SolvedState shown = snapshot.solved();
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
        Controls.show(standing, change.isEmpty() && appearance.teaching().get());
        Stream.of(headline, costliest, costs, partings, switches)
                .forEach(part -> Controls.show(part, change.isPresent()));

        change.ifPresent(this::show);
    }

    private void show(Change change) {
        headline.setText(change.headline());
        CostTable.colour(
                headline,
                CostTable.worsening(change.before().chosen(), change.after().chosen()));
        costliest.show(change);
        costs.show(change);
        List<Cause> flips = change.flips();
        for (int at = 0; at < links.size(); at++) {
            links.get(at).show(change, flips.stream().skip(at).findFirst());
        }
        cause.show(change.leadingCause().map(Cause::sentence).orElse(Sentence.NONE));
        Controls.show(cause, change.leadingCause().isPresent());
        caveat.setText(change.caveat());
        Controls.show(caveat, !change.caveat().isEmpty());
        Controls.show(partings, !flips.isEmpty() || !change.caveat().isEmpty());
    }
}
