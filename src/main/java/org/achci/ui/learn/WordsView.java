package org.achci.ui.learn;

import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.achci.lesson.Words;
import org.achci.ui.control.Controls;
import org.achci.ui.control.SentenceView;

/** A lesson's words, as paragraphs, lists and tables that wrap. */
final class WordsView extends VBox {
    private Words shown = Words.NONE;

    WordsView(String id, String... styles) {
        setId(id);
        getStyleClass().add("words");
        getStyleClass().addAll(styles);
        setMinHeight(USE_PREF_SIZE);
        setAccessibleRole(AccessibleRole.TEXT);
        setAccessibleText("");
        Controls.show(this, false);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    void show(Words words) {
        if (!words.equals(shown)) {
            shown = words;
            setAccessibleText(words.text());
            getChildren()
                    .setAll(words.passages().stream()
                            .map(passage ->
                                    passage instanceof Words.Table table ? table(table) : prose((Words.Prose) passage))
                            .toList());
            Controls.show(this, !words.isEmpty());
        }
    }

    private static Node table(Words.Table table) {
        GridPane grid = Controls.styled(new GridPane(), "grid");
        for (List<Words.Cell> cells : table.rows()) {
            int row = grid.getRowCount();
            for (Words.Cell cell : cells) {
                SentenceView flow = new SentenceView(row == 0 ? "head" : "body");
                flow.show(cell.sentence());
                flow.setTextAlignment(cell.rightAligned() ? TextAlignment.RIGHT : TextAlignment.LEFT);
                GridPane.setHgrow(flow, Priority.ALWAYS);
                grid.addRow(row, flow);
            }
        }
        return grid;
    }

    private static Node prose(Words.Prose passage) {
        SentenceView flow = new SentenceView();
        flow.show(passage.sentence());
        if (passage.depth() == 0) {
            return flow;
        }
        Label marker = Controls.label(passage.marker(), "marker");
        marker.setStyle("-fx-min-width: "
                + (0.3
                        + 1.1 * Math.min(4, passage.depth())
                        + 0.5 * Math.max(0, passage.marker().length() - 2)) + "em;");
        BorderPane item = new BorderPane(flow);
        item.setLeft(marker);
        return item;
    }
}
