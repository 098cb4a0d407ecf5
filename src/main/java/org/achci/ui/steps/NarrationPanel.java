package org.achci.ui.steps;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.achci.figure.compose.Slide;
import org.achci.figure.text.Sentence;
import org.achci.figure.text.Term;
import org.achci.format.text.Numbers;
import org.achci.ui.control.Controls;
import org.achci.ui.control.SentenceView;
import org.achci.ui.document.LiveSolution;
import org.achci.ui.settings.Appearance;
import org.kordamp.ikonli.feather.Feather;

/** The text beside the picture: a title, the cost so far, the step's sentence, and definitions of new terms. */
final class NarrationPanel extends VBox {
    /** Lines kept free, so that the table below stays put from step to step. */
    private static final int LINES = 5;

    private static final Sentence RUSHING = Sentence.of("Pause to read a step, and to see its candidates.");

    private final Appearance appearance;
    private final Label title = Controls.withId("title", Controls.paragraph("", "heading"));
    private final Label count = Controls.finePrint("");
    private final Label cost = Controls.withId("cost-so-far", Controls.finePrint(""));
    private final SentenceView sentence = Controls.withId("sentence", new SentenceView("sentence"));
    private final SentenceView terms = Controls.withId("terms", new SentenceView("terms"));
    private final Region room = new Region();
    private final StackPane text = new StackPane(room, new VBox(8, sentence, terms));
    private final Button solve;

    NarrationPanel(Appearance appearance, LiveSolution live) {
        this.appearance = appearance;
        this.solve = Controls.button("solve", "Solve", Feather.PLAY, "Solve the instance", live::retry);
        getStyleClass().add("story");
        setMinHeight(USE_PREF_SIZE);
        VBox figures = new VBox(count, cost);
        figures.setAlignment(Pos.TOP_RIGHT);
        figures.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(Controls.row("story-head", title, Controls.spacer(), figures), text, solve);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    void show(Slide slide, StepsSnapshot snapshot) {
        Optional<StepsSnapshot.Step> step = snapshot.step();
        StepsSnapshot.Mode mode = snapshot.mode();
        boolean solving = mode == StepsSnapshot.Mode.WAITING;
        boolean whatIf = mode == StepsSnapshot.Mode.WHAT_IF;
        boolean predicting = mode == StepsSnapshot.Mode.PREDICTING;
        title.setText(step.map(each -> slide.heading()).orElse(solving ? "Solving…" : "Not solved"));
        // Nobody can read during fast playback, and laying out the text would drop frames.
        sentence.show(step.map(each -> mode == StepsSnapshot.Mode.RUSHING ? RUSHING : slide.caption())
                .orElse(Sentence.of(
                        solving
                                ? "The steps appear as soon as the instance is solved. Meanwhile you can zoom, pan and"
                                        + " point."
                                : "Solving was cancelled.")));
        count.setText(step.map(each -> "step " + Numbers.grouped(each.position()) + " of "
                        + Numbers.grouped(each.run().last()))
                .orElse(""));
        cost.setText(step.flatMap(each -> each.told().costSoFar(each.taken())).orElse(""));
        showTerms(step.filter(each -> mode == StepsSnapshot.Mode.READING
                        && each.taken()
                        && appearance.mode().showsExtras())
                .map(each -> each.told().terms())
                .orElse(List.of()));
        Controls.setState(this, "what-if", whatIf);
        // Do not shrink for a "what if". It often comes from pointing at the table, which must not move under the
        // pointer.
        double usual =
                predicting ? 0 : LINES * 21 * appearance.theme().getValue().scale();
        room.setMinHeight(whatIf ? Math.max(usual, text.getHeight()) : usual);
        Controls.show(solve, step.isEmpty() && !solving);
    }

    private void showTerms(List<Term> met) {
        terms.show(met.stream()
                .map(Term::explained)
                .reduce((above, below) -> above.then("\n").then(below))
                .orElse(Sentence.NONE));
        Controls.show(terms, !met.isEmpty());
    }
}
