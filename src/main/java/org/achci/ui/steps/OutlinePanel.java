package org.achci.ui.steps;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.achci.figure.story.Narrator;
import org.achci.solve.Method;
import org.achci.ui.control.Controls;

/** The method's parts, which for the paper's are eight, as a row of numbers, with the current ones lit and put in words. */
final class OutlinePanel extends VBox {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");
    private final List<Label> numbers = new ArrayList<>();
    private final Label words = Controls.label("", Styles.TEXT_MUTED);

    OutlinePanel() {
        getStyleClass().add("eight-steps");
        words.setId("paper-step");
        for (int step = 1; step <= Narrator.eightSteps(Method.PAPER).size(); step++) {
            Label number =
                    Controls.described(Controls.label(Integer.toString(step), "step-number"), "paper-step-" + step, "");
            number.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(number, Priority.ALWAYS);
            numbers.add(number);
        }
        getChildren().addAll(Controls.row("tight", numbers.toArray(Node[]::new)), words);
    }

    void show(List<String> texts, Set<Integer> lit) {
        IntStream.range(0, numbers.size()).forEach(i -> Controls.show(numbers.get(i), i < texts.size()));
        for (int i = 0; i < texts.size(); i++) {

            numbers.get(i).setAccessibleHelp(texts.get(i));
            numbers.get(i).pseudoClassStateChanged(LIT, lit.contains(i + 1));
        }
        words.setText(lit.stream()
                .min(Comparator.naturalOrder())
                .map(step -> texts.get(step - 1))
                .orElse("The method has eight parts."));
    }
}
