package org.achci.ui.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.layout.StackPane;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Decision;
import org.achci.problem.Coordinates;
import org.achci.problem.Layout;
import org.achci.ui.canvas.Editor;
import org.achci.ui.control.Controls;
import org.achci.ui.document.Document;
import org.achci.ui.document.LiveSolution;
import org.achci.ui.work.Lazy;
import org.achci.ui.work.OnChange;

/** The foot of the side panel: the table for the step, the prediction, or a few tips. */
final class CandidatesPanel extends StackPane {
    private static final int FIRST_FEW = 4;

    private final Document document;
    private final Editor editor;
    private final LiveSolution live;
    private final Lazy<TableView<Candidates.Row>> lazyTable = new Lazy<>(this::linkedTable);
    private final Lazy<PredictPanel> predict;
    private final Label tips = Controls.paragraph("", "tips");
    private List<Candidates.Column> columns = List.of();
    private List<Candidates.Row> rows = List.of();
    private boolean ranked;

    CandidatesPanel(Document document, Editor editor, LiveSolution live, Prediction prediction) {
        this.document = document;
        this.editor = editor;
        this.live = live;
        this.predict =
                new Lazy<>(() -> new PredictPanel(prediction, () -> live.shown().instance()));
        setAlignment(Pos.TOP_LEFT);
        getStyleClass().add("candidates");
    }

    void show(StepsSnapshot snapshot) {
        Optional<Candidates> table = snapshot.table().get();
        if (snapshot.mode() == StepsSnapshot.Mode.PREDICTING) {
            predict.get().refresh();
            display(predict.get());
        } else if (table.isPresent()) {
            fill(table.get(), snapshot.wholeTable() || !table.get().ranked());
            display(lazyTable.get());
        } else {
            tips.setText(tip(snapshot));
            display(tips);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void fill(Candidates candidates, boolean allRows) {
        TableView<Candidates.Row> table = lazyTable.get();
        List<Candidates.Row> all = candidates.rows();
        List<Candidates.Row> wanted = allRows ? all : List.copyOf(all.subList(0, Math.min(FIRST_FEW, all.size())));
        // Most moves of a drag leave the first few rows as they are. A whole table's rows are made on demand, so they
        // are not compared.
        if (columns.equals(candidates.columns()) && (allRows ? wanted == rows : wanted.equals(rows))) {
            return;
        }
        rows = wanted;
        ranked = candidates.ranked();
        if (!columns.equals(candidates.columns())) {
            columns = candidates.columns();
            table.setItems(FXCollections.emptyObservableList());
            IntStream indices = IntStream.range(0, columns.size());
            table.getColumns().setAll(indices.mapToObj(this::column).toList());
        }
        table.setAccessibleText(ranked ? "The candidates for this step, best first" : "The visiting order");
        table.setItems(FXCollections.observableList(rows));
        table.scrollTo(0);
    }

    private TableColumn<Candidates.Row, String> column(int index) {
        Candidates.Column column = columns.get(index);
        String style = column.numeric() ? "number" : "words";
        return Controls.column(
                column.title(), column.width(), row -> row.cells().get(index), style);
    }

    private String tip(StepsSnapshot snapshot) {
        if (snapshot.step()
                .filter(step -> snapshot.mode() == StepsSnapshot.Mode.RUSHING || step.told() instanceof Decision)
                .isPresent()) {
            return "";
        }
        if (live.shown().instance().size() < 3
                || (document.unsaved() && document.revision().layout() == Layout.FILE)) {
            return "Double-click the canvas to add a node.\n"
                    + "Drag from one node to another with the right button to draw a constraint.";
        }
        boolean movable = live.shown().instance().geometry() instanceof Coordinates;
        return "Press Space to play, or → for one step.\n"
                + (movable ? "Drag any node, at any step, and all follows.\n" : "")
                + "New to this? Learn ▸ Lessons has a course.";
    }

    private void display(Node content) {
        Controls.setState(this, "table", content instanceof TableView);
        if (!getChildren().contains(content)) {
            getChildren().setAll(content);
        }
    }

    /** Makes the table. Pointing at a row, with the mouse or the keys, points at its node on the canvas. */
    private TableView<Candidates.Row> linkedTable() {
        TableView<Candidates.Row> table = Controls.table("candidates", "");
        table.setPrefHeight(0);
        IntegerProperty pointedAt = editor.pointedAt();
        Consumer<Candidates.Row> pointAt =
                item -> pointedAt.set(item.node() < document.instance().size() ? item.node() : Editor.NO_NODE);
        table.setRowFactory(owner -> {
            TableRow<Candidates.Row> row = new TableRow<>();
            OnChange.of(row.itemProperty(), row.indexProperty(), pointedAt).run(() -> style(row));
            row.setOnMouseMoved(event -> Optional.ofNullable(row.getItem()).ifPresent(pointAt));
            return row;
        });
        table.setOnMouseExited(event -> pointedAt.set(Editor.NO_NODE));
        ObservableValue<Candidates.Row> selected = table.getSelectionModel().selectedItemProperty();
        OnChange.of(selected).run(() -> {
            if (selected.getValue() != null && table.isFocused()) {
                pointAt.accept(selected.getValue());
            }
        });
        return table;
    }

    private void style(TableRow<Candidates.Row> row) {
        Candidates.Row item = row.getItem();

        Controls.setState(row, "chosen", item != null && ranked && row.getIndex() == 0);
        Controls.setState(row, "faint", item != null && item.faint());
        int pointedAt = editor.pointedAt().get();
        Controls.setState(row, "pointed", item != null && item.node() == pointedAt);
    }
}
