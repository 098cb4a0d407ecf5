package org.achci.ui.compare;

import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.StackPane;
import org.achci.figure.chart.RunCharts;
import org.achci.figure.paint.Theme;
import org.achci.figure.story.Timeline;
import org.achci.solve.Solution;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.control.ChartView;
import org.achci.ui.control.Controls;
import org.achci.ui.document.SolvedState;
import org.jfree.chart.JFreeChart;

/** The column beside the tours: the cost-ratio histogram, over the insertion ratios or the course of Improve. */
final class CompareCharts extends StackPane {
    private final CompareModel model;
    private final ObservableValue<Optional<Solution>> solution;

    /** A click on a bar of the insertion ratios hands its position on the timeline to the action. */
    CompareCharts(Workspace workspace, CompareModel model, IntConsumer goToStep) {
        this.model = model;
        this.solution = workspace.live().shownProperty().map(SolvedState::solution);
        ObservableValue<Theme> theme = workspace.appearance().theme();
        ChartView histogram = new ChartView(
                "histogram",
                workspace.jobs(),
                theme,
                each -> model.suite().histogram(solution.getValue()).chart(each),
                solution,
                model.suite().changed());
        ChartView run = new ChartView(
                "run-chart",
                workspace.jobs(),
                theme,
                this::runChart,
                solution,
                model.improvement().changed(),
                model.left().contender(),
                model.right().contender());
        run.onBar(middle -> solution.getValue()
                .filter(known -> !improving())
                .map(Solution::trace)
                .ifPresent(trace ->
                        goToStep.accept(new Timeline(trace).start(trace.chosen().direction())
                                + 1
                                + RunCharts.insertionAt(trace, middle))));
        getChildren().add(Controls.grid(1, histogram, run));
    }

    private JFreeChart runChart(Theme theme) {
        if (improving()) {
            return RunCharts.costCurve(
                    model.improvement().origin(), model.improvement().curve(), theme);
        }
        return solution.getValue()
                .map(known -> RunCharts.insertionRatios(known.trace(), theme))
                .orElseGet(() -> RunCharts.blank(theme));
    }

    private boolean improving() {
        return !model.improvement().curve().isEmpty()
                && Stream.of(model.left(), model.right()).anyMatch(side -> side.kind() == Contender.Kind.IMPROVED);
    }
}
