package org.achci.ui.frame;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.achci.experiment.Results;
import org.achci.figure.export.Film;
import org.achci.figure.export.Images;
import org.achci.figure.export.ResultFiles;
import org.achci.figure.export.WebPage;
import org.achci.figure.paint.Drawing;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Slide;
import org.achci.figure.scene.Walkthrough;
import org.achci.format.Outputs;
import org.achci.format.TourFile;
import org.achci.format.text.FileNames;
import org.achci.format.text.Numbers;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.solve.Heuristic;
import org.achci.solve.Method;
import org.achci.solve.Result;
import org.achci.solve.Solution;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.control.Items;
import org.achci.worksheet.Exercise;
import org.achci.worksheet.Worksheet;

/** The ways out of the window: pictures, animations, the instance, the tour, and an experiment's results. */
final class Exports {
    private final ViewModels models;
    private final Workspace workspace;
    private final Slides slides;
    private final ExportFiles files;

    Exports(ViewModels models) {
        this.models = models;
        this.workspace = models.workspace();
        this.slides = new Slides(models);
        this.files = new ExportFiles(models.paths(), workspace.jobs());
    }

    List<MenuItem> ofInstance(Node owner) {
        return List.of(
                Items.item("_Picture as PNG…", "Shortcut+E", () -> picture("png")),
                Items.item("Picture as S_VG…", () -> picture("svg")),
                Items.item("Picture as P_DF…", () -> picture("pdf")),
                new SeparatorMenuItem(),
                Items.item("Run as a _web page…", this::page),
                Items.item("Run as PDF s_lides…", this::pdf),
                Items.item("Run as animated _GIF…", this::gif),
                Items.item("Run as numbered _frames…", this::frames),
                new SeparatorMenuItem(),
                Items.item("Wor_ksheet of this instance…", this::worksheet),
                Items.item(
                        "Worksheets for a cl_ass…",
                        () -> ClassSetForm.show(owner, exercises -> worksheets("class", exercises))),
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
                Items.item("Charts as PNG, SVG and PDF, with the tables…", this::charts));
    }

    private void picture(String ending) {
        withSolution(solution -> {
            Supplier<Drawing> slide = slides.current();
            files.write(
                    name(
                            slides.comparing()
                                    ? "-compare"
                                    : "-step-" + models.steps().position()),
                    ending,
                    (path, job) -> {
                        Images.writeSlide(path, slide.get());
                        return List.of();
                    });
        });
    }

    private void gif() {
        withFilm(film -> files.write(name(""), "gif", (path, job) -> {
            film.writeGif(path, job);
            return List.of();
        }));
    }

    private void pdf() {
        withFilm(film -> files.write(name("-steps"), "pdf", (path, job) -> {
            film.writePdf(path, job);
            return List.of();
        }));
    }

    private void page() {
        withSolution(solution -> {
            Slide.Style style = slides.whole(solution);
            Walkthrough run = slides.run();
            files.write(
                    name(""),
                    "html",
                    (path, job) -> WebPage.write(
                            path,
                            Film.ofSteps(run, run.last(), style),
                            Slide.ofComparison(
                                    solution, run, solution.instance().size(), style),
                            job));
        });
    }

    private void worksheet() {
        workspace.messages().attempt(() -> {
            Exercise exercise = Exercise.of(models.document().instance());
            worksheets(name(""), () -> List.of(exercise));
        });
    }

    private void worksheets(String name, Supplier<List<Exercise>> exercises) {
        files.write(name + "-worksheet", "pdf", (path, job) -> {
            // The dialog has asked about replacing the sheets, and a key goes with its sheets.
            if (Files.exists(Worksheet.keyOf(path)) && !Files.exists(path)) {
                throw new InputException(Worksheet.keyOf(path) + " is there already; choose another name");
            }
            Worksheet.write(path, exercises.get(), job);
            return List.of("Its key is " + FileNames.name(Worksheet.keyOf(path)) + ".");
        });
    }

    private void frames() {
        String name = name("-frames").replaceAll("[^\\p{L}\\p{N}._-]", "-");
        withFilm(film -> files.intoNewFolder(
                "Choose where the folder of frames goes",
                name,
                (folder, job) -> List.of(Numbers.count(film.writeFrames(folder, job), "frame") + ".")));
    }

    private void tour() {
        withSolution(solution -> {
            Optional<Result> chosen = slides.comparing()
                    ? models.compare().commentary().subject().result()
                    : Optional.of(slides.run().result())
                            .filter(result -> !solution.instance().overloaded(result.tour()));
            chosen.ifPresentOrElse(
                    result -> files.write(name(""), "tour", (path, job) -> {
                        TourFile.write(path, solution.instance(), result.tour());
                        return Stream.concat(
                                        Stream.of("The tour costs " + Numbers.grouped(result.cost()) + "."),
                                        TourFile.notes(solution.instance()).stream())
                                .toList();
                    }),
                    () -> workspace
                            .messages()
                            .note("There is nothing to export: there is no finished tour that is feasible."));
        });
    }

    private void instance(String ending) {
        Instance instance = models.document().instance();
        files.write(name(""), ending, (path, job) -> Outputs.write(path, instance));
    }

    private void table(String ending) {
        Results results = models.experiment().results().getValue();
        files.write(named("results", results), ending, (path, job) -> {
            ResultFiles.writeTable(path, results);
            return List.of();
        });
    }

    private void charts() {
        Results results = models.experiment().results().getValue();
        Palette palette = slides.palette();
        files.intoNewFolder("Choose where the folder of results goes", named("experiment", results), (folder, job) -> {
            ResultFiles.writeAll(folder, results, palette);
            return List.of();
        });
    }

    /** A CSV has no caption, so its name says the method. */
    private static String named(String stem, Results results) {
        Method method = results.experiment().method();
        return stem + "-"
                + (results.experiment().heuristic() == Heuristic.ACHCI
                        ? method.rule() + "-" + method.hull()
                        : results.experiment().heuristic());
    }

    private void withFilm(Consumer<Film> action) {
        withSolution(solution -> action.accept(slides.film(solution)));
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

    private String name(String suffix) {
        return models.document().instance().name() + suffix;
    }
}
