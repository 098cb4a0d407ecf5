package org.achci.ui.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.SortedList;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import org.achci.experiment.InstanceResult;
import org.achci.experiment.Results;
import org.achci.figure.paint.Theme;
import org.achci.format.text.Numbers;
import org.achci.problem.Layout;
import org.achci.ui.control.Controls;
import org.achci.ui.work.OnChange;
import org.jspecify.annotations.Nullable;

/** Table 1, with the published figure beside ours. A double click or Enter on a cell opens that instance. */
final class ResultsTable extends StackPane {
    private static final double SCROLL_BAR = 14;

    private final TableView<InstanceResult> table =
            Controls.table("results", "The reduction against NN for each instance. Enter opens the instance.");
    private final ObservableList<InstanceResult> rows = FXCollections.observableArrayList();
    private final ObservableValue<Theme> theme;
    private boolean withPublished;
    private boolean withSpread;

    ResultsTable(
            ObservableValue<Theme> theme,
            BiConsumer<InstanceResult, Layout> open,
            BiConsumer<InstanceResult, Layout> filter) {
        this.theme = theme;
        OnChange.of(theme).run(this::makeColumns);
        SortedList<InstanceResult> sorted = new SortedList<>(rows);
        sorted.comparatorProperty().bind(table.comparatorProperty());
        table.setItems(sorted);
        table.setPlaceholder(new Label("No rows"));
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.setRowFactory(view -> {
            TableRow<InstanceResult> row = new TableRow<>();
            row.setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && !row.isEmpty()) {
                    withFocusedCell(open);
                }
            });
            return row;
        });
        table.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.B) {
                withFocusedCell(event.getCode() == KeyCode.ENTER ? open : filter);
                event.consume();
            }
        });
        getChildren().add(table);
    }

    void show(List<InstanceResult> visible, Results results) {
        boolean spread = results.experiment().seeds() > 1;
        if (table.getColumns().isEmpty() || withPublished != results.anyPublished() || withSpread != spread) {
            withPublished = results.anyPublished();
            withSpread = spread;
            makeColumns();
        }
        if (!rows.equals(visible)) {
            rows.setAll(visible);
        }
    }

    private void makeColumns() {
        TableColumn<InstanceResult, String> name = Controls.column("Instance", 110, InstanceResult::name);
        name.setMinWidth(84 * theme.getValue().scale());
        name.setSortable(true);
        List<TableColumn<InstanceResult, ?>> columns = new ArrayList<>(List.of(name));
        // A large font leaves no room for the node counts, which the published instances have in their names anyway.
        if (!withPublished || theme.getValue().scale() == 1) {
            columns.add(numbers("Nodes", 58, InstanceResult::nodes, row -> Integer.toString(row.nodes())));
        }
        Layout.OF_THE_PAPER.forEach(layout -> columns.add(column(layout)));
        // Set all the columns at once, or the first would be stretched to fill the table.
        table.getColumns().setAll(columns);
        DoubleStream widths = table.getVisibleLeafColumns().stream().mapToDouble(TableColumn::getMinWidth);
        setMinWidth(widths.sum() + SCROLL_BAR);
    }

    private TableColumn<InstanceResult, InstanceResult> column(Layout layout) {
        double width = !withPublished ? 116 : withSpread && layout == Layout.RANDOM ? 100 : 58;
        ToDoubleFunction<InstanceResult> value = row -> row.cell(layout).reduction();
        Function<InstanceResult, String> ourText = row ->
                Numbers.signed(value.applyAsDouble(row)) + row.cell(layout).spreadText();
        TableColumn<InstanceResult, InstanceResult> ours =
                numbers(withPublished ? "ours" : layout.title(), width, value, ourText);
        ours.setUserData(layout);
        if (!withPublished) {
            return ours;
        }
        ToDoubleFunction<InstanceResult> figure = row -> row.published(layout).orElse(Double.NaN);
        Function<InstanceResult, String> text = row -> row.published(layout).isPresent()
                ? (row.equalsPublished(layout) ? "= " : "") + Numbers.signed(figure.applyAsDouble(row))
                : "";
        TableColumn<InstanceResult, InstanceResult> published = numbers("published", 76, figure, text);
        published.getStyleClass().add("published");
        published.setUserData(layout);
        TableColumn<InstanceResult, InstanceResult> both = new TableColumn<>(layout.title());
        both.setReorderable(false);
        both.getStyleClass().add("group");
        both.getColumns().addAll(List.of(ours, published));
        return both;
    }

    private void withFocusedCell(BiConsumer<InstanceResult, Layout> action) {
        InstanceResult row = table.getFocusModel().getFocusedItem();
        TablePosition<?, ?> cell = table.getFocusModel().getFocusedCell();
        if (row != null) {
            Object tag =
                    cell.getTableColumn() == null ? null : cell.getTableColumn().getUserData();
            action.accept(row, tag instanceof Layout layout ? layout : Layout.CENTRAL_CHILDREN);
        }
    }

    /** Makes a numeric column that sorts by value, not by text, and marks negative values as losses. */
    private TableColumn<InstanceResult, InstanceResult> numbers(
            String title, double width, ToDoubleFunction<InstanceResult> value, Function<InstanceResult, String> text) {
        TableColumn<InstanceResult, InstanceResult> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setComparator(Comparator.comparingDouble(value));
        column.setPrefWidth(width);
        column.setMinWidth(width * theme.getValue().scale());
        column.setReorderable(false);
        column.getStyleClass().add("number");
        column.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable InstanceResult row, boolean empty) {
                super.updateItem(row, empty);
                setText(row == null ? "" : text.apply(row));
                Controls.setState(
                        this,
                        "equal",
                        row != null && column.getUserData() instanceof Layout layout && row.equalsPublished(layout));
                Controls.setState(this, "loss", row != null && value.applyAsDouble(row) < 0);
            }
        });
        return column;
    }
}
