package org.achci.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.achci.figure.compose.Figure;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Camera;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.method.Methods;
import org.achci.problem.Box;
import org.achci.problem.Instance;
import org.achci.scene.Revision;
import org.achci.solve.Progress;
import org.achci.ui.Launcher;
import org.achci.ui.canvas.PictureView;
import org.achci.ui.canvas.PixelCanvas;
import org.achci.ui.document.Dialogs;
import org.achci.ui.frame.MainWindow;
import org.achci.ui.frame.ViewModels;
import org.achci.ui.player.Player;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Worker;
import org.jfree.fx.FXGraphics2D;

/**
 * Frames a second in the real window, with JavaFX's own painting. A pulse waits for the painting of the one before, so
 * a frame is a pulse that has a new picture to paint. It needs a display.
 */
final class WindowBenchmark {
    private static final double WARM_UP = 4;
    private static final double SECONDS = 8;
    private static final int WIDTH = 920;
    private static final int HEIGHT = 572;

    /** What happens in a pulse, so many seconds in. It returns whether the picture is meant to be moving. */
    private interface Activity {
        boolean pulse(double seconds);
    }

    private record Rate(double frames, double busyMillis) {
        String beside(double best) {
            return Numbers.fixed(frames, 1) + " (" + Math.round(100 * frames / best) + "%)";
        }
    }

    private static boolean started;

    private final AtomicBoolean fresh = new AtomicBoolean();
    private final Stage stage = new Stage();

    private WindowBenchmark() {}

    /** Starts JavaFX unless an earlier part has, and returns false if there is no display. */
    static boolean startToolkit() {
        if (!Benchmarks.hasDisplay()) {
            System.out.println("Skipped: this part needs a display. Run it under xvfb-run.");
            return false;
        }
        if (!started) {
            started = true;
            Launcher.configureToolkit();
            Platform.startup(() -> {});
            Platform.setImplicitExit(false);
        }
        return true;
    }

    static void report() throws IOException {
        if (!startToolkit()) {
            return;
        }
        Path settings = Files.createTempFile("achci", ".properties");
        try {
            List<Instance> instances = List.of(Benchmarks.tsplib("kroA100"), Benchmarks.tsplib("fl1577"));
            Map<Instance, Double> alone = onUi(WindowBenchmark::new).reportCanvas(instances);
            onUi(WindowBenchmark::new).reportWindow(alone, settings);
        } finally {
            Files.delete(settings);
        }
    }

    /** Reports each rate, and its share of the rate that a canvas alone has for that instance. */
    private void reportWindow(Map<Instance, Double> alone, Path settings) {
        ViewModels models = onUi(() -> {
            ViewModels made = ViewModels.of(
                    new Jobs(Executors.newCachedThreadPool(), Platform::runLater),
                    new Settings(settings),
                    new Dialogs(stage));
            MainWindow.show(stage, made);
            ((PictureView) stage.getScene().lookup("#canvas")).framed().subscribe(frame -> fresh.set(true));
            return made;
        });
        Benchmarks.header(
                "Frames a second, and share of the canvas alone",
                "Playing, at the default speed",
                "Playing, a step a second",
                "The same, with Reach",
                "Dragging, at a middle step",
                "Dragging, at the last step");
        Player player = models.steps().player();
        alone.forEach((instance, best) -> {
            double usual = onUi(() -> {
                models.document().open(Revision.of(instance));
                return player.stepsPerSecond().get();
            });
            Benchmarks.row(
                    instance.name(),
                    measure(playing(player, usual)).beside(best),
                    measure(playing(player, 1)).beside(best),
                    withReach(models, playing(player, 1)).beside(best),
                    measure(dragging(models, instance, 0.35)).beside(best),
                    measure(dragging(models, instance, 1)).beside(best));
        });
        close();
    }

    private void close() {
        onUi(() -> {
            stage.hide();
            return stage;
        });
    }

    private Rate withReach(ViewModels models, Activity activity) {
        ObjectProperty<Boolean> reach = models.workspace().viewing().shows(Detail.REACH);
        Platform.runLater(() -> reach.set(true));
        Rate rate = measure(activity);
        Platform.runLater(() -> reach.set(false));
        return rate;
    }

    /** Over and over through the later part of the first direction, where the subtour is long. */
    private static Activity playing(Player player, double speed) {
        return seconds -> {
            int last = player.last().get();
            player.stepsPerSecond().set(speed);
            if (seconds == 0 || !player.playing().get() || player.position().get() > 0.48 * last) {
                player.seek(last / 4);
                player.togglePlay();
            }
            // An animated step rests for a while, in which there is nothing to draw.
            return player.rushing() || player.phase().get() < 1;
        };
    }

