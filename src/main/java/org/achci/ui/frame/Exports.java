package org.achci.ui.frame;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.achci.experiment.Results;
import org.achci.figure.export.Film;
import org.achci.figure.export.Images;
import org.achci.figure.export.ResultFiles;
import org.achci.figure.paint.Drawing;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Slide;
import org.achci.figure.scene.Camera;
import org.achci.figure.scene.Picture;
import org.achci.figure.story.Timeline;
import org.achci.format.Numbers;
import org.achci.format.Outputs;
import org.achci.format.TourFile;
import org.achci.problem.Instance;
import org.achci.solve.Result;
import org.achci.solve.Solution;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.compare.CompareModel;
import org.achci.ui.control.Items;
import org.achci.ui.document.Dialogs;
import org.achci.ui.steps.StepsModel;
import org.achci.ui.work.Job;

/** The ways out of the window: pictures, animations, the instance, the tour, and an experiment's results. */
final class Exports {
    private final ViewModels models;
    private final Workspace workspace;

    Exports(ViewModels models) {
        this.models = models;
        this.workspace = models.workspace();
    }

    List<MenuItem> ofInstance() {
        return List.of(
                Items.item("_Picture as PNG…", "Shortcut+E", () -> picture("png")),
                Items.item("Picture as S_VG…", () -> picture("svg")),
                Items.item("Run as animated _GIF…", this::gif),
                Items.item("Run as numbered _frames…", this::frames),
                new SeparatorMenuItem(),
                Items.item("_Tour…", this::tour),
                Items.item("Instance as _SOP…", () -> instance("sop")),
                Items.item("Instance as _CSV…", () -> instance("csv")));
    }

    List<MenuItem> ofExperiment() {
        return List.of(
                Items.item("Table as CSV…", () -> table("csv")),
                Items.item("Table as Markdown…", () -> table("md")),
                Items.item("Table as LaTeX…", () -> table("tex")),
                Items.item("Charts as PNG and SVG, with the tables…", this::charts));
    }

    private void picture(String ending) {
        withSolution(solution -> {
            Camera camera = workspace.viewing().camera().get();
            Palette palette = palette();
            Supplier<Drawing> slide = comparing() ? comparison(camera, palette) : step(solution, camera, palette);
            write(name(comparing() ? "-compare" : "-step-" + models.steps().position()), ending, (path, job) -> {
                Images.writeSlide(path, slide.get());
                return List.of();
            });
        });
    }

    private Supplier<Drawing> step(Solution solution, Camera camera, Palette palette) {
        StepsModel steps = models.steps();
        steps.player().seek(steps.position());
        Supplier<Picture> picture = steps.picture();
        int position = steps.position();
        // A question makes a slide too, and must not give its answer away.
        boolean asking = steps.prediction().asking();
        return () -> {
            Slide slide = Slide.ofStep(new Timeline(solution.trace()), position, picture.get(), camera, palette);
            return asking
                    ? new Slide(
                            "Your turn",
                            slide.corner(),
                            slide.panels(),
                            "Which node goes in next, and on which edge?",
                            slide.theme())
                    : slide;
        };
    }

    private Supplier<Drawing> comparison(Camera camera, Palette palette) {
        CompareModel compare = models.compare();
        List<Supplier<Slide.Panel>> panels = Stream.of(compare.left(), compare.right())
                .<Supplier<Slide.Panel>>map(side -> {
                    String heading = compare.commentary().heading(side);
                    Supplier<Picture> picture = compare.picture(side);
                    return () -> new Slide.Panel(heading, picture.get(), camera);
                })
                .toList();
        String name = name("");
        String verdict = compare.commentary().verdict();
        return () -> Slide.ofComparison(name, panels.get(0).get(), panels.get(1).get(), verdict, palette);
    }

    private void gif() {
        withFilm(film -> write(name(""), "gif", (path, job) -> {
            film.writeGif(path, job);
            return List.of();
        }));
    }

    private void frames() {
        String name = name("-frames").replaceAll("[^\\p{L}\\p{N}._-]", "-");
        withFilm(film -> intoNewFolder(
                "Choose where the folder of frames goes",
                name,
                (folder, job) -> List.of(Numbers.count(film.writeFrames(folder, job), "frame") + ".")));
    }

    private void tour() {
        withSolution(solution -> {
            Result result = comparing()
                    ? models.compare().commentary().subject().result().orElse(solution.achci())
                    : solution.achci();
            write(name(""), "tour", (path, job) -> {
                TourFile.write(path, solution.instance(), result.tour());
                return List.of("The tour costs " + Numbers.cost(result.cost()) + ".");
            });
        });
    }

    private void instance(String ending) {
        Instance instance = models.document().instance();
        write(name(""), ending, (path, job) -> Outputs.write(path, instance));
    }

    private void table(String ending) {
        Results results = models.experiment().results().getValue();
        write("results", ending, (path, job) -> {
            ResultFiles.writeTable(path, results);
            return List.of();
        });
    }

    private void charts() {
        Results results = models.experiment().results().getValue();
        Palette palette = palette();
        intoNewFolder("Choose where the folder of results goes", "experiment", (folder, job) -> {
            ResultFiles.writeAll(folder, results, palette);
            return List.of();
        });
    }

    private void withFilm(Consumer<Film> action) {
        withSolution(solution -> {
            Timeline timeline = new Timeline(solution.trace());
            action.accept(
                    comparing()
                            ? Film.ofComparison(solution, solution.instance().size() - 1, palette())
                            : Film.ofSteps(timeline, timeline.last(), palette()));
        });
    }

    private void withSolution(Consumer<Solution> action) {
        workspace
                .live()
                .shown()
                .solution()
                .filter(solution -> !workspace.live().solving().get())
                .ifPresentOrElse(
                        action,
                        () -> workspace.messages().note("There is nothing to export until the instance is solved."));
    }

    private void write(String name, String ending, BiFunction<Path, Job, List<String>> writer) {
        models.paths()
                .toSave("Export", name, Dialogs.Kind.of(ending.toUpperCase(Locale.ROOT), ending))
                .ifPresent(path -> run(path, writer));
    }

    /** Many files go into a folder that was not there, so that none of the user's is replaced unasked. */
    private void intoNewFolder(String title, String name, BiFunction<Path, Job, List<String>> writer) {
        models.paths()
                .folder(title)
                .ifPresent(parent -> run(
                        IntStream.iterate(1, n -> n + 1)
                                .mapToObj(n -> parent.resolve(n == 1 ? name : name + "-" + n))
                                .filter(folder -> !Files.exists(folder))
                                .findFirst()
                                .orElseThrow(),
                        writer));
    }

    private void run(Path path, BiFunction<Path, Job, List<String>> writer) {
        workspace
                .jobs()
                .worker("Exporting")
                .submit(
                        job -> writer.apply(path, job),
                        notes -> workspace
                                .messages()
                                .notes(Stream.concat(Stream.of("Wrote " + path + "."), notes.stream())
                                        .toList()));
    }

    private boolean comparing() {
        return models.page().get() == Page.COMPARE;
    }

    private String name(String suffix) {
        return models.document().instance().name() + suffix;
    }

    private Palette palette() {
        return workspace.appearance().theme().getValue().palette();
    }
}
