package org.achci.ui.compare;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import javafx.beans.property.Property;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.achci.figure.story.Term;
import org.achci.scene.Contender;
import org.achci.scene.Side;
import org.achci.ui.control.Controls;
import org.achci.ui.work.Command;
import org.kordamp.ikonli.feather.Feather;

/** The verdict on the two tours, and what can be done next. */
final class VerdictBar extends HBox {
    private final Map<Side, MenuItem> starts = new EnumMap<>(Side.class);
    private final Label verdict = Controls.withId("verdict", Controls.paragraph("", "sentence"));

    private final SplitMenuButton improve = new SplitMenuButton();

    VerdictBar(CompareModel model, Property<Boolean> withCharts) {
        getStyleClass().addAll("row", "verdict");
        Button own = Controls.button("own-tour", "Your tour", Feather.MOUSE_POINTER, model.ownTourCommand());
        Command toggle = model.improveCommand();
        improve.setText("Improve");
        Controls.described(improve, "improve", toggle.tooltip())
                .setOnAction(event -> toggle.action().run());
        improve.setMnemonicParsing(false);
        for (Side side : Side.values()) {
            MenuItem start = new MenuItem();
            start.setOnAction(event -> model.improve(side));
            starts.put(side, start);
        }
        improve.getItems().addAll(starts.values());
        Command fold = Command.toggle("Fold the charts away, or bring them back", withCharts);
        Button charts = Controls.button("charts", "Charts", Feather.BAR_CHART_2, fold);
        VBox words = new VBox(verdict, Controls.finePrint("NN: " + Term.NN.meaning()));
        words.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(words, Controls.spacer(), own, improve, charts);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    void show(CompareSnapshot snapshot) {
        Commentary commentary = snapshot.commentary();
        verdict.setText(commentary.verdict());
        String from = commentary
                .improvable()
                .map(side -> commentary.contender(side) == Contender.Other.IMPROVED
                        ? " further"
                        : " the " + side.name().toLowerCase(Locale.ROOT))
                .orElse("");
        improve.setText(snapshot.improving() ? "Stop" : "Improve" + from);
        starts.forEach((side, item) -> {
            item.setText("Start from " + commentary.contender(side).noun());
            item.setDisable(commentary.result(side).isEmpty());
        });
    }
}
