package org.achci.ui.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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
import org.achci.figure.walkthrough.Candidates;
import org.achci.problem.Coordinates;
import org.achci.problem.Layout;
import org.achci.ui.canvas.Editor;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.control.Controls;
import org.achci.ui.work.Lazy;
import org.achci.ui.work.OnChange;

/** The foot of the side panel: the table for the step, the prediction, or a few tips. */
final class CandidatesPanel extends StackPane {
    private final Workspace workspace;
    private final StepsModel model;
    private final Lazy<TableView<Candidates.Row>> table = new Lazy<>(this::table);
    private final Lazy<PredictPanel> predict;
    private final Label tips = Controls.paragraph("", "tips");
    private List<Candidates.Column> columns = List.of();

    CandidatesPanel(Workspace workspace, StepsModel model) {
        this.workspace = workspace;
        this.model = model;
        this.predict = new Lazy<>(() -> new PredictPanel(
                model.prediction(), () -> workspace.live().shown().instance()));
        setAlignment(Pos.TOP_LEFT);
        setMinHeight(0);
        tips.setMinHeight(0);
        setPrefHeight(0);
        OnChange.of(model.candidatesChanged()).runNowToo(this::refresh);
    }

    private void refresh() {
        if (model.prediction().on().get()) {
            predict.get().refresh();
            display(predict.get());
        } else if (model.candidates().isPresent()) {
            fill(model.candidates().orElseThrow());
            display(table.get());
        } else {
            tips.setText(model.player().rushing() ? "" : tip());
            display(tips);
        }
    }

    private void fill(Candidates candidates) {
        if (!columns.equals(candidates.columns())) {
            columns = candidates.columns();
            table.get().setItems(FXCollections.emptyObservableList());
            table.get()
                    .getColumns()
                    .setAll(IntStream.range(0, columns.size())
                            .mapToObj(at -> Controls.<Candidates.Row>column(
                                    columns.get(at).title(),
                                    columns.get(at).width(),
                                    row -> row.cells().get(at),
                                    columns.get(at).numeric() ? "number" : "words"))
                            .toList());
        }
        table.get()
                .setAccessibleText(
                        candidates.ranked() ? "The candidates for this step, best first" : "The visiting order");
        table.get().setItems(FXCollections.observableList(candidates.rows()));
        table.get().scrollTo(0);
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

    private void display(Node content) {
        if (!getChildren().contains(content)) {
            getChildren().setAll(content);
        }
    }

    /** Pointing at a row, with the mouse or the keys, points at its node on the canvas. */
    private TableView<Candidates.Row> table() {
        TableView<Candidates.Row> view = Controls.table("candidates", "");
        IntegerProperty pointedAt = workspace.editor().pointedAt();
        Consumer<Candidates.Row> pointAt = item ->
                pointedAt.set(item.node() < workspace.document().instance().size() ? item.node() : Editor.NO_NODE);
        view.setRowFactory(owner -> {
            TableRow<Candidates.Row> row = new TableRow<>();
            OnChange.of(row.itemProperty(), row.indexProperty(), pointedAt).run(() -> style(row));
            row.setOnMouseMoved(event -> Optional.ofNullable(row.getItem()).ifPresent(pointAt));
            return row;
        });
        view.setOnMouseExited(event -> pointedAt.set(Editor.NO_NODE));
        OnChange.of(view.getSelectionModel().selectedItemProperty())
                .run(() -> Optional.ofNullable(view.getSelectionModel().getSelectedItem())
                        .filter(item -> view.isFocused())
                        .ifPresent(pointAt));
        return view;
    }

    private void style(TableRow<Candidates.Row> row) {
        Candidates.Row item = row.getItem();
        boolean ranked = model.candidates().filter(Candidates::ranked).isPresent();
        row.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("chosen"), item != null && ranked && row.getIndex() == 0);
        row.pseudoClassStateChanged(PseudoClass.getPseudoClass("faint"), item != null && item.faint());
        row.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("pointed"),
                item != null && item.node() == workspace.editor().pointedAt().get());
    }
}
