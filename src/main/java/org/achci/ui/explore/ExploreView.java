package org.achci.ui.explore;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.achci.explore.Sweep;
import org.achci.scene.Exploration;
import org.achci.ui.canvas.PictureView;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.control.AutoHideBar;
import org.achci.ui.control.Controls;
import org.achci.ui.control.Items;
import org.achci.ui.document.SolvedState;
import org.achci.ui.work.Command;
import org.achci.ui.work.Lazy;
import org.achci.ui.work.OnChange;

/** The finished tour on a large map, and one side panel. */
public final class ExploreView extends BorderPane {
    private final PictureView canvas;

    /** Makes the tab. {@code showStep} opens Steps at a position of the run. */
    public ExploreView(Workspace workspace, ExploreModel model, IntConsumer showStep) {
        ChangePanel change = new ChangePanel(workspace.appearance(), showStep);
        SelectionPanel selection = new SelectionPanel(workspace.current(), workspace.appearance(), model.nodeMap());
        BorderPane usual = new BorderPane(Controls.scrolling(new VBox(change, selection)));
        usual.setBottom(AutoHideBar.atBottom(foot(model), workspace.appearance().withoutTimeline()));
        Lazy<SweepPanel> sweep = new Lazy<>(() ->
                new SweepPanel(workspace.appearance(), workspace.current(), workspace.jobs(), model.sweepModel()));
        StackPane side = new StackPane();
        side.getStyleClass().add("side");
        side.setMinHeight(0);
        // Beside a lesson's column the panel is narrower, unless it has a sweep's chart.
        ObservableValue<Boolean> narrow =
                workspace.current().watch(() -> workspace.appearance().mode().inLesson() && !model.sweeping());
        OnChange.of(narrow).runNowToo(() -> Controls.setState(side, "teaching", narrow.getValue()));
        canvas = new PictureView("explore-canvas", workspace, model, presenter -> {
            SolvedState solved = workspace.shown();
            Optional<Exploration.Shape> shape = presenter.scene().exploration().shape();
            return slide -> {
                if (shape.isPresent()) {
                    sweep.get().show(shape.get(), slide);
                } else {
                    change.show(solved);
                    selection.refresh();
                }
                Node panel = shape.isPresent() ? sweep.get() : usual;
                if (!side.getChildren().contains(panel)) {
                    side.getChildren().setAll(panel);
                }
            };
        });
        canvas.framed()
                .subscribe(frame -> model.nodeMap().cover(canvas.viewport().visible()));
        // The control that has the focus is about to disappear, which would leave the keys with no target.
        OnChange.of(workspace.current().watch(model::sweeping)).run(canvas::requestFocus);
        setCenter(canvas);
        setRight(side);
    }

    public PictureView canvas() {
        return canvas;
    }

    private static HBox foot(ExploreModel model) {
        List<Command> sweeps =
                Stream.of(Sweep.values()).map(model.sweepModel()::command).toList();
        HBox foot = Controls.row(
                "small",
                Items.button("shapes", "_Shapes", "Sweep from one shape to another", sweeps),
                Controls.toggle("beside", "Side _by side", model.besideCommand()));
        foot.getStyleClass().add("side-foot");
        return foot;
    }
}
