package org.achci.ui.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.achci.figure.story.Narrator;
import org.achci.solve.Method;
import org.achci.ui.control.Controls;

/** The paper's eight steps, with the current ones lit. */
final class EightSteps extends VBox {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

    private final List<Label> rows = new ArrayList<>();

    EightSteps() {
        getStyleClass().add("eight-steps");
        for (int step = 1; step <= Narrator.eightSteps(Method.PAPER).size(); step++) {
            Label row = Controls.label("", "paper-step");
            row.setId("paper-step-" + step);
            row.setGraphic(Controls.label(Integer.toString(step), "step-number"));
            row.setMaxWidth(Double.MAX_VALUE);
            rows.add(row);
        }
        getChildren().addAll(rows);
    }

    void show(Method method, Set<Integer> lit) {
        List<String> texts = Narrator.eightSteps(method);
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).setText(texts.get(i));
            rows.get(i).pseudoClassStateChanged(LIT, lit.contains(i + 1));
        }
    }
}
