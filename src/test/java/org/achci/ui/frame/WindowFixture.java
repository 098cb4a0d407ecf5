package org.achci.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.achci.figure.compose.HitMap;
import org.achci.figure.strip.StripLayout;
import org.achci.method.Contest;
import org.achci.method.Methods;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.solve.Achci;
import org.achci.solve.Method;
import org.achci.solve.Progress;
import org.achci.solve.Trace;
import org.achci.ui.Launcher;
import org.achci.ui.canvas.PictureView;
import org.achci.ui.control.Items;
import org.achci.ui.control.SentenceView;
import org.achci.ui.document.Dialogs;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Messages;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.fx.ChartViewer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.robot.Motion;
import org.testfx.util.NodeQueryUtils;
import org.testfx.util.WaitForAsyncUtils;

/** The whole window, used through its mouse and keys. Only the system's file dialogs are stood in for. */
abstract class WindowFixture extends QuickRobot {
    @TempDir
    Path folder;

    ViewModels models;
    Stage stage;

    /** What the next file dialogs answer. */
    final Queue<Path> chosen = new ConcurrentLinkedQueue<>();

    final Background work = new Background();

    private final List<Throwable> failures = new CopyOnWriteArrayList<>();

    @BeforeEach
    void openWindow() throws TimeoutException {
        Launcher.configureToolkit();
        FxToolkit.registerPrimaryStage();

        interact(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> failures.add(failure));
            stage = new Stage();
            models = ViewModels.of(
                    new Jobs(work::start, work::deliver),
                    new Settings(folder.resolve("settings")),
                    new ScriptedDialogs(stage));
            models.workspace()
                    .messages()
                    .current()
                    .addListener((source, before, now) -> now.filter(
                                    message -> message.text().startsWith("Unexpected"))
                            .ifPresent(message -> failures.add(new AssertionError(message))));
            MainWindow.show(stage, models);
            stage.setX(0);
            stage.setY(0);
            stage.requestFocus();
        });
        settle();
    }

    @AfterEach
    void closeWindow() {
        work.resume();
        release(new KeyCode[0]).release(new MouseButton[0]);
        interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));

        assertThat(failures).isEmpty();
    }

    /** Waits for a node to be on show. It looks on the UI thread, where the scene holds still. */
    Node find(Supplier<org.testfx.service.query.NodeQuery> query) {
        Callable<Optional<Node>> shown =
                () -> query.get().match(NodeQueryUtils.isVisible()).tryQuery();
        await(() -> shown.call().isPresent());
        return onUi(shown).orElseThrow();
    }

    /** Waits until no work is running or about to start. */
    void settle() {
        Callable<Boolean> idle = () -> models.workspace().jobs().running().isEmpty();
        // A result can change the layout, and a new layout can start more work.
        for (int quiet = 0; quiet < 2; ) {
            await(idle);
            drain();
            quiet = onUi(idle) ? quiet + 1 : 0;
        }
    }

    void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> onUi(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("the window never got there", e);
        }
    }

    void keys(KeyCode... keys) {
        for (KeyCode key : keys) {
            type(key);
        }
        settle();
    }

    void chord(KeyCode... keys) {
        push(keys);
        settle();
    }

    void click(String... queries) {
        for (String query : queries) {
            clickOn(find(() -> lookup(query)));
            settle();
        }
    }

    /** Goes sideways first, as a straight way would cross other items and close the submenu. */
    void clickInSubmenu(String menu, String submenu, String item) {
        click(menu, submenu);
        clickOn(find(() -> lookup(item)), Motion.HORIZONTAL_FIRST);
        settle();
    }

    /** The menus of the menu bar, which fills them when the first is opened. */
    List<Menu> menus() {
        return onUi(() -> {
            List<Menu> menus = ((MenuBar) stage.getScene().lookup(".menu-bar")).getMenus();
            Event.fireEvent(menus.get(0), new Event(Menu.ON_SHOWING));
            return menus;
        });
    }

    /** Runs the item that starts with these words, in the menu bar or under a button. It leaves the pointer where it is. */
    void choose(String words) {
        List<Menu> menus = menus();
        // The command may open a dialog and wait for its answer.
        Platform.runLater(() -> {
            Stream<MenuItem> ofButtons = stage.getScene().getRoot().lookupAll(".menu-button").stream()
                    .flatMap(button -> ((MenuButton) button).getItems().stream());
            Stream.concat(menus.stream(), ofButtons)
                    .flatMap(Items::commandsOf)
                    .filter(command -> command.text().startsWith(words)
                            && command.enabled().getValue())
                    .findFirst()
                    .orElseThrow()
                    .action()
                    .run();
        });
        settle();
    }

    /** Chooses a subject and a format in the export dialog, and leaves that open. */
    void chooseExport(Export export) {
        click(
                "_File",
                "_Export…",
                "#export-" + export.subject.name().toLowerCase(Locale.ROOT),
                "#format-" + export.name().toLowerCase(Locale.ROOT));
    }

    void export(Export export) {
        chooseExport(export);
        click("#export-confirm");
    }

    /** Opens a copy, so that no slip of a test can save over the project's own files. */
    void open(Path file) {
        try {
            chosen.add(
                    file.startsWith(folder)
                            ? file
                            : Files.copy(
                                    file, folder.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        click("#open");
    }

    /** Words reach the screen with their picture, so this waits for that, unless the test is holding the work. */
    private void awaitWords() {
        if (!work.held()) {
            settle();
        }
    }

    String text(String query) {
        awaitWords();
        return onUi(() -> lookup(query).query() instanceof SentenceView view
                ? view.getAccessibleText()
                : lookup(query).queryLabeled().getText());
    }

    String message() {
        return onUi(() -> models.workspace()
                .messages()
                .current()
                .getValue()
                .map(Messages.Message::text)
                .orElse(""));
    }

    Instance instance() {
        return onUi(() -> models.document().instance());
    }

    Contest contest() {
        return onUi(() -> models.workspace().live().shown().contest().orElseThrow());
    }

    /** The paper's method and NN on the instance, solved apart from the window. */
    Contest solution() {
        return Contest.of(instance(), Methods.ACHCI, Progress.NONE);
    }

    Trace trace() {
        return Achci.solve(instance(), Method.PAPER, Progress.NONE);
    }

    int node(String label) {
        return instance().labels().indexOf(label);
    }

    PictureView canvas() {
        return onUi(() -> lookup(".picture").query());
    }

    /** A panel of the frame on show, once its animation is over. */
    HitMap.Part part(int panel) {
        rest();
        return onUi(canvas()::hitMap).orElseThrow().parts().get(panel);
    }

    Point2D at(int panel, Point point) {
        HitMap.Part part = part(panel);
        return onScreen(part, part.viewport().toScreen(point), 0);
    }

    Point2D at(String label) {
        return at(0, instance().position(node(label)));
    }

    void dragTo(String label, Point spot) {
        Point2D target = at(0, spot);
        drag(at(label)).dropTo(target);
        settle();
    }

    Point2D onStrip(int panel, String label) {
        HitMap.Part part = part(panel);
        StripLayout strip = part.strip().orElseThrow();
        return onScreen(
                part,
                new Point(strip.x(part.picture().walk().placeOf(node(label))), strip.line),
                part.map().getHeight());
    }

    /** The edge that leaves a node. */
    Point2D onStripAfter(String label) {
        HitMap.Part part = part(0);
        StripLayout strip = part.strip().orElseThrow();
        return onScreen(
                part,
                new Point(strip.middleOf(part.picture().walk().placeOf(node(label))), strip.line),
                part.map().getHeight());
    }

    private Point2D onScreen(HitMap.Part part, Point point, double below) {
        PictureView view = canvas();
        return onUi(() ->
                view.localToScreen(part.map().getX() + point.x(), part.map().getY() + below + point.y()));
    }

    /** Once the window's own clock has begun an animation, hurries it to its end by way of a few frames. */
    private void rest() {
        onUi(() -> models.player()).ifPresent(player -> {
            await(() -> player.phase().get() > 0);
            while (onUi(() -> player.phase().get() < 1)) {
                interact(() -> player.tick(0.2));
                settle();
            }
        });
        settle();
    }

    /** The pixels that the canvas shows. */
    int[] pixels() {
        return pixels(view -> new Rectangle2D(0, 0, view.getWidth(), view.getHeight()));
    }

    private int[] pixels(Function<PictureView, Rectangle2D> area) {
        rest();
        PictureView view = canvas();
        return onUi(() -> {
            Node canvas = view.getChildrenUnmodifiable().get(0);
            SnapshotParameters parameters = new SnapshotParameters();
            parameters.setViewport(area.apply(view));
            Image image = canvas.snapshot(parameters, null);
            int width = (int) image.getWidth();
            int[] pixels = new int[width * (int) image.getHeight()];
            image.getPixelReader()
                    .getPixels(
                            0, 0, width, (int) image.getHeight(), PixelFormat.getIntArgbInstance(), pixels, 0, width);
            return pixels;
        });
    }

    long countOnMap(int panel, java.awt.Color colour) {
        return count(
                pixels(view -> new Rectangle2D(
                        view.map(panel).getX(),
                        view.map(panel).getY(),
                        view.map(panel).getWidth(),
                        view.map(panel).getHeight())),
                colour);
    }

    long countOnStrip(java.awt.Color colour) {
        return count(
                pixels(view -> new Rectangle2D(
                        0,
                        view.map(0).getMaxY(),
                        view.getWidth(),
                        view.getHeight() - view.map(0).getMaxY() - 26)),
                colour);
    }

    long count(java.awt.Color colour) {
        return count(pixels(), colour);
    }

    private static long count(int[] pixels, java.awt.Color colour) {
        return Arrays.stream(pixels).filter(pixel -> pixel == colour.getRGB()).count();
    }

    ChartViewer chart(String query) {
        return onUi(() -> lookup(query).queryAs(ChartViewer.class));
    }

    XYItemEntity clickTallestBar(String query) {
        ChartViewer viewer = chart(query);
        XYItemEntity bar = onUi(() -> {
            Collection<?> entities =
                    viewer.getRenderingInfo().getEntityCollection().getEntities();
            return entities.stream()
                    .filter(XYItemEntity.class::isInstance)
                    .map(XYItemEntity.class::cast)
                    .max(Comparator.comparingDouble(
                            each -> each.getArea().getBounds2D().getHeight()))
                    .orElseThrow();
        });
        clickOn(viewer.localToScreen(
                bar.getArea().getBounds2D().getCenterX(),
                bar.getArea().getBounds2D().getCenterY()));
        settle();
        return bar;
    }

    <R> List<R> rows(String table) {
        awaitWords();
        return onUi(() -> List.copyOf(lookup(table).<R>queryTableView().getItems()));
    }

    /** Moves the keyboard's cursor to a node. */
    void pointAt(String label) {
        int node = node(label);
        for (int presses = 0; onUi(() -> models.workspace().editor().pointedAt().get()) != node; presses++) {
            assertThat(presses).isLessThanOrEqualTo(instance().size());
            type(KeyCode.N);
        }
    }

    private final class ScriptedDialogs extends Dialogs {
        ScriptedDialogs(Stage owner) {
            super(owner);
        }

        @Override
        public Optional<Path> open(String title, Optional<Path> start) {
            return Optional.ofNullable(chosen.poll());
        }

        @Override
        public List<Path> openSeveral(String title, Optional<Path> start) {
            List<Path> all = List.copyOf(chosen);
            chosen.clear();
            return all;
        }

        @Override
        public Optional<Path> save(String title, Optional<Path> start, String name, String ending) {
            return open(title, start);
        }

        @Override
        public Optional<Path> folder(String title, Optional<Path> start) {
            return open(title, start);
        }
    }

    /** The texts on screen that end in an ellipsis for want of room, or that reach past the window's edge. */
    List<String> clippedTexts() {
        return onUi(() -> lookup(".text").queryAll().stream()
                .filter(node -> node instanceof Text
                        && Stream.iterate(node, Objects::nonNull, Node::getParent)
                                .allMatch(Node::isVisible))
                .map(Text.class::cast)
                .filter(text -> text.getText().endsWith("...")
                        || text.localToScene(text.getBoundsInLocal()).getMaxX()
                                > stage.getScene().getWidth() + 1)
                .map(Text::getText)
                .toList());
    }
}
