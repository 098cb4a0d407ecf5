package org.achci.ui.compare;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import org.achci.experiment.chart.Histogram;
import org.achci.figure.chart.Charts;
import org.achci.figure.chart.DetourChart;
import org.achci.figure.paint.Theme;
import org.achci.scene.compare.SideTour;
import org.achci.ui.control.ChartView;
import org.achci.ui.control.Controls;
import org.achci.ui.document.CurrentScene;
import org.achci.ui.settings.Appearance;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.OnChange;

/** The charts beside the tours: the cost-ratio histogram, and below it the detours while Why is on. */
final class CompareCharts extends StackPane {
    private static final double TALLEST_CHART = 400;

    private final BooleanProperty empty = new SimpleBooleanProperty();

    CompareCharts(Appearance appearance, CurrentScene current, Jobs jobs, CompareModel model) {
        ObservableValue<Theme> theme = appearance.theme();
        ObservableValue<Optional<Histogram>> ratios = current.watch(model.suite()::histogram);
        ChartView histogram = new ChartView(
                "histogram",
                jobs,
                theme,
                each -> ratios.getValue()
                        .map(known -> known.chart(each))
                        .orElseGet(() -> Charts.blank("Cost ratio", each)),
                ratios);
        ObservableValue<Optional<SideTour.Reason>> reason =
                current.watch(() -> model.commentary().reason());
        ChartView detours = new ChartView(
                "detour-chart",
                jobs,
                theme,
                each -> model.commentary()
                        .detourChart()
                        .map(chart -> chart.apply(each))
                        .orElseGet(() -> Charts.blank("Detours", each)),
                reason);
        detours.onBar(middle -> reason.getValue()
                .ifPresent(known -> model.goToStep(known.solved(), DetourChart.positionAt(known.why(), middle))));

        ObservableValue<Boolean> withHistogram = current.watch(model.suite()::applies);
        ObservableValue<Boolean> withDetours = reason.map(Optional::isPresent);
        OnChange.of(withHistogram, withDetours).runNowToo(() -> {
            Node[] shown = Stream.of(histogram, detours)
                    .filter(chart -> chart.equals(histogram) ? withHistogram.getValue() : withDetours.getValue())
                    .toArray(Node[]::new);
            GridPane grid = Controls.grid(1, shown);
            grid.setMaxHeight(shown.length * TALLEST_CHART);
            getChildren().setAll(grid);
            empty.set(shown.length == 0);
        });
    }

    /** Whether neither chart applies, so that the tours can have the room. */
    ObservableValue<Boolean> empty() {
        return empty;
    }
}
