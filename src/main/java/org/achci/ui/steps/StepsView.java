package org.achci.ui.steps;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.achci.ui.canvas.PictureView;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.control.Controls;
import org.achci.ui.player.TransportBar;
import org.achci.ui.work.OnChange;
import org.kordamp.ikonli.feather.Feather;

/** The canvas, the side panel that explains it, and the step controller. */
public final class StepsView extends BorderPane {
    private final PictureView canvas;

    public StepsView(Workspace workspace, StepsModel model) {
        OutlinePanel outline = new OutlinePanel();
        NarrationPanel narration = new NarrationPanel(workspace);
        CandidatesPanel candidates = new CandidatesPanel(workspace, model.prediction());
        ChangeLine change = new ChangeLine(model::showParting);
        canvas = new PictureView("canvas", workspace, model, snapshot -> {
            Optional<StepOnShow> step = snapshot.step().filter(each -> snapshot.mode() != StepsSnapshot.Mode.OTHER_RUN);
            outline.show(
                    step.map(each -> each.run().outline()).orElse(List.of()),
                    step.map(each -> each.run().step(each.position()).lit()).orElse(Set.of()));
            narration.show(snapshot);
            candidates.show(snapshot);
            change.show(snapshot);
        });
        new Following(workspace, model, canvas::viewport).install();
        // The control that has the focus may be about to disappear, which would leave the keys with no target.
        OnChange.of(model.prediction().on()).run(canvas::requestFocus);
        VBox.setVgrow(candidates, Priority.ALWAYS);
        VBox side = Controls.styled(new VBox(outline, narration, candidates, change), "side");
        side.setMinHeight(0);
        setCenter(canvas);
        setRight(side);
        setBottom(new TransportBar(
                model.player(),
                workspace.current().watch(model::ruler),
                workspace.appearance().theme(),
                "The timeline. A red mark is a step where a constraint forbids something cheaper, and a diamond is where the last change made the run part.",
                Controls.button("next-child", "", Feather.CHEVRONS_RIGHT, model.nextChildCommand())));
    }

    public PictureView canvas() {
        return canvas;
    }
}
