package org.achci.ui.experiment;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.achci.experiment.Published;
import org.achci.experiment.Results;
import org.achci.experiment.Row;
import org.achci.figure.chart.Histogram;
import org.achci.figure.chart.TimingChart;
import org.achci.figure.paint.Theme;
import org.achci.format.text.Numbers;
import org.achci.problem.Layout;
import org.achci.ui.control.ChartView;
import org.achci.ui.control.Controls;
import org.achci.ui.document.PathChooser;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.OnChange;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;

/** The table under its summary on the left, and the four charts on the right. */
public final class ExperimentView extends BorderPane {
    private final ExperimentModel model;

    /**
     * Makes the tab, which runs its suite when it is first shown.
     *
     * @param exports the menu items that write the table and the charts
     * @param open opens a row's instance, in a layout, in Steps
     */
    public ExperimentView(
            ExperimentModel model,
            Jobs jobs,
            ObservableValue<Theme> theme,
            PathChooser paths,
            List<MenuItem> exports,
            BiConsumer<Row, Layout> open) {
        this.model = model;
        MenuButton export = Controls.described(
                new MenuButton("Export"), "export-results", "Write the table or the charts to files");
        export.getItems().setAll(exports);
        export.disableProperty()
                .bind(model.results().map(results -> results.rows().isEmpty()));
        setTop(new ExperimentBar(model, paths, theme, export));

        ResultsTable table = new ResultsTable(
                theme,
                open,
                (row, layout) -> model.toggleBar(layout, row.cell(layout).costRatio()));
        VBox.setVgrow(table, Priority.ALWAYS);
        VBox left = new VBox(summary(), filters(), table);
        left.getStyleClass().add("left-pane");
        left.setMinHeight(0);
        left.minWidthProperty().bind(table.minWidthProperty());
        OnChange.of(model.results(), model.search(), model.bar())
                .runNowToo(jobs.coalesced(
                        () -> table.show(model.visibleRows(), model.results().getValue())));
        Region charts = charts(jobs, theme);
        // The two share the width evenly, unless the table needs more to show every figure whole.
        Stream.of(left, charts)
                .forEach(half -> half.prefWidthProperty().bind(widthProperty().divide(2)));
        charts.setMinWidth(0);
        setCenter(new HBox(left, charts));
        Label why = Controls.paragraph("", Styles.TEXT_MUTED, "fine");
        why.textProperty().bind(model.results().map(Results::caveat));
        HBox caveat = Controls.row("foot", why);
        OnChange.of(model.results())
                .runNowToo(() -> setBottom(model.results().getValue().anyPublished() ? caveat : null));
        OnChange.of(sceneProperty(), model.results()).run(() -> {
            if (getScene() != null) {
                model.runOnce();
            }
        });
    }

    private Node summary() {
        GridPane tiles = Controls.grid(
                Layout.OF_THE_PAPER.size(),
                Layout.OF_THE_PAPER.stream().map(this::tile).toArray(Node[]::new));
        tiles.getStyleClass().add("tiles");
        Label status = Controls.label("", Styles.TEXT_BOLD, "table-title");
        status.setId("experiment-status");
        OnChange.of(model.results(), model.running(), model.cancelled())
                .runNowToo(() -> status.setText(model.status()));
        return new VBox(status, tiles);
    }

    private Node tile(Layout layout) {
        Label ours = Controls.paragraph("", Styles.TEXT_BOLD);
        ours.setId("summary-" + layout);
        ours.textProperty()
                .bind(model.results()
                        .map(results -> results.rows().isEmpty()
                                ? "–"
                                : results.ratios(layout).summary()));
        Label published = Controls.paragraph(
                "Published: " + Published.ratios(layout).wins() + " of 60, "
                        + Numbers.signed(Published.ratios(layout).meanReduction()) + "%",
                Styles.TEXT_MUTED,
                "fine");
        OnChange.of(model.results())
                .runNowToo(() ->
                        Controls.show(published, model.results().getValue().anyPublished()));
        VBox tile = new VBox(Controls.label(layout.title(), Styles.TEXT_MUTED, "fine"), ours, published);
        tile.getStyleClass().add("tile-box");
        return tile;
    }

    private Node filters() {
        TextField search =
                Controls.described(new TextField(), "filter", "Show only the instances whose name has this in it");
        search.setPromptText("Filter by name");
        search.textProperty().bindBidirectional(model.search());
        Button bar = Controls.button(
                "bar-filter",
                "Bar",
                Feather.X,
                "Show every instance again",
                () -> model.bar().set(Optional.empty()));
        OnChange.of(model.bar()).runNowToo(() -> {
            bar.setText(model.bar().get().map(ExperimentModel.Bar::text).orElse(""));
            Controls.show(bar, model.bar().get().isPresent());
        });

        Button problems = Controls.button(
                "problems", "Left out", Feather.ALERT_TRIANGLE, "The files that were left out, and why", () -> {});
        problems.setOnAction(event -> {
            TextArea list = new TextArea(String.join("\n\n", problems()));
            list.setEditable(false);
            list.setWrapText(true);
            list.setPrefSize(520, 220);
            Controls.popOver(new StackPane(list), problems, PopOver.ArrowLocation.TOP_CENTER)
                    .show(problems);
        });
        OnChange.of(model.results())
                .runNowToo(() -> Controls.show(problems, !problems().isEmpty()));
        Label hint =
                Controls.label("Click a bar to filter; double-click a cell to open it.", Styles.TEXT_MUTED, "fine");
        OnChange.of(model.bar())
                .runNowToo(() -> Controls.show(hint, model.bar().get().isEmpty()));
        return Controls.row("filters", search, bar, hint, Controls.spacer(), problems);
    }

    private List<String> problems() {
        return model.results().getValue().experiment().suite().problems();
    }

    private Region charts(Jobs jobs, ObservableValue<Theme> theme) {
        List<Node> charts = new ArrayList<>();
        for (Layout layout : Layout.OF_THE_PAPER) {
            ChartView chart = new ChartView(
                    "histogram-" + layout,
                    jobs,
                    theme,
                    each -> Histogram.of(model.results().getValue(), layout).chart(each),
                    model.results());
            chart.onBar(ratio -> model.toggleBar(layout, ratio));
            charts.add(chart);
        }
        charts.add(new ChartView(
                "timing",
                jobs,
                theme,
                each -> new TimingChart(model.results().getValue()).chart(each),
                model.results()));
        return Controls.grid(2, charts.toArray(Node[]::new));
    }
}
