package org.achci.ui.steps;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.achci.explore.Change;
import org.achci.ui.control.Controls;

/** What the last change cost and which part cost most, with a link to that part's step. */
final class ChangeLine extends VBox {
    private final Label costs = Controls.withId("change-of-cost", Controls.paragraph(""));
    private final Hyperlink costliest =
            Controls.described(new Hyperlink("Step"), "costliest-step", "Go to the step whose cost changed most");
    private OptionalInt costliestStep = OptionalInt.empty();

    ChangeLine(IntConsumer showStep) {
        costliest.setWrapText(true);
        costliest.setMinWidth(0);
        costliest.setMinHeight(USE_PREF_SIZE);
        costliest.setOnAction(event -> costliestStep.ifPresent(showStep));
        getStyleClass().add("side-foot");
        getChildren().addAll(costs, costliest);
        setMinHeight(USE_PREF_SIZE);
    }

    void show(StepsSnapshot snapshot) {
        Optional<Change> change = snapshot.change();
        costs.setText(change.map(each -> each.title() + ": " + each.inBrief()).orElse(""));
        // The sentence gives a step's answer away, so Predict does without it.
        costliestStep = change.filter(each -> snapshot.mode() != StepsSnapshot.Mode.PREDICTING)
                .map(Change::costliestStep)
                .orElse(OptionalInt.empty());
        Controls.show(costliest, costliestStep.isPresent());
        change.ifPresent(each -> costliest.setText(each.costliestInWords().text() + "\u00A0›"));
    }
}
