package org.achci.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.achci.figure.chart.RunCharts;
import org.achci.figure.paint.Theme;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.method.Contest;
import org.achci.method.Solved;
import org.achci.scene.Contender;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.control.ChartView;
import org.achci.ui.control.Controls;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Signal;
import org.jfree.chart.JFreeChart;

/** The charts beside the tours: the cost-ratio histogram, and below it the method's steps or Improve's progress. */
final class CompareCharts extends StackPane {
    private final Workspace workspace;
    private final CompareModel model;

    /** Makes the charts. A click on a step's bar calls {@code goToStep} with that step's position. */
    CompareCharts(Workspace workspace, CompareModel model, IntConsumer goToStep) {
        this.workspace = workspace;
        this.model = model;
        ObservableValue<Theme> theme = workspace.appearance().theme();
        Signal solved = new Signal();
        workspace.live().onShown(edit -> solved.fire());
        Jobs jobs = workspace.jobs();
        ChartView histogram = new ChartView(
                "histogram", jobs, theme, each -> model.histogram().chart(each), solved, model.suite().changed);
        Signal runChanged = new Signal();
        OnChange.of(solved, model.improvement().changed).run(runChanged::fire);
        OnChange.of(model.left().contender(), model.right().contender()).run(runChanged::fire);
        ChartView run = new ChartView("run-chart", jobs, theme, this::runChart, runChanged);
        run.onBar(middle -> {
            Optional<Walkthrough> charted = workspace.shown().run().filter(known -> !improving());
            charted.ifPresent(known -> goToStep.accept(RunCharts.positionAt(known.chart(), middle)));
        });
        OnChange.of(model.withHistogram).runNowToo(() -> {
            Node charts = model.withHistogram.get() ? Controls.grid(1, histogram, run) : Controls.grid(1, run);
            getChildren().setAll(charts);
        });
    }

    private JFreeChart runChart(Theme theme) {
        if (improving()) {
            return RunCharts.costCurve(model.improvement().origin(), List.copyOf(model.improvement().curve), theme);
        }
        Optional<Solved> chosen = workspace.shown().contest().map(Contest::chosen);
        return chosen.map(solved ->
                        RunCharts.steps(solved.run().chart(), solved.name().subject(), theme))
                .orElseGet(() -> RunCharts.blank("Steps", theme));
    }

    private boolean improving() {
        return !model.improvement().curve.isEmpty()
                && Stream.of(model.left(), model.right()).anyMatch(side -> side.shows(Contender.Other.IMPROVED));
    }
}
