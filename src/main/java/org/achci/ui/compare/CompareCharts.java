package org.achci.ui.compare;

import java.util.Optional;
import java.util.function.IntConsumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.achci.experiment.chart.Histogram;
import org.achci.figure.chart.DetourChart;
import org.achci.figure.chart.RunCharts;
import org.achci.figure.paint.Theme;
import org.achci.scene.compare.SideTour;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.control.ChartView;
import org.achci.ui.control.Controls;
import org.achci.ui.document.CurrentScene;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.OnChange;
import org.jfree.chart.JFreeChart;

/** The charts beside the tours: the cost-ratio histogram, and below it the method's steps . */
final class CompareCharts extends StackPane {
    private final Workspace workspace;
    private final CompareModel model;

    /** Makes the charts. A click on a step's bar calls {@code goToStep} with that step's position. */
    CompareCharts(Workspace workspace, CompareModel model, IntConsumer goToStep) {
        this.workspace = workspace;
        this.model = model;
        ObservableValue<Theme> theme = workspace.appearance().theme();
        CurrentScene current = workspace.current();
        Jobs jobs = workspace.jobs();
        ObservableValue<Optional<Histogram>> ratios = current.watch(model.suite()::histogram);
        ChartView histogram = new ChartView(
                "histogram",
                jobs,
                theme,
                each -> ratios.getValue()
                        .map(known -> known.chart(each))
                        .orElseGet(() -> RunCharts.blank("Cost ratio", each)),
                ratios);
        ChartView run = new ChartView(
                "run-chart",
                jobs,
                theme,
                this::runChart,
                current.watch(() -> model.snapshot().commentary().contest()),
                current.watch(this::reason));
        run.onBar(middle -> reason().ifPresentOrElse(
                        reason -> model.goToStep(reason.solved(), DetourChart.positionAt(reason.why(), middle)),
                        () -> workspace
                                .shown()
                                .run()
                                .ifPresent(known -> goToStep.accept(RunCharts.positionAt(known.chart(), middle)))));
        ObservableValue<Boolean> withHistogram = current.watch(model.suite()::applies);
        OnChange.of(withHistogram).runNowToo(() -> {
            Node charts = withHistogram.getValue() ? Controls.grid(1, histogram, run) : Controls.grid(1, run);
            getChildren().setAll(charts);
        });
    }

    private JFreeChart runChart(Theme theme) {
        return model.snapshot().commentary().chart(theme);
    }

    private Optional<SideTour.Reason> reason() {
        return model.snapshot().commentary().reason();
    }
}
