package org.achci.ui.frame;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.achci.lesson.Lesson;
import org.achci.scene.Tab;
import org.achci.ui.canvas.PictureView;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.compare.CompareView;
import org.achci.ui.control.AutoHideBar;
import org.achci.ui.control.Controls;
import org.achci.ui.document.OpenAndSave;
import org.achci.ui.experiment.ExperimentView;
import org.achci.ui.explore.ExploreView;
import org.achci.ui.learn.CourseButton;
import org.achci.ui.learn.LessonColumn;
import org.achci.ui.learn.Lessons;
import org.achci.ui.settings.Styling;
import org.achci.ui.steps.StepsView;
import org.achci.ui.work.Lazy;
import org.achci.ui.work.OnChange;

/** Puts the views together on a stage. */
public final class MainWindow {

    private MainWindow() {}

    public static void show(Stage stage, ViewModels models) {
        Workspace workspace = models.workspace();
        Styling.prepare(workspace.appearance());
        Exports exports = new Exports(models);
        StepsView steps = new StepsView(workspace, models.steps());
        Lazy<CompareView> compare = new Lazy<>(() -> new CompareView(workspace, models.compare()));
        Lazy<ExperimentView> experiment = new Lazy<>(() -> new ExperimentView(
                models.experiment(),
                workspace.current(),
                workspace.jobs(),
                workspace.appearance().theme(),
                models.paths(),
                exports.ofExperiment(),
                models::openCell));
        Lazy<ExploreView> explore =
                new Lazy<>(() -> new ExploreView(workspace, models.explore(), models.steps()::showStep));
        Supplier<PictureView> canvas = () -> switch (models.tab().get()) {
            case COMPARE -> compare.get().canvas();
            case EXPLORE -> explore.get().canvas();
            case STEPS, EXPERIMENT -> steps.canvas();
        };

        BorderPane tabs = new BorderPane();
        tabs.setMinHeight(0);
        BooleanProperty presenting = workspace.appearance().presenting();
        StatusLine status = new StatusLine(workspace.current().watch(() -> Status.of(workspace)), workspace.jobs());
        tabs.setBottom(AutoHideBar.until(status, presenting, status.hasNews()));
        VBox.setVgrow(tabs, Priority.ALWAYS);
        Presentation presentation = new Presentation(models);
        Keys keys = new Keys(models, canvas, stage, presentation);
        Lessons lessons = models.lessons();
        tabs.setLeft(Controls.whenShown(
                workspace.current().watch(lessons::active),
                () -> new LessonColumn(
                        workspace.appearance(),
                        workspace.current(),
                        workspace.live(),
                        lessons,
                        models.authoring(),
                        () -> canvas.get().requestFocus())));
        StackPane menuRow = new StackPane(
                new Menus(models, exports, canvas, stage, keys), CourseButton.of(workspace.current(), lessons));
        menuRow.setAlignment(Pos.CENTER_RIGHT);
        VBox bars = new VBox(menuRow, new Toolbar(models));
        StackPane root = new StackPane(new VBox(AutoHideBar.atTop(bars, presenting), tabs), presentation.blind());
        root.addEventFilter(KeyEvent.ANY, keys);
        Scene scene = WindowSize.scene(root, models.settings());
        Styling.apply(scene, workspace.appearance());
        acceptDroppedFiles(scene, models.openAndSave());
        models.openAndSave()
                .onColumns(choice -> new ColumnsDialog(workspace.theme(), workspace.jobs(), choice).show(stage));
        KeyAliases.install(scene);
        AltDrag.install(stage);
        OnChange.of(models.tab()).runNowToo(() -> {
            Region tab = switch (models.tab().get()) {
                case STEPS -> steps;
                case COMPARE -> compare.get();
                case EXPLORE -> explore.get();
                case EXPERIMENT -> experiment.get();
            };

            tab.setMinSize(0, 0);
            tab.setPrefSize(0, 0);
            tabs.setCenter(tab);
            // The canvas cannot take the focus until CSS is applied, which gives a SplitPane its children.
            tab.applyCss();
            if (scene.getFocusOwner() == null || !scene.getFocusOwner().isFocusVisible()) {
                (models.tab().get() == Tab.EXPERIMENT ? tab : canvas.get()).requestFocus();
            }
        });

        stage.titleProperty()
                .bind(workspace
                        .current()
                        .watch(() -> lessons.document()
                                .lesson()
                                .filter(open -> lessons.showsScene())
                                .map(Lesson::title)
                                .orElse(models.document().instance().name()))
                        .map(name -> name + " — ACHCI Visualizer"));
        stage.setOnCloseRequest(event -> {
            event.consume();
            lessons.unlessWorkIsLost(stage::close);
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            models.quit();
            WindowSize.remember(stage, models.settings());
        });
        String icon = requireNonNull(MainWindow.class.getResource("icon.png")).toExternalForm();
        workspace.jobs().worker("").submit(job -> new Image(icon), stage.getIcons()::add);
        // Turn off JavaFX's own Esc for full screen. Keys handles it, so that each press does only one thing.
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreenExitHint("Press Esc to leave full screen.");
        WindowSize.show(stage, scene);
        canvas.get().requestFocus();
    }

    private static void acceptDroppedFiles(Scene scene, OpenAndSave openAndSave) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> event.setDropCompleted(
                openAndSave.openDropped(event.getDragboard().getFiles())));
    }
}
