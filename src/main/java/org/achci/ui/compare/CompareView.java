package org.achci.ui.compare;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.achci.figure.chart.RunCharts;
import org.achci.figure.paint.Theme;
import org.achci.format.Numbers;
import org.achci.problem.Point;
import org.achci.solve.Solution;
import org.achci.ui.canvas.PictureView;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.control.ChartView;
import org.achci.ui.control.Controls;
import org.achci.ui.document.SolvedState;
import org.achci.ui.player.Ruler;
import org.achci.ui.player.TransportBar;
import org.achci.ui.work.OnChange;
import org.kordamp.ikonli.feather.Feather;

/** Two canvases, the verdict, the two charts and a step controller. */
public final class CompareView extends BorderPane {
    private final CompareModel model;
    private final SidePane left;
    private final SidePane right;

    public CompareView(Workspace workspace, CompareModel model) {
        this.model = model;
        this.left = new SidePane("left", workspace, model, model.left());
        this.right = new SidePane("right", workspace, model, model.right());
        GridPane canvases = Controls.grid(2, left, right);
        GridPane charts = charts(workspace, model);
        VBox body = new VBox(canvases, verdict(model), charts);
        VBox.setVgrow(canvases, Priority.ALWAYS);
        charts.prefHeightProperty().bind(heightProperty().multiply(0.29));
        charts.setMinHeight(USE_PREF_SIZE);
        body.setMinHeight(0);
        setCenter(body);

        ObservableValue<Ruler> ruler = model.player()
                .position()
                .map(position -> new Ruler(
                        List.of(new Ruler.Section(
                                String.format(Locale.ROOT, "%,d of ", position.intValue() + 1)
                                        + Numbers.count(model.player().last().get() + 1L, "node") + " placed",
                                0,
                                model.player().last().get())),
                        new BitSet()));
        setBottom(new TransportBar(
                model.player(), ruler, workspace.appearance().theme(), "How many nodes each tour has placed"));
        model.onShow().bind(sceneProperty().isNotNull());
    }

    /** The canvas that the keys act on: the user's own tour, where that is on show. */
    public PictureView canvas() {
        return model.right().takesClicks() ? right.canvas : left.canvas;
    }

    private static Node verdict(CompareModel model) {
        Label verdict = Controls.paragraph("", "sentence");
        verdict.setId("verdict");
        OnChange.runNowToo(() -> verdict.setText(model.commentary().verdict()), model.changed());
        Button own = Controls.button(
                "own-tour",
                "Your tour",
                Feather.MOUSE_POINTER,
                "Click out a tour of your own (T)",
                () -> model.bringOn(Contender.Kind.OWN));
        Button improve = Controls.button(
                "improve",
                "Improve",
                Feather.TRENDING_DOWN,
                "Run our local search from the best tour, or stop it (I)",
                model::toggleImproving);
        improve.textProperty().bind(model.improvement().running().map(running -> running ? "Stop" : "Improve"));
        improve.setPrefWidth(108);
        return Controls.row("verdict", verdict, Controls.spacer(), own, improve);
    }

    private static GridPane charts(Workspace workspace, CompareModel model) {
        ObservableValue<Theme> theme = workspace.appearance().theme();
        ObservableValue<Optional<Solution>> solution =
                workspace.live().shownProperty().map(SolvedState::solution);
        ChartView histogram = new ChartView(
                "histogram",
                workspace.jobs(),
                theme,
                each -> model.suite().histogram(solution.getValue()).chart(each),
                solution,
                model.suite().changed());
        ChartView second = new ChartView(
                "run-chart",
                workspace.jobs(),
                theme,
                each -> {
                    List<Point> curve = model.improvement().curve();
                    boolean improved = Stream.of(model.left(), model.right())
                            .anyMatch(side -> side.kind() == Contender.Kind.IMPROVED);
                    return improved && !curve.isEmpty()
                            ? RunCharts.costCurve(curve, each)
                            : solution.getValue()
                                    .map(known -> RunCharts.insertionRatios(known.trace(), each))
                                    .orElseGet(() -> RunCharts.blank(each));
                },
                solution,
                model.improvement().changed(),
                model.left().contender(),
                model.right().contender());
        return Controls.grid(2, histogram, second);
    }
}
