package org.achci.ui.explore;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.achci.explore.Cause;
import org.achci.explore.Change;
import org.achci.ui.control.Controls;
import org.achci.ui.control.SentenceView;

/** The sentence on why a tour changed. A click on it opens that step. */
final class CauseCard extends VBox {
    private final Hyperlink link;
    private final SentenceView sentence = new SentenceView();
    private Optional<Cause> shown = Optional.empty();

    CauseCard(String id, Consumer<Cause> showParting) {
        link = Controls.described(new Hyperlink("Why"), id + "-link", "Open this step in Steps, before beside after");
        link.setMinWidth(0);
        link.setWrapText(true);
        link.setMinHeight(USE_PREF_SIZE);
        link.setOnAction(event -> shown.ifPresent(showParting));
        sentence.setId(id);
        sentence.setOnMouseClicked(event -> link.fire());
        getStyleClass().add("cause");
        getChildren().addAll(link, sentence);
    }

    void show(Change change, Cause cause) {
        shown = Optional.of(cause);
        link.setText("Why: " + change.heading(cause) + " ›");
        sentence.show(cause.sentence());
    }
}
