package org.achci.ui.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.layout.StackPane;
import org.achci.figure.scene.Walkthrough;
import org.achci.figure.story.Timeline;
import org.achci.figure.story.TimelineStage;
import org.achci.problem.Coordinates;
import org.achci.problem.Layout;
import org.achci.ui.canvas.Editor;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.control.Controls;
import org.achci.ui.work.Job;
import org.achci.ui.work.Lazy;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Worker;

/** The foot of the side panel: the candidates, the visiting order, the prediction, or a few tips. */
final class CandidatesPanel extends StackPane {
    private final Workspace workspace;
    private final StepsModel model;
    private final Worker worker;
    private final Lazy<TableView<Candidates.Candidate>> candidates = new Lazy<>(this::candidates);
    private final Lazy<TableView<Candidates.Visit>> visits = new Lazy<>(this::visits);
    private final Lazy<TableView<Walkthrough.Rival>> rivals = new Lazy<>(this::rivals);
    private final Lazy<PredictPanel> predict;
    private final Label tips = Controls.paragraph("", "tips");

    CandidatesPanel(Workspace workspace, StepsModel model) {
        this.workspace = workspace;
        this.model = model;
        this.worker = workspace.jobs().worker("Ranking the candidates");
        this.predict = new Lazy<>(() -> new PredictPanel(model.prediction()));
        setAlignment(Pos.TOP_LEFT);
        setMinHeight(0);
        tips.setMinHeight(0);
        setPrefHeight(0);
        OnChange.runNowToo(workspace.jobs().coalesced(this::refresh), model.stepChanged(), sceneProperty());
    }

    private TableView<Candidates.Candidate> candidates() {
        TableView<Candidates.Candidate> table =
                Controls.table("candidates", "The candidates for this insertion, best first");
        table.getColumns()
                .addAll(List.of(
                        Controls.column("Node", 76, Candidates.Candidate::label),
                        Controls.column("Best edge", 150, Candidates.Candidate::edge),
                        Controls.column("Ratio", 66, Candidates.Candidate::ratio, "number"),
                        Controls.column("Detour", 72, Candidates.Candidate::detour, "number")));
        link(table, Candidates.Candidate::node, Candidates.Candidate::waiting, true);
        return table;
    }

    private TableView<Walkthrough.Rival> rivals() {
        TableView<Walkthrough.Rival> table =
                Controls.table("rivals", "What was chosen at this step, and then what lost");
        table.getColumns()
                .addAll(List.of(
                        Controls.column("", 120, Walkthrough.Rival::what),
                        Controls.column("", 160, Walkthrough.Rival::remark),
                        Controls.column("", 80, Walkthrough.Rival::figure, "number")));
        link(table, Walkthrough.Rival::node, Walkthrough.Rival::faint, true);
        return table;
    }

    private TableView<Candidates.Visit> visits() {
        TableView<Candidates.Visit> table = Controls.table("visits", "The visiting order");
        table.getColumns()
                .addAll(List.of(
                        Controls.column("Visit", 70, Candidates.Visit::place),
                        Controls.column("Node", 110, Candidates.Visit::label),
                        Controls.column("Must follow", 180, Candidates.Visit::after)));
        link(table, Candidates.Visit::node, visit -> false, false);
        return table;
    }

    private void refresh() {
        int position = model.position();
        Optional<Timeline> timeline = model.timeline().filter(line -> getScene() != null);
        Optional<Walkthrough> run = model.run().filter(each -> getScene() != null);
        TimelineStage.Kind kind = timeline.map(line -> line.at(position).kind()).orElse(TimelineStage.Kind.PROBLEM);
        if (model.prediction().on().get()) {
            worker.stop();
            predict.get().refresh();
            display(predict.get());
        } else if (run.isPresent() && position == run.get().last()) {
            load(
                    visits.get(),
                    job -> Candidates.of(
                            run.get().instance(), run.get().result().tour()));
        } else if (run.isPresent()
                && timeline.isEmpty()
                && position > 0
                && !model.player().rushing()) {
            IntStream.range(0, 3)
                    .forEach(column -> rivals.get()
                            .getColumns()
                            .get(column)
                            .setText(run.get().headings().get(column)));
            load(rivals.get(), job -> run.get().rivals(position));
        } else if (kind == TimelineStage.Kind.INSERTION && !model.player().rushing()) {
            load(
                    candidates.get(),
                    job -> Candidates.of(timeline.orElseThrow().step(position).orElseThrow(), job));
        } else {
            worker.stop();
            tips.setText(model.player().rushing() ? "" : tip());
            display(tips);
        }
    }

    private String tip() {
        if (workspace.live().shown().instance().size() < 3
                || (workspace.document().unsaved().get()
                        && workspace.document().revision().layout() == Layout.FILE)) {
            return "Double-click the canvas to add a node.\nDrag from one node to another with the right button to draw a constraint.";
        }
        return "Press Space to play, or → for one step.\n"
                + (workspace.live().shown().instance().geometry() instanceof Coordinates
                        ? "Drag any node, at any step, and all follows.\n"
                        : "")
                + "New to this? The Learn menu starts with a story.";
    }

    private <R> void load(TableView<R> table, Function<Job, List<R>> rows) {
        Consumer<List<R>> show = made -> {
            table.setItems(FXCollections.observableList(made));
            table.scrollTo(0);
            display(table);
        };
        if (workspace.document().dragging().get()) {
            worker.follow(rows, show);
        } else {
            worker.submit(rows, show);
        }
    }

    private void display(Node content) {
        if (!getChildren().contains(content)) {
            getChildren().setAll(content);
        }
    }

    /** Pointing at a row, with the mouse or the keys, points at its node on the canvas. */
    private <R> void link(TableView<R> table, ToIntFunction<R> node, Predicate<R> faint, boolean firstIsChosen) {
        IntegerProperty pointedAt = workspace.editor().pointedAt();
        Consumer<R> pointAt = item -> pointedAt.set(
                node.applyAsInt(item) < workspace.document().instance().size()
                        ? node.applyAsInt(item)
                        : Editor.NO_NODE);
        table.setRowFactory(view -> {
            TableRow<R> row = new TableRow<>();
            OnChange.run(
                    () -> {
                        R item = row.getItem();
                        row.pseudoClassStateChanged(
                                PseudoClass.getPseudoClass("chosen"),
                                item != null && firstIsChosen && row.getIndex() == 0);
                        row.pseudoClassStateChanged(
                                PseudoClass.getPseudoClass("faint"), item != null && faint.test(item));
                        row.pseudoClassStateChanged(
                                PseudoClass.getPseudoClass("pointed"),
                                item != null && node.applyAsInt(item) == pointedAt.get());
                    },
                    row.itemProperty(),
                    row.indexProperty(),
                    pointedAt);
            row.setOnMouseMoved(event -> Optional.ofNullable(row.getItem()).ifPresent(pointAt));
            return row;
        });
        table.setOnMouseExited(event -> pointedAt.set(Editor.NO_NODE));
        OnChange.run(
                () -> Optional.ofNullable(table.getSelectionModel().getSelectedItem())
                        .filter(item -> table.isFocused())
                        .ifPresent(pointAt),
                table.getSelectionModel().selectedItemProperty());
    }
}
