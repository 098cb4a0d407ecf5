package org.achci.ui.steps;

import atlantafx.base.theme.Styles;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.achci.figure.paint.Figure;
import org.achci.ui.canvas.Editor;
import org.achci.ui.canvas.PictureView;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.control.Controls;
import org.achci.ui.player.TransportBar;
import org.achci.ui.work.OnChange;
import org.kordamp.ikonli.feather.Feather;

/** The canvas, the side panel that explains it, and the step controller. */
public final class StepsView extends BorderPane {
    private static final double ROOM_FOR_TWO = 480;
    private static final double ROOM_FOR_ALL = 680;

    private final PictureView canvas;

    public StepsView(Workspace workspace, StepsModel model) {
        canvas = new PictureView(
                "canvas", workspace, Figure.Key.STEPS, model.prediction(), model::picture, model.pictureChanged());
        workspace.heat().cover(() -> canvas.viewport().visible());
        // The focus may be on a control that is about to go.
        OnChange.run(
                canvas::requestFocus, model.prediction().on(), workspace.heat().node());
        Button hideMap =
                Controls.button("hide-map", "Hide map", Feather.X, "Hide the heat map (H)", workspace.heat()::hide);
        hideMap.visibleProperty().bind(workspace.heat().node().isNotEqualTo(Editor.NO_NODE));
        StackPane.setAlignment(hideMap, Pos.TOP_RIGHT);
        StackPane.setMargin(hideMap, new Insets(10));
        setCenter(new StackPane(canvas, hideMap));
        setRight(sidePanel(workspace, model));
        setBottom(new TransportBar(
                model.player(),
                model.ruler(),
                workspace.appearance().theme(),
                "The timeline. A red mark is a step where a constraint forbids a cheaper edge.",
                Controls.button(
                        "next-child", "", Feather.CHEVRONS_RIGHT, "Jump to the next child (C)", model::nextChild)));
    }

    public PictureView canvas() {
        return canvas;
    }

    private static Node sidePanel(Workspace workspace, StepsModel model) {
        EightSteps steps = new EightSteps();
        Label title = Controls.label("", "heading");
        Label count = Controls.label("", Styles.TEXT_MUTED, "fine");
        Label sentence = Controls.paragraph("", "sentence");
        title.setId("title");
        sentence.setId("sentence");
        count.setMinWidth(Region.USE_PREF_SIZE);
        // Room for five lines, so that the table below stays put from step to step.
        Region room = new Region();
        room.minHeightProperty().bind(sentence.fontProperty().map(font -> 5 * (1.25 * font.getSize() + 2.5)));
        room.managedProperty().bind(model.prediction().on().not());
        StackPane text = new StackPane(room, sentence);
        text.setAlignment(Pos.TOP_LEFT);
        Button solve = Controls.button("solve", "Solve", Feather.PLAY, "Solve the instance", workspace.live()::solve);
        VBox story = new VBox(Controls.row("story-head", title, Controls.spacer(), count), text, solve);
        story.getStyleClass().add("story");
        Details details = new Details(workspace, model);
        VBox.setVgrow(details, Priority.ALWAYS);
        VBox side = new VBox(steps, story, details);
        side.getStyleClass().add("side");
        side.setMinHeight(0);

        OnChange.runNowToo(
                workspace.jobs().coalesced(() -> {
                    steps.show(workspace.document().method().get(), model.litSteps());
                    title.setText(model.title());
                    // No line break falls inside a sum.
                    sentence.setText(model.sentence().replaceAll(" ([+−/=]) ", "\u00A0$1\u00A0"));
                    count.setText(model.timeline()
                            .map(line -> "step " + model.position() + " of " + line.last())
                            .orElse(""));
                    Controls.show(
                            solve,
                            model.timeline().isEmpty()
                                    && !workspace.live().solving().get());
                }),
                model.stepChanged());
        // Large type may leave no room for all three parts. The sentence and a learner's answer come first.
        OnChange.runNowToo(
                workspace.jobs().coalesced(() -> {
                    double height =
                            workspace.appearance().presenting().get() ? side.getHeight() : Double.POSITIVE_INFINITY;
                    boolean predicting = model.prediction().on().get();
                    Controls.show(steps, height >= (predicting ? ROOM_FOR_ALL : ROOM_FOR_TWO));
                    Controls.show(details, predicting || height >= ROOM_FOR_ALL);
                }),
                workspace.appearance().presenting(),
                model.prediction().on(),
                side.heightProperty());
        return side;
    }
}
