package org.achci.ui.experiment;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.achci.experiment.InstanceResult;
import org.achci.experiment.PublishedTable;
import org.achci.experiment.Ratios;
import org.achci.experiment.Results;
import org.achci.experiment.chart.AgreementChart;
import org.achci.experiment.chart.Histogram;
import org.achci.experiment.chart.TimingChart;
import org.achci.experiment.chart.WhyChart;
import org.achci.figure.compose.Slide;
import org.achci.figure.paint.Theme;
import org.achci.format.text.Numbers;
import org.achci.presenter.Presenter;
import org.achci.presenter.Solutions;
import org.achci.problem.Layout;
import org.achci.scene.Scene;
import org.achci.ui.control.ChartView;
import org.achci.ui.control.Controls;
import org.achci.ui.document.CurrentScene;
import org.achci.ui.document.PathChooser;
import org.achci.ui.work.Command;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.OnChange;
import org.controlsfx.control.PopOver;
import org.jfree.chart.JFreeChart;
import org.kordamp.ikonli.feather.Feather;

/** The table under its summary on the left, and the four charts on the right. */
public final class ExperimentView extends BorderPane {
    private final ExperimentModel model;

    /**
     * Makes the tab, which runs its suite when it is first shown.
     *
     * @param exports the menu items that write the table and the charts
     * @param open opens a row's instance, in a layout
     */
    public ExperimentView(
            ExperimentModel model,
            CurrentScene current,
            Jobs jobs,
            ObservableValue<Theme> theme,
            PathChooser paths,
            List<MenuItem> exports,
            BiConsumer<InstanceResult, Layout> open) {
        this.model = model;
        MenuButton export = Controls.described(
                new MenuButton("Export"), "export-results", "Write the table or the charts to files");
        export.getItems().setAll(exports);
        export.disableProperty()
                .bind(model.results().map(results -> results.rows().isEmpty()));
        Node bar = new ExperimentBar(model, paths, theme, export);

        BiConsumer<InstanceResult, Layout> filter =
                (row, layout) -> model.toggleBar(layout, row.cell(layout).costRatio());
        ResultsTable table = new ResultsTable(theme, open, filter);
        VBox.setVgrow(table, Priority.ALWAYS);
        VBox left = Controls.styled(new VBox(new ReadingSteps(model), summary(), filters(), table), "left-pane");
        left.setMinHeight(0);
        left.minWidthProperty().bind(table.minWidthProperty());
        OnChange.of(model.results(), model.search, model.bar)
                .runNowToo(jobs.coalesced(
                        () -> table.show(model.visibleRows(), model.results().getValue())));
        Region charts = charts(jobs, theme);
        // The two share the width evenly, unless the table needs more to show every figure whole.
        Stream.of(left, charts)
                .forEach(half -> half.prefWidthProperty().bind(widthProperty().divide(2)));
        charts.setMinWidth(0);
        HBox.setHgrow(charts, Priority.ALWAYS);
        Node whole = new HBox(left, charts);
        Label why = Controls.paragraph("", Styles.TEXT_MUTED, "fine");
        why.textProperty().bind(model.results().map(Results::caveat));
        HBox caveat = Controls.row("foot", why);
        ObservableValue<List<?>> asked = current.watch(() ->
                List.of(current.get().view().details(), current.get().revision().layout()));
        OnChange.of(model.teaching, model.results(), asked).runNowToo(() -> {
            boolean teaching = model.teaching.getValue();
            setTop(teaching ? null : bar);
            setCenter(teaching ? ofLesson(current.get(), jobs, theme) : whole);
            setBottom(teaching || model.results().getValue().caveat().isEmpty() ? null : caveat);
        });
        OnChange.of(sceneProperty(), model.results(), model.teaching).run(() -> {
            if (getScene() != null) {
                model.runOnce();
            }
        });
    }

    /** A lesson shows its slide's charts, and nothing else. */
    private Node ofLesson(Scene scene, Jobs jobs, ObservableValue<Theme> theme) {
        Slide slide =
                new Presenter(scene, new Solutions.OfExperiment(model.results().getValue())).slide();
        Node[] charts = slide.charts().stream()
                .map(chart -> new ChartView("lesson-chart", jobs, theme, each -> chart.apply(slide.forCharts(each))))
                .toArray(Node[]::new);
        return Controls.grid(Math.min(2, charts.length), charts);
    }

