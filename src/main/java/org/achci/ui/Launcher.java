package org.achci.ui;

import static java.util.stream.Collectors.joining;

import com.sun.marlin.DMarlinRenderingEngine;
import java.awt.AWTError;
import java.awt.HeadlessException;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Stage;
import javax.swing.JOptionPane;
import org.achci.figure.compose.Figure;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Panel;
import org.achci.format.Examples;
import org.achci.method.Contest;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;
import org.achci.solve.Progress;
import org.achci.ui.document.Dialogs;
import org.achci.ui.frame.MainWindow;
import org.achci.ui.frame.ViewModels;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.OnChange;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX and opens the window, or reports why it cannot open. */
public final class Launcher {
    /** Kept in a field, because an unreferenced logger is garbage-collected together with its filter. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private static final int CASCADE = 32;

    /** Why the first attempt failed. It is cached, because JavaFX cannot be started twice. */
    private static @Nullable String failure;

    private Launcher() {}

    /**
     * Blocks until every window is closed. If the window cannot open, returns the reason at once.
     *
     * @param start is asked for once JavaFX runs, so that starting JavaFX does not wait for the methods to load
     */
    public static Optional<String> open(Supplier<Start> start) {
        if (isLinux()
                && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
            return Optional.of("there is no display (DISPLAY is not set)");
        }
        if (failure == null) {
            configureToolkit();
            Optional<String> unsuitableJava = Natives.missing().or(Launcher::deniedMemoryAccess);
            unsuitableJava.ifPresent(Launcher::showWithSwing);
            failure = unsuitableJava.or(() -> runWindow(start)).orElse(null);
        }
        return Optional.ofNullable(failure);
    }

    private static Optional<String> runWindow(Supplier<Start> start) {
        CompletableFuture<Void> closed = new CompletableFuture<>();
        // Starting JavaFX leaves a core free, on which the reader and the solver load meanwhile.
        CompletableFuture<Contest> example = CompletableFuture.supplyAsync(
                () -> Contest.of(Examples.open(Examples.OPENING).instance(), Methods.ACHCI, Progress.NONE));
        try {
            // Nothing may use AWT or Java2D before this. On a Mac, the toolkit that starts first owns the application.
            Platform.startup(() -> {
                try {
                    Contest solved = example.join();
                    // A failure there is left to the window's own first picture, which reports it.
                    CompletableFuture<Void> unused = CompletableFuture.runAsync(() -> drawUnseen(solved));
                    show(start.get(), closed);
                } catch (RuntimeException | LinkageError e) {
                    closed.completeExceptionally(e);
                }
            });
            closed.join();
            return Optional.empty();
        } catch (RuntimeException | LinkageError e) {
            return Optional.of(obstacle(e));
        }
    }

    /** Sets the options that JavaFX reads when it starts, so it must be called before that. */
    public static void configureToolkit() {
        // A single jar loads JavaFX from the class path. That works, so hide the warning about it.
        TOOLKIT_LOG.setFilter(
                record -> !String.valueOf(record.getMessage()).contains("Unsupported JavaFX configuration"));
        // Repaint the whole window. JavaFX 21 can miss a dirty region, which leaves stale numbers in a table.
        System.getProperties().putIfAbsent("prism.dirtyopts", "false");
        // Without a graphics card, stretching cached backgrounds takes three quarters of a frame, so do not cache.
        System.getProperties().putIfAbsent("prism.disableRegionCaching", "true");
        // JavaFX stops painting once its textures exceed this limit. A 5K screen takes 420 MB of the default 512.
        System.getProperties().putIfAbsent("prism.maxvram", "2g");
    }

    private static void show(Start start, CompletableFuture<Void> closed) {
        Settings settings = new Settings(Settings.defaultFile());
        List<Stage> open = new ArrayList<>();
        ViewModels models = window(settings, start.choice(), open, closed);
        models.start(start.file(), () -> start.open(models), () -> window(settings, Methods.ACHCI, open, closed));
    }

    /** Opens a window. The program ends with the last of those that are open. */
    private static ViewModels window(
            Settings settings, TourMethod choice, List<Stage> open, CompletableFuture<Void> closed) {
        Stage stage = new Stage();
        Jobs jobs = new Jobs(Executors.newCachedThreadPool(), Platform::runLater);
        Thread thread = Thread.currentThread();
        OnChange.of(stage.focusedProperty())
                .runNowToo(() -> thread.setUncaughtExceptionHandler(
                        (source, thrown) -> jobs.messages().failure(thrown)));

        ViewModels models = ViewModels.of(jobs, settings, new Dialogs(stage));
        models.workspace().choice().set(choice);
        if (!open.isEmpty()) {
            // A window must not hide the one before it entirely.
            stage.setX(open.get(open.size() - 1).getX() + CASCADE);
            stage.setY(open.get(open.size() - 1).getY() + CASCADE);
        }
        open.add(stage);
        stage.setOnHidden(event -> {
            open.remove(stage);
            if (open.isEmpty()) {
                closed.complete(null);
            }
        });
        MainWindow.show(stage, models);
        return models;
    }

    /** Draws a picture that nobody sees, so that Java2D and the fonts load on another core while the controls are built. */
    private static void drawUnseen(Contest example) {
        Instance instance = example.instance();
        List<Panel> panels = example.chosen().run().step(0).panels(1, instance);
        new Figure(panels, Camera.fitting(instance), Theme.PLAIN, Display.WITH_STRIP)
                .drawOn(new BufferedImage(400, 300, BufferedImage.TYPE_INT_ARGB_PRE), 1);
    }

    /** JavaFX 21's rasteriser needs sun.misc.Unsafe, which Java 23 and later can deny. The window would be blank. */
    private static Optional<String> deniedMemoryAccess() {
        try {
            if (Runtime.version().feature() >= 23) {
                DMarlinRenderingEngine.returnRendererContext(DMarlinRenderingEngine.getRendererContext());
            }
            return Optional.empty();
        } catch (UnsupportedOperationException | ExceptionInInitializerError e) {
            return Optional.of("this Java denies JavaFX the memory access that it needs; start it with"
                    + " \"java --sun-misc-unsafe-memory-access=allow -jar achci.jar\"");
        } catch (LinkageError e) {
            // A JavaFX that Java has as modules can hide its rasteriser, or have another. The check is then skipped.
            return Optional.empty();
        }
    }

    /** On Windows and Macs a jar is usually started by a double click, so there is no terminal for the message. */
    private static void showWithSwing(String obstacle) {
        if (!isLinux()) {
            System.setProperty("java.awt.headless", "false");
            String message = "<html><body width='420'>The window cannot open: " + obstacle + ".";
            try {
                JOptionPane.showMessageDialog(null, message, "ACHCI Visualizer", JOptionPane.ERROR_MESSAGE);
            } catch (HeadlessException | AWTError | InternalError | LinkageError e) {
                Logger.getLogger("org.achci").fine(e::getMessage);
            }
        }
    }

    private static boolean isLinux() {
        return System.getProperty("os.name", "").equals("Linux");
    }

    private static String obstacle(Throwable thrown) {
        String causes = Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .map(Throwable::toString)
                .collect(joining("; "));
        if (causes.contains("DISPLAY")) {
            return "the display " + System.getenv("DISPLAY") + " does not answer";
        }
        if (causes.toLowerCase(Locale.ROOT).contains("gtk")) {
            return "GTK 3 is missing (on Debian and Ubuntu, install libgtk-3-0)";
        }
        return causes.contains("No toolkit found") ? "a graphics library that JavaFX needs is missing" : causes;
    }
}
