package org.achci.ui.compare;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.achci.figure.text.Sentence;
import org.achci.figure.text.Term;
import org.achci.scene.Contender;
import org.achci.scene.compare.Commentary;
import org.achci.ui.control.Controls;
import org.achci.ui.control.SentenceView;
import org.achci.ui.settings.Appearance;
import org.achci.ui.work.Command;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The verdict on the two tours, and what can be done next. */
final class VerdictBar extends HBox {
    private final Label verdict = Controls.withId("verdict", Controls.paragraph("", "sentence"));

    private final SentenceView why = Controls.withId("why-sentence", new SentenceView("sentence"));
    private final Label ofNn = Controls.finePrint("NN: " + Term.NN.meaning());

    private final Hyperlink published = Controls.described(
            new Hyperlink("See why"),
            "published-tour",
            "Open this instance and its tour as Table 1 seems to have them");

    VerdictBar(
            CompareModel model,
            Property<Boolean> withCharts,
            ObservableValue<Boolean> withList,
            Appearance appearance) {
        getStyleClass().addAll("row", "verdict");
        Button own = Controls.button("own-tour", "Your tour", Feather.MOUSE_POINTER, model.ownTourCommand());
        Command fold = Command.toggle("Fold the charts away, or bring them back", withCharts);
        Button charts = Controls.button("charts", "Charts", Feather.BAR_CHART_2, fold);
        ToggleButton explain = Controls.toggle("why", "Why", model.whyCommand());
        explain.setGraphic(new FontIcon(Feather.HELP_CIRCLE));
        // The forced detours take the place of the fine print, so that they cost the maps no room.
        StackPane second = new StackPane(ofNn, why);
        second.setAlignment(Pos.CENTER_LEFT);
        ofNn.visibleProperty().bind(why.visibleProperty().map(shown -> !shown));
        charts.disableProperty().bind(withList);
        published.setOnAction(event -> model.followPublished());
        published.setMinWidth(USE_PREF_SIZE);
        HBox first = Controls.row("sentence-row", verdict, published);
        VBox words = new VBox(first, second);
        words.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(words, Priority.ALWAYS);
        getChildren().addAll(words, explain, own, charts);
        appearance.onMode(mode -> {
            Stream.of(explain, own, charts).forEach(button -> Controls.show(button, mode.showsExtras()));
            second.getChildren().setAll(mode.showsExtras() ? List.of(ofNn, why) : List.of(why));
            first.getChildren().setAll(mode.showsExtras() ? List.of(verdict, published) : List.of(verdict));
            Controls.setState(this, "presenting", mode.presenting());
        });
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    void show(Commentary commentary) {
        verdict.setText(commentary.verdict());
        Controls.show(
                published,
                commentary.published().isPresent() && !commentary.comparison().shows(Contender.Other.TABLE));
        Sentence reason = commentary.why();
        why.show(reason);
        Controls.show(why, !reason.text().isEmpty());
    }
}
