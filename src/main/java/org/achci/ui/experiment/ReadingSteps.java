package org.achci.ui.experiment;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import org.achci.experiment.PaperReading;
import org.achci.ui.control.Controls;
import org.achci.ui.work.OnChange;

/** The four readings of the paper as steps, each with what it adds to the one above. */
final class ReadingSteps extends GridPane {
    ReadingSteps(ExperimentModel model) {
        getStyleClass().add("readings");
        add(
                Controls.label(
                        "From the paper's text to its table: each reading keeps those above it", Styles.TEXT_BOLD),
                0,
                0,
                2,
                1);
        ToggleGroup group = new ToggleGroup();
        for (PaperReading reading : PaperReading.values()) {
            int number = getRowCount();
            RadioButton step = Controls.described(
                    new RadioButton(number + "  " + reading), "reading-" + reading, reading.sentence());
            step.setMinWidth(USE_PREF_SIZE);
            step.setToggleGroup(group);
            step.setUserData(reading);
            Label sentence = Controls.paragraph(reading.sentence());
            sentence.setOnMouseClicked(event -> step.fire());
            addRow(number, step, sentence);
        }
        OnChange.of(model.reading())
                .runNowToo(() -> group.getToggles()
                        .forEach(step -> step.setSelected(
                                step.getUserData() == model.reading().getValue())));
        // The arrow keys move the selection without an action event, so the group is listened to.
        group.selectedToggleProperty().addListener((property, was, now) -> {
            if (now != null && now.getUserData() != model.reading().getValue()) {
                model.choose((PaperReading) now.getUserData());
            }
        });
        Controls.showWhile(this, model.results(), results -> model.takesReadings());
    }
}
