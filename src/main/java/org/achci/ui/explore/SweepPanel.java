package org.achci.ui.explore;

import atlantafx.base.theme.Styles;
import java.util.OptionalDouble;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.achci.explore.SweepChart;
import org.achci.figure.chart.Charts;
import org.achci.figure.compose.Slide;
import org.achci.figure.paint.Theme;
import org.achci.scene.Exploration;
import org.achci.ui.control.ChartView;
import org.achci.ui.control.Controls;
import org.achci.ui.document.CurrentScene;
import org.achci.ui.settings.Appearance;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.OnChange;
import org.jfree.chart.JFreeChart;
import org.kordamp.ikonli.feather.Feather;

/** A sweep's chart, its slider, and what the curve and the suite say. */
final class SweepPanel extends VBox {
    private final SweepModel sweepModel;
    private final Label title = Controls.label("", "heading");
    private final Label value = Controls.paragraph("", Styles.TEXT_BOLD);
    private final Label finding = Controls.paragraph("");
    private final Slider slider = Controls.described(new Slider(0, 1, 0), "sweep-value", "The shape on show (← and →)");
    private final Button keep;
    private boolean following;

    /** The value whose shape the map shows. It follows the slider as fast as the shapes are solved. */
    private final DoubleProperty shown = new SimpleDoubleProperty();

    SweepPanel(Appearance appearance, CurrentScene current, Jobs jobs, SweepModel sweepModel) {
        this.sweepModel = sweepModel;
        getStyleClass().add("section");
        value.setId("sweep-at");
        finding.setId("sweep-finding");
        ChartView chart = new ChartView(
                "sweep-chart",
                jobs,
                appearance.theme(),
                this::chart,
                shown,
                current.watch(sweepModel::curve),
                current.watch(sweepModel::band));
        chart.setMinHeight(170);
        setVgrow(chart, Priority.ALWAYS);
        slider.getStyleClass().add(Styles.SMALL);
        slider.setBlockIncrement(1);
        OnChange.of(current.watch(sweepModel::index), current.watch(sweepModel::last))
                .runNowToo(this::followModel);
        OnChange.of(slider.valueProperty()).run(() -> {
            if (!following) {
                sweepModel.slideTo((int) Math.round(slider.getValue()));
            }
        });
        keep = Controls.button(
                "keep-shape",
                "Keep this shape",
                Feather.CHECK,
                "Make the shape on show the instance, as one edit",
                sweepModel::keep);
        Button close = Controls.button(
                "close-sweep", "", Feather.X, "Close the sweep, and keep nothing (Esc)", sweepModel::close);
        getChildren()
                .addAll(
                        Controls.row("small", title, Controls.spacer(), close),
                        chart,
                        slider,
                        value,
                        finding,
                        Controls.row("small", keep));
    }

    private JFreeChart chart(Theme theme) {
        return sweepModel
                .curve()
                .map(curve -> SweepChart.of(curve, sweepModel.band(), OptionalDouble.of(shown.get()), theme))
                .orElseGet(() -> Charts.blank("Cost ratio", theme));
    }

    private void followModel() {
        following = true;
        slider.setMax(sweepModel.last());
        if (Math.round(slider.getValue()) != sweepModel.index()) {
            slider.setValue(sweepModel.index());
        }
        following = false;
    }

    void show(Exploration.Shape shape, Slide slide) {
        shown.set(shape.value());
        title.setText(shape.sweep().title());
        value.setText(slide.heading());
        finding.setText(slide.caption().text());
        keep.setDisable(!shape.swept());
    }
}