    private Node summary() {
        Node[] cells = Layout.OF_THE_PAPER.stream().map(this::tile).toArray(Node[]::new);
        GridPane tiles = Controls.styled(Controls.grid(cells.length, cells), "tiles");
        Label status = Controls.withId("experiment-status", Controls.paragraph("", Styles.TEXT_BOLD, "table-title"));
        OnChange.of(model.results(), model.running(), model.cancelled).runNowToo(() -> status.setText(model.status()));
        return new VBox(status, tiles);
    }

    private Node tile(Layout layout) {
        Label ours = Controls.paragraph("", Styles.TEXT_BOLD);
        ours.setId("summary-" + layout);
        Function<Results, String> summary = all -> all.rows().isEmpty()
                ? "–"
                : all.name().subject() + " " + all.ratios(layout).summary();
        ours.textProperty().bind(model.results().map(summary));
        Ratios paper = PublishedTable.ratios(layout);
        String text = "Published: " + paper.wins() + " of 60, " + Numbers.signed(paper.meanReduction()) + "%";
        Label published = Controls.paragraph(text, Styles.TEXT_MUTED, "fine");
        Controls.showWhile(published, model.results(), Results::anyPublished);
        return Controls.styled(new VBox(Controls.finePrint(layout.title()), ours, published), "tile-box");
    }

    private Node filters() {
        TextField search =
                Controls.described(new TextField(), "filter", "Show only the instances whose name has this in it");
        search.setPromptText("Filter by name");
        search.textProperty().bindBidirectional(model.search);
        Button bar = Controls.button(
                "bar-filter", "Bar", Feather.X, "Show every instance again", () -> model.bar.set(Optional.empty()));
        bar.textProperty()
                .bind(model.bar.map(
                        chosen -> chosen.map(ExperimentModel.Bar::text).orElse("")));
        Controls.showWhile(bar, model.bar, Optional::isPresent);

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
        Controls.showWhile(problems, model.results(), results -> !problems().isEmpty());
        Label hint =
                Controls.label("Click a bar to filter; double-click a cell to open it.", Styles.TEXT_MUTED, "fine");
        Controls.showWhile(hint, model.bar, Optional::isEmpty);
        return Controls.row("filters", search, bar, hint, Controls.spacer(), problems);
    }

    private List<String> problems() {
        return model.results().getValue().experiment().suite().problems();
    }

    private Region charts(Jobs jobs, ObservableValue<Theme> theme) {
        List<Node> charts = new ArrayList<>();
        ObservableValue<Results> results = model.results();
        for (Layout layout : Layout.OF_THE_PAPER) {
            Function<Theme, JFreeChart> histogram =
                    each -> Histogram.of(results.getValue(), layout).chart(each);
            ChartView chart = new ChartView("histogram-" + layout, jobs, theme, histogram, results);
            chart.onBar(ratio -> model.toggleBar(layout, ratio));
            charts.add(chart);
        }
        charts.add(fourthChart(jobs, theme));
        return Controls.grid(2, charts.toArray(Node[]::new));
    }

    /**
     * The agreement with the paper if the suite has its instances, and else the forced detours. A button in the corner swaps it for the times.
     */
    private Node fourthChart(Jobs jobs, ObservableValue<Theme> theme) {
        ObservableValue<Results> results = model.results();
        ToggleButton swap = Controls.toggle(
                "show-timing", "Timing", Command.toggle("Show the times in place of this chart", model.timing));
        swap.getStyleClass().add("chart-switch");
        StackPane.setAlignment(swap, Pos.BOTTOM_RIGHT);
        StackPane.setMargin(swap, new Insets(0, 6, 2, 0));
        Controls.showWhile(swap, results, known -> !known.recorded());
        Function<Theme, JFreeChart> chart = each -> {
            Results known = results.getValue();
            if (model.timing.get() && !known.recorded()) {
                return new TimingChart(known).chart(each);
            }
            return known.anyPublished() ? new AgreementChart(known).chart(each) : new WhyChart(known).chart(each);
        };
        StackPane pane = new StackPane(new ChartView("fourth-chart", jobs, theme, chart, results, model.timing), swap);
        pane.setMinSize(0, 0);
        return pane;
    }
}
