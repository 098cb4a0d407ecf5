package org.achci.ui.frame;

import atlantafx.base.theme.Styles;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Spinner;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.achci.figure.paint.Theme;
import org.achci.format.table.Column;
import org.achci.format.table.Table;
import org.achci.format.text.Encoding;
import org.achci.ui.control.Controls;
import org.achci.ui.document.ColumnChoice;
import org.achci.ui.document.InputBlock;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.OnChange;

/** Shows a table's first rows under a role for each column, and a picture of each way to read it. */
final class ColumnsDialog {
    private static final int MOST_COLUMNS = 60;
    private static final int WIDTH = 860;
    private static final int MOST_SKIPPED = 9_999;
    private static final String DETECTED = "Told from the file";
    private static final List<String> WINDOWS_ENCODINGS =
            List.of("windows-1252", "windows-1250", "windows-1251", "windows-1253", "windows-1254");
    private static final List<String> EAST_ASIAN_ENCODINGS = List.of("Shift_JIS", "GBK", "Big5", "EUC-KR");

    private final ColumnChoice choice;
    private final ReadingCards cards;
    private final ComboBox<String> sheet = Controls.choice("sheet", name -> name, "The sheet of the workbook to read");
    private final GridPane grid = new GridPane(8, 3);
    private final ScrollPane rows = new ScrollPane(grid);
    private final List<ComboBox<Column>> roles = new ArrayList<>();

    private final Label remark = Controls.withId("columns-remark", Controls.paragraph(""));
    private final Label doubt = Controls.withId("columns-doubt", Controls.paragraph(""));
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final ButtonType open = new ButtonType("Open", ButtonBar.ButtonData.OK_DONE);

    private Optional<Table.Preview> onShow = Optional.empty();

    ColumnsDialog(Theme theme, Jobs jobs, ColumnChoice choice) {
        this.choice = choice;
        this.cards = new ReadingCards(theme, jobs, choice, WIDTH - 12);
    }

    void show(Window owner) {
        ComboBox<String> encoding = Controls.choice("encoding", name -> name, "How the file's bytes become letters");
        Stream.of(List.of(DETECTED, "UTF-8"), WINDOWS_ENCODINGS, EAST_ASIAN_ENCODINGS)
                .forEach(encoding.getItems()::addAll);
        encoding.setValue(choice.hints().encoding().map(Charset::name).orElse(DETECTED));
        encoding.valueProperty()
                .addListener((source, before, name) -> choice.setEncoding(
                        name.equals(DETECTED) ? Optional.empty() : Optional.of(Encoding.named(name))));
        grid.setPadding(new Insets(2));
        rows.setPrefViewportHeight(200);
        Spinner<Integer> skip = Controls.spinner(
                "skip", 0, MOST_SKIPPED, choice.hints().skip(), "How many lines to pass over at the top");
        OnChange.of(skip.valueProperty()).run(() -> choice.setSkip(skip.getValue()));
        sheet.setValue(choice.hints().sheet().orElse(DETECTED));
        OnChange.of(sheet.valueProperty())
                .run(() -> choice.setSheet(Optional.of(sheet.getValue()).filter(name -> !name.equals(DETECTED))));

        // Only a workbook has sheets to choose from, and only a text file has an encoding.
        HBox ofText = Controls.row("tight", Controls.caption("Encoding ", encoding), encoding);
        HBox ofWorkbook = Controls.row("tight", Controls.caption("Sheet ", sheet), sheet);
        Controls.showWhile(ofText, choice.trial(), trial -> trial.sheets().isEmpty());
        Controls.showWhile(ofWorkbook, choice.trial(), trial -> !trial.sheets().isEmpty());
        Label heading = Controls.label("What does the table hold?", "heading");
        HBox head = Controls.row(
                "tight",
                heading,
                Controls.spacer(),
                Controls.caption("Skip lines ", skip),
                skip,
                Controls.label("  "),
                ofText,
                ofWorkbook);
        dialog.getDialogPane().setPrefWidth(WIDTH + 20);
        dialog.getDialogPane().getStyleClass().add("columns");
        dialog.initOwner(owner);
        dialog.setTitle("Columns of " + choice.fileName());
        dialog.setResizable(true);
        dialog.setOnShown(
                event -> WindowSize.insist(dialog.getDialogPane().getScene().getWindow()));

        doubt.pseudoClassStateChanged(Styles.STATE_DANGER, true);
        Controls.showWhile(doubt, choice.trial(), trial -> !trial.doubt().isEmpty());
        dialog.getDialogPane().setContent(new VBox(10, head, doubt, rows, remark, cards));
        dialog.getDialogPane().getButtonTypes().setAll(open, ButtonType.CANCEL);
        Button button = (Button) dialog.getDialogPane().lookupButton(open);
        button.setId("open-table");
        // The button's text changes with a doubt, and the bar would keep the width of the first.
        ButtonBar.setButtonUniformSize(button, false);
        OnChange.of(choice.trial()).runNowToo(() -> refresh(owner.getRenderScaleX()));
        Runnable unblock = InputBlock.begin();
        dialog.setOnHidden(event -> {
            unblock.run();
            choice.finish(open.equals(dialog.getResult()));
        });
        dialog.show();
    }

