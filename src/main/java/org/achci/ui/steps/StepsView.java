package org.achci.ui.steps;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.ui.canvas.Editor;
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
        canvas = new PictureView("canvas", workspace, model);
        workspace.heat().cover(() -> canvas.viewport().visible());
        new Following(workspace, model, canvas::viewport).install();
        // The control that has the focus may be about to disappear, which would leave the keys with no target.
        OnChange.of(model.prediction().on(), workspace.heat().node()).run(canvas::requestFocus);
        setCenter(canvas);
        setRight(sidePanel(workspace, model));
        setBottom(new TransportBar(
                model.player(),
                model.ruler(),
                workspace.appearance().theme(),
                "The timeline. A red mark is a step where a constraint forbids something cheaper.",
                Controls.button("next-child", "", Feather.CHEVRONS_RIGHT, model.nextChildCommand())));
    }

    public PictureView canvas() {
        return canvas;
    }

    private static Node sidePanel(Workspace workspace, StepsModel model) {
        OutlinePanel steps = new OutlinePanel();
        OnChange.of(model.stepChanged()).runNowToo(workspace.jobs().coalesced(() -> {
            Optional<Walkthrough> run = model.run();
            Set<Integer> lit = run.map(known -> known.lit(model.position())).orElse(Set.of());
            steps.show(run.map(Walkthrough::outline).orElse(List.of()), lit);
        }));
        CandidatesPanel details = new CandidatesPanel(workspace, model);
        VBox.setVgrow(details, Priority.ALWAYS);
        Button hideMap = Controls.button(
                "hide-map", "Hide the heat map", Feather.X, "Hide the heat map (H)", workspace.heat()::hide);
        VBox.setMargin(hideMap, new Insets(8, 16, 8, 16));
        Controls.showWhile(hideMap, workspace.heat().node(), node -> node.intValue() != Editor.NO_NODE);
        VBox side = Controls.styled(new VBox(steps, new NarrationPanel(workspace, model), details, hideMap), "side");
        side.setMinHeight(0);
        return side;
    }
}
