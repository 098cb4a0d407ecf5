package org.achci.bench;

import static org.achci.bench.WindowBenchmark.onUi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.achci.format.InstanceText;
import org.achci.ui.document.Dialogs;
import org.achci.ui.frame.MainWindow;
import org.achci.ui.frame.ViewModels;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.Jobs;
import org.apache.commons.io.file.PathUtils;

/**
 * The time from Page Down until the real window has painted the next scene, beside that of a step within a scene. Each
 * scene has another instance than the one before, so nothing is at hand. It needs a display.
 */
final class LessonBenchmark {
    private static final int ROUNDS = 24;
    private static final List<String> KINDS =
            List.of("step: 60\nuntil: 61", "view: compare", "view: compare\nshow: why", "view: explore");

    private final Stage stage;
    private final ViewModels models;

    private LessonBenchmark(Path folder) {
        stage = new Stage();
        models = ViewModels.of(
                new Jobs(Executors.newCachedThreadPool(), Platform::runLater),
                new Settings(folder.resolve("settings")),
                new Dialogs(stage));
        models.workspace().appearance().reducedMotion().set(true);
        MainWindow.show(stage, models);
    }

    static void report() throws IOException {
        if (!WindowBenchmark.startToolkit()) {
            return;
        }
        Path folder = Files.createTempDirectory("achci");
        try {
            Path file = Files.writeString(folder.resolve("lesson.md"), lesson());
            onUi(() -> new LessonBenchmark(folder)).measure(file);
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    private static String lesson() {
        List<String> names = List.of("kroA100", "kroB100", "kroC100");
        StringBuilder text = new StringBuilder("---\nachci-lesson: 1\n---\n# Benchmark\n");
        for (int scene = 0; scene <= ROUNDS * KINDS.size(); scene++) {
            text.append("## Scene " + scene + "\n" + ("Some **words** for scene " + scene + ". ").repeat(10)
                    + "\n```scene\ninstance: " + names.get(scene % names.size()) + "\n"
                    + KINDS.get(scene % KINDS.size()) + "\n```\n");
        }
        names.forEach(
                name -> text.append("```instance " + name + "\n" + InstanceText.of(Benchmarks.tsplib(name)) + "```\n"));
        return text.toString();
    }

    private void measure(Path file) {
        timed(() -> models.openAndSave().open(file));
        List<List<Double>> times = Stream.<List<Double>>generate(ArrayList::new)
                .limit(KINDS.size() + 1L)
                .toList();
        for (int round = 0; round < ROUNDS; round++) {
            times.forEach(
                    kind -> kind.add(timed(models.lessons().turnCommand(true).action())));
        }
        Benchmarks.header(
                "Page Down at 100 nodes, to", "Median, ms", "Slowest, ms", "First time, ms", "Median over a step's");
        List<String> titles = List.of(
                "The next step", "A scene in Compare", "The same, with Why", "A scene in Explore", "A scene in Steps");
        for (int kind = 0; kind < titles.size(); kind++) {
            List<Double> later = times.get(kind).subList(1, ROUNDS);
            Benchmarks.row(
                    titles.get(kind),
                    median(later),
                    Collections.max(later),
                    times.get(kind).get(0),
                    median(later) / median(times.get(0)));
        }
        onUi(() -> {
            stage.hide();
            return stage;
        });
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    /** A pulse waits for the painting of the one before, so the clock stops at the second pulse that finds no work running. */
    private double timed(Runnable action) {
        CompletableFuture<Double> millis = new CompletableFuture<>();
        Platform.runLater(() -> {
            long start = System.nanoTime();
            action.run();
            new AnimationTimer() {
                private int idlePulses;

                @Override
                public void handle(long pulse) {
                    idlePulses = models.workspace().jobs().running().isEmpty() ? idlePulses + 1 : 0;
                    if (idlePulses == 2) {
                        stop();
                        millis.complete((System.nanoTime() - start) / 1e6);
                    }
                }
            }.start();
        });
        return millis.join();
    }
}
