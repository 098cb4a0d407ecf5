package org.achci.ui.frame;

import java.io.File;
import java.util.List;
import java.util.function.Supplier;
import javafx.embed.swing.SwingFXUtils;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.achci.figure.paint.Emblem;
import org.achci.ui.canvas.PictureView;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.compare.CompareView;
import org.achci.ui.document.Filing;
import org.achci.ui.experiment.ExperimentView;
import org.achci.ui.learn.LessonCard;
import org.achci.ui.settings.Settings;
import org.achci.ui.settings.Styling;
import org.achci.ui.steps.StepsView;
import org.achci.ui.work.Watch;

/** Puts the views together on a stage. */
public final class MainWindow {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;
    private static final int LEAST_WIDTH = 1000;
    private static final int LEAST_HEIGHT = 620;

    private MainWindow() {}

    public static void show(Stage stage, Features features) {
        Workspace workspace = features.workspace();
        Exports exports = new Exports(features);
        StepsView steps = new StepsView(workspace, features.steps());
        CompareView compare = new CompareView(workspace, features.compare());
        ExperimentView experiment = new ExperimentView(
                features.experiment(),
                workspace.jobs(),
                workspace.appearance().look(),
                features.places(),
                exports.ofExperiment(),
                features::openInSteps);
        Supplier<PictureView> canvas = () -> features.page().get() == Page.COMPARE ? compare.canvas() : steps.canvas();

        BorderPane pages = new BorderPane();
        pages.setMinHeight(0);
        MessagePane messages = new MessagePane(workspace.messages());
        pages.setBottom(new StatusLine(workspace));
        messages.setContent(pages);
        VBox.setVgrow(messages, Priority.ALWAYS);
        VBox root = new VBox(
                new Menus(features, exports, canvas, stage),
                new Toolbar(features),
                new LessonCard(features.lessons(), features.page().isNotEqualTo(Page.EXPERIMENT)),
                messages);
        root.addEventFilter(KeyEvent.KEY_PRESSED, new Keys(features, canvas));
        Scene scene = scene(root, features.settings());
        Styling.apply(scene, workspace.appearance());
        acceptDroppedFiles(scene, features.filing());
        Watch.nowAndOnChange(
                () -> {
                    Region page = switch (features.page().get()) {
                        case STEPS -> steps;
                        case COMPARE -> compare;
                        case EXPERIMENT -> experiment;
                    };
                    page.setMinSize(0, 0);
                    page.setPrefSize(0, 0);
                    pages.setCenter(page);
                    if (scene.getFocusOwner() == null || !scene.getFocusOwner().isFocusVisible()) {
                        (page.equals(experiment) ? page : canvas.get()).requestFocus();
                    }
                },
                features.page());

        Watch.nowAndOnChange(
                () -> stage.setTitle(features.document().instance().name() + " — ACHCI Visualizer"),
                features.document().draftProperty());
        stage.setOnCloseRequest(event -> {
            event.consume();
            features.filing().unlessEditsAreLost(stage::close);
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            workspace.jobs().cancelAll();
            rememberSize(stage, features.settings());
        });
        stage.getIcons().setAll(SwingFXUtils.toFXImage(Emblem.image(), null));
        stage.setMinWidth(LEAST_WIDTH);
        stage.setMinHeight(LEAST_HEIGHT);
        stage.setScene(scene);
        stage.show();
        canvas.get().requestFocus();
    }

    /** The size of last time, as far as this screen has room for it. */
    private static Scene scene(Parent root, Settings settings) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        return new Scene(
                root,
                Math.min(
                        screen.getWidth(),
                        Math.max(LEAST_WIDTH, settings.number("width").orElse(WIDTH))),
                Math.min(
                        screen.getHeight(),
                        Math.max(LEAST_HEIGHT, settings.number("height").orElse(HEIGHT))));
    }

    private static void rememberSize(Stage stage, Settings settings) {
        if (!stage.isFullScreen()) {
            settings.put("width", Long.toString(Math.round(stage.getScene().getWidth())));
            settings.put("height", Long.toString(Math.round(stage.getScene().getHeight())));
        }
    }

    private static void acceptDroppedFiles(Scene scene, Filing filing) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<File> files = event.getDragboard().getFiles();
            files.stream().findFirst().ifPresent(file -> filing.open(file.toPath()));
            event.setDropCompleted(!files.isEmpty());
        });
    }
}
