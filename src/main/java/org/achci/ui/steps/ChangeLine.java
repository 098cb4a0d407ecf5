package org.achci.ui.steps;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.achci.explore.Cause;
import org.achci.ui.control.Controls;

/** A line on what the last change cost, with a way to the step at which it made a difference. */
final class ChangeLine extends VBox {
    private final Label costs = Controls.withId("change-of-cost", Controls.paragraph(""));
    private final Hyperlink step =
            Controls.described(new Hyperlink("Step"), "parting-step", "Show this step before beside now");
    private Optional<Cause> parting = Optional.empty();

    ChangeLine(Consumer<Cause> showParting) {
        step.setOnAction(event -> parting.ifPresent(showParting));
        getStyleClass().add("side-foot");
        getChildren().addAll(costs, step);
        setMinHeight(USE_PREF_SIZE);
    }

    void show(StepsSnapshot snapshot) {
        parting = snapshot.parting();
        costs.setText(snapshot.change()
                .map(change -> change.title() + ": " + change.inBrief())
                .orElse(""));
        Controls.show(step, parting.isPresent());
        step.setText(parting.map(cause -> "◆ The runs part at step " + cause.nowPosition() + " ›")
                .orElse(""));
    }
}
