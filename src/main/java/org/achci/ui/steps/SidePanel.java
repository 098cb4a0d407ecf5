package org.achci.ui.steps;

import java.util.Optional;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.achci.figure.compose.Slide;
import org.achci.ui.control.Controls;
import org.achci.ui.settings.Appearance;
import org.achci.ui.settings.ViewMode;

/** All that stands beside the map in Steps. An audience or a lesson gets only the sentence, and whatever else has been asked for. */
final class SidePanel extends VBox {
    private final Appearance appearance;

    private final NarrationPanel narration;
    private final OutlinePanel outline = new OutlinePanel();
    private final CandidatesPanel candidates;

    SidePanel(Appearance appearance, NarrationPanel narration, CandidatesPanel candidates) {
        this.appearance = appearance;
        this.narration = narration;
        this.candidates = candidates;

        VBox.setVgrow(candidates, Priority.ALWAYS);
        getStyleClass().add("side");
        setMinHeight(0);
        getChildren().add(Controls.scrolling(new VBox(narration, outline, candidates)));
    }

    /** Whether there is more here than the sentence. */
    boolean full() {
        return candidates.isVisible();
    }

    void show(Slide slide, StepsSnapshot snapshot) {
        ViewMode mode = appearance.mode();
        boolean predicting = snapshot.mode() == StepsSnapshot.Mode.PREDICTING;
        Optional<StepsSnapshot.Step> step = snapshot.step();
        boolean wholeTable = snapshot.wholeTable();
        narration.show(slide, snapshot);
        step.ifPresent(each -> outline.show(each.run().outline(), each.told().outlineLines(), wholeTable));
        candidates.show(snapshot);

        // The lit line would give a question's answer away, as it says whether a child goes in.
        Controls.show(outline, step.isPresent() && mode.showsExtras() && !predicting);
        Controls.show(candidates, mode.showsExtras() || predicting || wholeTable);

        Controls.setState(this, "teaching", mode.inLesson());
        Controls.setState(this, "presenting", mode.presenting());
    }
}
