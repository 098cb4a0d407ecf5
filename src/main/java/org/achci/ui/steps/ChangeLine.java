package org.achci.ui.steps;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.achci.explore.Cause;
import org.achci.explore.Change;
import org.achci.ui.control.Controls;

/** What the last change cost and which part cost most, with ways to that part's step and to the parting step. */
final class ChangeLine extends VBox {
    private final Label costs = Controls.withId("change-of-cost", Controls.paragraph(""));
    private final Hyperlink costliest =
            Controls.described(new Hyperlink("Step"), "costliest-step", "Go to the step whose cost changed most");
    private final Hyperlink step =
            Controls.described(new Hyperlink("Step"), "parting-step", "Show this step before beside now");
    private OptionalInt costliestStep = OptionalInt.empty();
    private Optional<Cause> parting = Optional.empty();

    ChangeLine(IntConsumer showStep, Consumer<Cause> showParting) {
        costliest.setWrapText(true);
        costliest.setMinWidth(0);
        costliest.setMinHeight(USE_PREF_SIZE);
        costliest.setOnAction(event -> costliestStep.ifPresent(showStep));
        step.setOnAction(event -> parting.ifPresent(showParting));
        step.getStyleClass().add("second");
        getStyleClass().add("side-foot");
        getChildren().addAll(costs, costliest, step);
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
        parting = snapshot.parting();
        Controls.show(step, parting.isPresent());
        step.setText(parting.map(cause -> "◆ The runs part at step " + cause.nowPosition() + " ›")
                .orElse(""));
    }
}
