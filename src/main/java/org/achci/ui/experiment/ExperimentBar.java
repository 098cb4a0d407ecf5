package org.achci.ui.experiment;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Spinner;
import javafx.scene.layout.HBox;
import org.achci.experiment.Experiment;
import org.achci.figure.paint.Theme;
import org.achci.format.text.FileNames;
import org.achci.ui.control.Controls;
import org.achci.ui.control.Items;
import org.achci.ui.document.PathChooser;
import org.achci.ui.work.OnChange;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The controls above the experiment: which suite, how many seeds, and Run. */
final class ExperimentBar extends HBox {
    private static final String RECORDED = "The paper's 60, recorded";
    private static final String CLOUDS = "60 built-in clouds";

    ExperimentBar(ExperimentModel model, PathChooser paths, ObservableValue<Theme> theme, Node export) {
        getStyleClass().addAll("row", "experiment-bar");
        MenuButton source = Controls.described(new MenuButton("Suite"), "suite", "The instances to run");
        source.setMnemonicParsing(false);
        source.maxWidthProperty().bind(theme.map(each -> each.px(260)));
        source.setMinWidth(100);
        Consumer<Path> choose = path -> model.choose(Optional.of(path));
        Runnable folder = () -> paths.folder("Choose a folder of instances").ifPresent(choose);
        Runnable archive = () -> paths.toOpen("Choose an archive of instances").ifPresent(choose);
        source.getItems().add(Items.item(RECORDED, () -> model.chooseShipped(false)));
        source.getItems().add(Items.item(CLOUDS, () -> model.chooseShipped(true)));
        source.getItems().addAll(Items.item("A folder…", folder), Items.item("A zip or tar.gz…", archive));
        CheckBox paper = Controls.described(
                new CheckBox("The paper's 60"), "paper", "Keep only the 60 TSPLIB instances of the paper's Table 1");
        paper.selectedProperty().bindBidirectional(model.onlyThePapers);
        paper.setOnAction(event -> model.run());

        Controls.showWhile(paper, model.source, Optional::isPresent);

        Spinner<Integer> seeds =
                Controls.spinner("seeds", 1, Experiment.MOST_SEEDS, 1, "How many seeds the random layout is run with");
        model.seeds.bind(seeds.valueProperty());
        String help = "Run the suite with the chosen method, or cancel the run";
        Button run = Controls.button("run", "Run", Feather.PLAY, help, model::runOrCancel);
        run.getStyleClass().add(Styles.ACCENT);
        Controls.width(run, 96);
        run.disableProperty().bind(model.runnable().map(runnable -> !runnable));
        OnChange.of(model.running()).run(() -> {
            run.setText(model.running().get() ? "Cancel" : "Run");
            run.setGraphic(new FontIcon(model.running().get() ? Feather.X : Feather.PLAY));
        });

        Label where = Controls.paragraph(
                "For the paper's instances, get ALL_tsp.tar.gz from comopt.ifi.uni-heidelberg.de/software/TSPLIB95",
                Styles.TEXT_MUTED,
                "fine");
        where.setMaxWidth(300);
        OnChange.of(theme).runNowToo(() -> Controls.show(where, theme.getValue().scale() == 1));
        getChildren().addAll(Controls.caption("Suite", source), source, paper);
        Label ofSeeds = Controls.caption("Random seeds", seeds);
        getChildren().addAll(ofSeeds, seeds, run, export, Controls.spacer(), where);
        OnChange.of(model.source, model.results()).runNowToo(() -> {
            source.setText(model.source.get().map(FileNames::name).orElse(model.recorded() ? RECORDED : CLOUDS));
            Stream.of(ofSeeds, seeds, run).forEach(control -> Controls.show(control, !model.recorded()));
        });
    }
}