    private void refresh(double pixelsPerUnit) {
        ColumnChoice.Trial trial = choice.trial().getValue();
        if (!onShow.equals(Optional.of(trial.preview()))) {
            onShow = Optional.of(trial.preview());
            fill(trial.preview());
        }
        IntStream.range(0, roles.size()).forEach(column -> roles.get(column).setValue(choice.role(column)));
        remark.setText(trial.remark());
        remark.pseudoClassStateChanged(Styles.STATE_DANGER, trial.chosen().isEmpty());
        doubt.setText(trial.doubt() + " Is this meant?");
        Button button = (Button) dialog.getDialogPane().lookupButton(open);
        button.setDisable(trial.chosen().isEmpty());
        button.setText(trial.doubt().isEmpty() ? open.getText() : "It is meant");
        // Enter must not answer a question that has not been read.
        button.setDefaultButton(trial.doubt().isEmpty());
        if (sheet.getItems().isEmpty() && !trial.sheets().isEmpty()) {
            sheet.getItems()
                    .setAll(Stream.concat(Stream.of(DETECTED), trial.sheets().stream())
                            .toList());
        }
        cards.show(trial, pixelsPerUnit);
    }

    private void fill(Table.Preview preview) {
        grid.getChildren().clear();
        roles.clear();
        if (preview.titles().isEmpty()) {
            grid.add(Controls.label("This file has no columns to choose.", Styles.TEXT_MUTED), 0, 0);
        }
        for (int column = 0; column < Math.min(MOST_COLUMNS, preview.titles().size()); column++) {
            // The columns of a matrix have no roles.
            if (!preview.roles().isEmpty()) {
                roles.add(role(column));
                grid.addColumn(column, roles.get(column), cell(preview.titles().get(column), Styles.TEXT_BOLD));
            }
            for (List<String> row : preview.rows()) {
                grid.addColumn(column, cell(column < row.size() ? row.get(column) : "", "fine"));
            }
        }
    }

    private ComboBox<Column> role(int column) {
        ComboBox<Column> role =
                Controls.choice("column-" + (column + 1), Column::title, "What column " + (column + 1) + " holds");
        role.getItems().setAll(Column.values());
        role.setVisibleRowCount(Column.values().length);
        role.setValue(choice.role(column));
        role.setMinWidth(Region.USE_PREF_SIZE);
        OnChange.of(role.valueProperty()).run(() -> {
            if (role.getValue() != choice.role(column)) {
                choice.setRole(column, role.getValue());
            }
        });
        return role;
    }

    private static Label cell(String text, String style) {
        Label cell = Controls.label(text, style);
        cell.setMnemonicParsing(false);
        cell.setMaxWidth(130);
        cell.setPadding(new Insets(0, 0, 0, 10));
        return cell;
    }
}
