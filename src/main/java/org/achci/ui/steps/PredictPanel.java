package org.achci.ui.steps;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.achci.problem.Instance;
import org.achci.solve.Step;
import org.achci.ui.control.Controls;
import org.achci.ui.work.OnChange;
import org.kordamp.ikonli.feather.Feather;

/** The question, its answer and the score. The two boxes are the way by keyboard. */
final class PredictPanel extends VBox {
    private final Prediction prediction;
    private final ComboBox<Option> node = Controls.choice("guess-node", Option::text, "The node that goes in next");
    private final ComboBox<Option> edge = Controls.choice("guess-edge", Option::text, "The edge that it goes on");
    private final Button check;
    private final Button next;
    private final HBox form;
    private final Label how = Controls.paragraph("", Styles.TEXT_MUTED);
    private final Label answer = Controls.paragraph("", "answer");
    private final Label score = Controls.label("", Styles.TEXT_BOLD);
    private boolean refreshing;

    private record Option(int value, String text) {}

    PredictPanel(Prediction prediction) {
        this.prediction = prediction;
        getStyleClass().add("predict");
        answer.setId("answer");
        score.setId("score");

        check = Controls.button("check", "Check", Feather.CHECK, "Check the prediction", prediction::check);
        next = Controls.button(
                "next-question", "Next", Feather.ARROW_RIGHT, "Go on to the next insertion", prediction::next);
        next.getStyleClass().add(Styles.ACCENT);
        form = Controls.row("guess", Controls.caption("Node", node), node, Controls.caption("on", edge), edge);
        for (ComboBox<Option> box : List.of(node, edge)) {
            box.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(box, Priority.ALWAYS);
            OnChange.run(this::picked, box.valueProperty());
        }
        Button stop = Controls.button(
                "stop-predicting",
                "Stop",
                Feather.X,
                "Stop predicting (P)",
                () -> prediction.on().set(false));
        getChildren().addAll(how, form, answer, Controls.row("guess", score, Controls.spacer(), check, next, stop));
    }

    void refresh() {
        refreshing = true;
        boolean hadFocus = Stream.of(node, edge, check, next).anyMatch(Node::isFocused);
        Optional<Step> question = prediction.question();
        boolean asking = prediction.asking();
        if (asking) {
            fill(
                    node,
                    prediction.nodes().entrySet().stream()
                            .map(each -> new Option(each.getKey(), each.getValue()))
                            .toList(),
                    prediction.guess().node());
        }
        form.getChildren().stream().skip(2).forEach(ofEdge -> Controls.show(ofEdge, question.isPresent()));
        how.setText(
                question.isPresent()
                        ? "Click the node and then the edge, on the map or the strip. Or choose them here."
                        : "Click the node, or choose it here.");
        question.ifPresent(step -> {
            Instance instance = step.instance();
            fill(
                    edge,
                    IntStream.range(0, step.walk().size() - 1)
                            .mapToObj(each -> new Option(
                                    each,
                                    instance.label(step.walk().node(each)) + " → "
                                            + instance.label(step.walk().node(each + 1))))
                            .toList(),
                    prediction.guess().edge());
        });
        check.setDisable(node.getValue() == null || (question.isPresent() && edge.getValue() == null));
        boolean swapped = form.isVisible() != asking;
        Controls.show(how, asking);
        Controls.show(form, asking);
        Controls.show(check, asking);
        Controls.show(
                next, !asking && (prediction.anyOpen() || prediction.summary().isEmpty()));
        Optional<String> said = prediction
                .answer()
                .map(given -> (given.right() ? "Right. " : "Not quite. ") + given.reason())
                .or(prediction::summary);
        Controls.show(answer, said.isPresent());
        answer.setText(said.orElse(""));
        answer.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("wrong"), prediction.miss().isPresent() || !prediction.hasQuestions());
        Controls.show(score, prediction.hasQuestions());
        score.setText(prediction.tally().score());
        if (hadFocus && swapped) {
            (asking ? node : next).requestFocus();
        }
        refreshing = false;
    }

    private static void fill(ComboBox<Option> box, List<Option> options, int value) {
        if (!box.getItems().equals(options)) {
            box.getItems().setAll(options);
        }
        box.setValue(options.stream()
                .filter(option -> option.value() == value)
                .findFirst()
                .orElse(null));
    }

    private void picked() {
        if (!refreshing) {
            prediction.pick(
                    node.getValue() == null ? Guess.MISSING : node.getValue().value(),
                    edge.getValue() == null ? Guess.MISSING : edge.getValue().value());
        }
    }
}
