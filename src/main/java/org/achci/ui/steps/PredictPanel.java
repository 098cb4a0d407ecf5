package org.achci.ui.steps;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Answer;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Question;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.ui.control.Controls;
import org.achci.ui.work.OnChange;
import org.kordamp.ikonli.feather.Feather;

/** Shows the question, its answer and the score. The two combo boxes allow answering by keyboard. */
final class PredictPanel extends VBox {
    private final Prediction prediction;
    private final Supplier<Instance> instance;
    private final Button reveal;
    private final Button retry;
    private final ComboBox<Option> node = Controls.choice("guess-node", Option::text, "The node that goes in next");
    private final ComboBox<Option> edge = Controls.choice("guess-edge", Option::text, "The edge that it goes on");
    private final Button check;
    private final Button next;
    private final HBox form;
    private final Label how = Controls.paragraph("", Styles.TEXT_MUTED);
    private final Label answer = Controls.withId("answer", Controls.paragraph("", "answer"));
    private final Label score = Controls.withId("score", Controls.label("", Styles.TEXT_BOLD));
    private boolean refreshing;

    /** The control that should have the focus. It changes from the question to the answer to the next question. */
    private Node mainControl = node;

    private record Option(int value, String text) {}

    PredictPanel(Prediction prediction, Supplier<Instance> instance) {
        this.instance = instance;
        this.prediction = prediction;
        getStyleClass().add("predict");

        check = Controls.button("check", "Check", Feather.CHECK, "Check the prediction", prediction::check);
        next = Controls.button(
                "next-question", "Next question", Feather.ARROW_RIGHT, "Go on to the next question", prediction::next);
        reveal = Controls.button(
                "reveal", "Show answer", Feather.EYE, "Show what the method does (→)", prediction::reveal);
        retry = Controls.button("retry", "Try again", Feather.ROTATE_CCW, "Guess this step again", prediction::retry);
        next.getStyleClass().add(Styles.ACCENT);
        form = Controls.row("guess", Controls.caption("Node", node), node, Controls.caption("on", edge), edge);
        for (ComboBox<Option> box : List.of(node, edge)) {
            box.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(box, Priority.ALWAYS);
            OnChange.of(box.valueProperty()).run(this::picked);
        }
        Button stop = Controls.button(
                "stop-predicting", "", Feather.X, prediction.command().helped("Stop predicting"));
        HBox buttons = Controls.row("guess", check, retry, reveal, next);
        getChildren().addAll(how, form, answer, buttons, Controls.row("guess", score, Controls.spacer(), stop));
    }

    void refresh() {
        refreshing = true;
        boolean hadFocus = Stream.of(node, edge, check, retry, reveal, next).anyMatch(Node::isFocused);
        boolean asking = prediction.asking();
        prediction.question().ifPresent(this::fillForm);
        Stream.of(how, form, check).forEach(part -> Controls.show(part, asking));
        Controls.show(reveal, prediction.hiding());
        Controls.show(retry, prediction.hiding() && !asking);
        boolean more = !prediction.hiding()
                && prediction.hasQuestions()
                && (prediction.anyOpen() || prediction.summary().isEmpty());
        Controls.show(next, more);
        check.setDisable(!prediction.whole());
        Function<Answer, String> verdict = given -> (given.right() ? "Right. " : "Not quite. ") + given.reason();
        Optional<String> said = prediction.answer().map(verdict).or(prediction::summary);
        Controls.show(answer, said.isPresent());
        answer.setText(said.orElse(""));
        Controls.setState(
                answer,
                "wrong",
                prediction.answer().map(given -> !given.right()).orElse(!prediction.hasQuestions()));
        score.setText(prediction.hasQuestions() ? prediction.tally().score() : "");
        Node main = asking ? node : prediction.hiding() ? reveal : next;
        if (hadFocus && !main.equals(mainControl)) {
            main.requestFocus();
        }
        mainControl = main;
        refreshing = false;
    }

    private void fillForm(Question question) {
        IntFunction<String> label = instance.get()::label;
        Tour walk = question.walk();
        IntFunction<String> edgeLabel = at -> Sentence.arrow(instance.get(), walk.node(at), walk.node(at + 1));
        Guess guess = prediction.guess();
        fill(node, question.nodes(), label, guess.node());
        fill(edge, IntStream.range(0, walk.size() - 1), edgeLabel, guess.edge());
        form.getChildren().stream().skip(2).forEach(ofEdge -> Controls.show(ofEdge, walk.size() > 0));
        how.setText(
                walk.size() > 0
                        ? "Click the node, and then its edge. Or choose them here."
                        : "Click the node, or choose it here.");
    }

    private static void fill(ComboBox<Option> box, IntStream values, IntFunction<String> text, int value) {
        List<Option> options =
                values.mapToObj(each -> new Option(each, text.apply(each))).toList();
        if (!box.getItems().equals(options)) {
            box.getItems().setAll(options);
        }
        Stream<Option> chosen = options.stream().filter(option -> option.value() == value);
        box.setValue(chosen.findFirst().orElse(null));
    }

    private void picked() {
        if (!refreshing) {
            prediction.pick(
                    node.getValue() == null ? Guess.MISSING : node.getValue().value(),
                    edge.getValue() == null ? Guess.MISSING : edge.getValue().value());
            // The next key may be a Tab to Check, which must not wait for the picture to be enabled.
            check.setDisable(!prediction.whole());
        }
    }
}
