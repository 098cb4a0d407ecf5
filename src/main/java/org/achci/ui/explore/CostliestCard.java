package org.achci.ui.explore;

import java.util.OptionalInt;
import java.util.function.IntConsumer;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.achci.explore.Change;
import org.achci.ui.control.Controls;
import org.achci.ui.control.SentenceView;

/** The sentence on the part of the cost that changed most. A click on it opens that step. */
final class CostliestCard extends VBox {
    private final Hyperlink link =
            Controls.described(new Hyperlink("Step"), "costliest-link", "Open this step in Steps");
    private final SentenceView sentence = Controls.withId("costliest", new SentenceView("sentence"));
    private OptionalInt step = OptionalInt.empty();

    CostliestCard(IntConsumer showStep) {
        link.setOnAction(event -> step.ifPresent(showStep));
        sentence.setOnMouseClicked(event -> link.fire());
        getStyleClass().add("costliest");
        getChildren().addAll(sentence, link);
    }

    void show(Change change) {
        step = change.costliestStep();
        sentence.show(change.costliestInWords());
        step.ifPresent(position -> link.setText("This changed most. See step " + position + " ›"));
        Controls.show(link, step.isPresent());
        Controls.show(this, change.costliest().isPresent());
    }
}
