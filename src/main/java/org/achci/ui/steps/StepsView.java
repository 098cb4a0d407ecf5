package org.achci.ui.steps;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.achci.explore.Change;
import org.achci.figure.walkthrough.Walkthrough;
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

        new Following(workspace, model, canvas::viewport).install();
        // The control that has the focus may be about to disappear, which would leave the keys with no target.
        OnChange.of(model.prediction().on()).run(canvas::requestFocus);
        setCenter(canvas);
        setRight(sidePanel(workspace, model));
        setBottom(new TransportBar(
                model.player(),
                model.ruler(),
                workspace.appearance().theme(),
                "The timeline. A red mark is a step where a constraint forbids something cheaper, and a diamond is where the last change made the run part.",
                Controls.button("next-child", "", Feather.CHEVRONS_RIGHT, model.nextChildCommand())));
    }

    public PictureView canvas() {
        return canvas;
    }

    private static Node sidePanel(Workspace workspace, StepsModel model) {
        OutlinePanel steps = new OutlinePanel();
        OnChange.of(model.stepChanged()).runNowToo(workspace.jobs().coalesced(() -> {
            Optional<Walkthrough> run = model.run();
            Set<Integer> lit =
                    run.map(known -> known.step(model.position()).lit()).orElse(Set.of());
            steps.show(run.map(Walkthrough::outline).orElse(List.of()), lit);
        }));
        CandidatesPanel details = new CandidatesPanel(workspace, model);
        VBox.setVgrow(details, Priority.ALWAYS);
        VBox side = Controls.styled(
                new VBox(steps, new NarrationPanel(workspace, model), details, change(workspace, model)), "side");
        side.setMinHeight(0);
        return side;
    }

    /** A line on what the last change cost, with a way to the step at which it made a difference. */
    private static Node change(Workspace workspace, StepsModel model) {
        Label costs = Controls.withId("change-of-cost", Controls.paragraph(""));
        Hyperlink step =
                Controls.described(new Hyperlink("Step"), "parting-step", "Show this step before beside after");
        step.setOnAction(event -> model.showParting(workspace.choice().get()));
        VBox line = Controls.styled(new VBox(costs, step), "side-foot");
        line.setMinHeight(USE_PREF_SIZE);
        OnChange.of(model.stepChanged()).runNowToo(workspace.jobs().coalesced(() -> {
            Optional<Change> change =
                    workspace.shown().change().filter(each -> each.cause().isPresent());
            Controls.show(line, change.isPresent());
            costs.setText(
                    change.map(each -> each.title() + ": " + each.inBrief()).orElse(""));
            Controls.show(step, model.parting().isPresent());
            step.setText(model.parting()
                    .map(cause -> "◆ The runs part at step " + cause.nowPosition() + " ›")
                    .orElse(""));
        }));
        return line;
    }
}
