package org.achci.ui.compare;

import javafx.beans.property.BooleanProperty;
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
import org.achci.ui.control.Controls;
import org.achci.ui.control.Items;
import org.achci.ui.work.Command;
import org.achci.ui.work.OnChange;
import org.kordamp.ikonli.feather.Feather;

/** The verdict on the two tours, and what can be done next. */
final class VerdictBar extends HBox {
    private final CompareModel model;
    private final Label verdict = Controls.withId("verdict", Controls.paragraph("", "sentence"));

    private final SplitMenuButton improve = new SplitMenuButton();

    VerdictBar(CompareModel model, BooleanProperty withCharts) {
        this.model = model;
        getStyleClass().addAll("row", "verdict");
        Button own = Controls.button("own-tour", "Your tour", Feather.MOUSE_POINTER, model.ownTourCommand());
        Command toggle = model.improveCommand();
        improve.setText("Improve");
        Controls.described(improve, "improve", toggle.tooltip())
                .setOnAction(event -> toggle.action().run());
        improve.setMnemonicParsing(false);
        improve.getItems().addAll(start(model.left()), start(model.right()));
        Command fold = Command.toggle("Fold the charts away, or bring them back", withCharts);
        Button charts = Controls.button("charts", "Charts", Feather.BAR_CHART_2, fold);
        VBox words = new VBox(verdict, Controls.finePrint("NN: " + Term.NN.meaning()));
        words.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(words, Controls.spacer(), own, improve, charts);
        OnChange.of(model.left().contender(), model.right().contender()).run(this::refresh);
        OnChange.of(model.pictureChanged(), model.improvement().running()).runNowToo(this::refresh);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    private MenuItem start(Side side) {
        MenuItem item = Items.item("", () -> model.improve(side));
        item.textProperty().bind(side.contender().map(contender -> "Start from " + contender.noun()));
        item.disableProperty().bind(side.entry.map(tour -> tour.result().isEmpty()));
        return item;
    }

    private void refresh() {
        verdict.setText(model.commentary().verdict());
        String from = model.improvable()
                .map(side -> side.shows(Contender.Other.IMPROVED)
                        ? " further"
                        : side.equals(model.left()) ? " the left" : " the right")
                .orElse("");
        improve.setText(model.improvement().running().get() ? "Stop" : "Improve" + from);
    }
}
