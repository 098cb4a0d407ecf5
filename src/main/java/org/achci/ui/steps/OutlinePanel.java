package org.achci.ui.steps;

import atlantafx.base.theme.Styles;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.achci.ui.control.Controls;

/** Shows the method's progress as a thin bar with a segment for each part, above the name of the current part. */
final class OutlinePanel extends VBox {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

    private final HBox pieces = Controls.row("tight");
    private final Label words = Controls.withId("paper-step", Controls.label("", Styles.TEXT_MUTED));

    OutlinePanel() {
        getStyleClass().add("outline");
        getChildren().addAll(pieces, words);
    }

    void show(List<String> texts, Set<Integer> lit) {
        if (pieces.getChildren().size() != texts.size()) {
            pieces.getChildren().clear();
            IntStream.rangeClosed(1, texts.size())
                    .forEach(part -> pieces.getChildren().add(piece(part)));
        }
        for (int i = 0; i < texts.size(); i++) {
            pieces.getChildren().get(i).setAccessibleHelp((i + 1) + ". " + texts.get(i));
            pieces.getChildren().get(i).pseudoClassStateChanged(LIT, lit.contains(i + 1));
        }
        String overview = texts.isEmpty() ? "" : "The method has " + texts.size() + " parts.";
        int part = lit.isEmpty() ? 0 : Collections.min(lit);
        words.setText(lit.isEmpty() ? overview : part + " of " + texts.size() + ": " + texts.get(part - 1));
    }

    private static Node piece(int number) {
        Label piece = Controls.described(Controls.label("", "piece"), "paper-step-" + number, "");
        piece.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(piece, Priority.ALWAYS);
        return piece;
    }
}