    private static Activity dragging(ViewModels models, Instance instance, double share) {
        Box frame = Camera.fitting(instance).frame();
        return seconds -> {
            if (seconds == 0) {
                models.steps().player().seek((int)
                        (share * models.steps().player().last().get()));
            }
            models.document()
                    .drag(Map.of(
                            7,
                            frame.centre()
                                    .plus(
                                            0.3 * frame.width() * Math.cos(seconds),
                                            0.3 * frame.height() * Math.sin(seconds))));
            return true;
        };
    }

    /** The two ways to get one drawing onto a canvas, in a window with nothing else. Returns the rates of the second. */
    private Map<Instance, Double> reportCanvas(List<Instance> instances) {
        Map<Instance, Double> rates = new LinkedHashMap<>();
        Benchmarks.header(
                "Canvas alone",
                "Drawn directly, frames a second",
                "UI thread, ms a frame",
                "Rendered layer, frames a second",
                "UI thread, ms a frame");
        for (Instance instance : instances) {
            Walkthrough run =
                    Methods.ACHCI.solveWithSteps(instance, Progress.NONE).run();
            DoubleFunction<Figure> figure = seconds -> new Figure(
                    run.step(run.last() / 3 + (int) (60 * seconds) % 25).panels(1, instance),
                    Camera.fitting(instance),
                    Theme.PLAIN,
                    Display.WITH_STRIP);
            Rate direct = measure(onUi(() -> direct(figure)));
            long[] nanos = new long[2];
            Rate layered = measure(onUi(() -> layered(figure, nanos)));
            Benchmarks.row(
                    instance.name(),
                    direct.frames(),
                    direct.busyMillis(),
                    layered.frames(),
                    layered.busyMillis() + onUi(() -> nanos[0] / 1e6 / nanos[1]));
            rates.put(instance, layered.frames());
        }
        close();
        return rates;
    }

    private Activity direct(DoubleFunction<Figure> figure) {
        Canvas canvas = shown(new Canvas(WIDTH, HEIGHT));
        return seconds -> {
            canvas.getGraphicsContext2D().clearRect(0, 0, WIDTH, HEIGHT);
            FXGraphics2D g = new FXGraphics2D(canvas.getGraphicsContext2D());
            figure.apply(seconds).draw(g, WIDTH, HEIGHT);
            g.dispose();
            fresh.set(true);
            return true;
        };
    }

    /** Adds the time that the UI thread spends on the pixels, and how often, to the array. */
    private Activity layered(DoubleFunction<Figure> figure, long[] nanos) {
        PixelCanvas canvas = shown(new PixelCanvas());
        Worker painter = new Jobs(Executors.newCachedThreadPool(), Platform::runLater).worker("");
        return seconds -> {
            painter.follow(job -> canvas.render(figure.apply(seconds), WIDTH, HEIGHT, 1), pixels -> {
                long start = System.nanoTime();
                pixels.run();
                nanos[0] += System.nanoTime() - start;
                nanos[1]++;
                fresh.set(true);
            });
            return true;
        };
    }

    private <C extends Node> C shown(C canvas) {
        stage.setScene(new Scene(new Pane(canvas), WIDTH, HEIGHT));
        stage.show();
        return canvas;
    }

    private Rate measure(Activity activity) {
        CompletableFuture<Rate> rate = new CompletableFuture<>();
        Platform.runLater(() -> new AnimationTimer() {
            private final long start = System.nanoTime();
            private double before = -1;
            private double moving;
            private double busy;
            private int pulses;
            private int frames;

            @Override
            public void handle(long pulse) {
                double now = before < 0 ? 0 : (System.nanoTime() - start) / 1e9;
                boolean drawn = fresh.getAndSet(false);
                long entered = System.nanoTime();
                if (activity.pulse(now) && now > WARM_UP) {
                    busy += (System.nanoTime() - entered) / 1e6;
                    moving += now - before;
                    pulses++;
                    frames += drawn ? 1 : 0;
                }
                before = now;
                if (now > WARM_UP + SECONDS) {
                    stop();
                    rate.complete(new Rate(frames / moving, busy / pulses));
                }
            }
        }.start());
        return rate.join();
    }

    static <T> T onUi(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }
}
