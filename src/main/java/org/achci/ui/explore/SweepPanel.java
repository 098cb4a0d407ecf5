package org.achci.ui.explore;

import atlantafx.base.theme.Styles;
import java.util.OptionalDouble;
import java.util.stream.Stream;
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
import org.jfree.chart.JFreeChart;
import org.kordamp.ikonli.feather.Feather;

/** A sweep's chart, its slider, and what the curve and the suite say. */
final class SweepPanel extends VBox {
    private final SweepModel sweepModel;
    private final Label title = Controls.label("", "heading");
    private final Label value = Controls.paragraph("", Styles.TEXT_BOLD);
    private final Label finding = Controls.paragraph("");
    private final Button keep;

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
                theme -> chart(appearance.mode().presenting() ? theme.scaled(1.2 * theme.scale()) : theme),
                shown,
                current.watch(sweepModel::curve),
                current.watch(sweepModel::band));
        chart.setMinHeight(170);
        setVgrow(chart, Priority.ALWAYS);
        Slider slider = Controls.stepSlider(
                "sweep-value",
                "The shape on show (← and →)",
                current.watch(sweepModel::index),
                current.watch(sweepModel::last),
                sweepModel::slideTo);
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
        // An audience has the chart and the figure on show, which are all that it can read.
        appearance.onMode(mode -> {
            Stream.of(finding, keep).forEach(part -> Controls.show(part, !mode.presenting()));
            Controls.setState(this, "presenting", mode.presenting());
        });
    }

    private JFreeChart chart(Theme theme) {
        return sweepModel
                .curve()
                .map(curve -> SweepChart.of(curve, sweepModel.band(), OptionalDouble.of(shown.get()), theme))
                .orElseGet(() -> Charts.blank("Cost ratio", theme));
    }

    void show(Exploration.Shape shape, Slide slide) {
        shown.set(shape.value());
        title.setText(shape.sweep().title());
        value.setText(slide.heading());
        finding.setText(slide.caption().text());
        keep.setDisable(!shape.swept());
    }
}
