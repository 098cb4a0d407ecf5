package org.achci.ui.frame;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.MenuItem;
import org.achci.experiment.Results;
import org.achci.experiment.chart.ResultFiles;
import org.achci.figure.export.Film;
import org.achci.figure.export.Images;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.Palette;
import org.achci.figure.text.Sentence;
import org.achci.format.Outputs;
import org.achci.format.Setup;
import org.achci.format.TourFile;
import org.achci.format.text.FileNames;
import org.achci.format.text.Numbers;
import org.achci.format.text.OutputFile;
import org.achci.lesson.Lesson;
import org.achci.lesson.export.LessonPage;
import org.achci.lesson.export.LessonSlides;
import org.achci.method.Contest;
import org.achci.method.MethodRun;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;
import org.achci.scene.Side;
import org.achci.scene.Tab;
import org.achci.scene.compare.Commentary;
import org.achci.solve.Result;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.control.Items;
import org.achci.worksheet.ClassSet;
import org.achci.worksheet.Exercise;
import org.achci.worksheet.Worksheet;

/** The export commands: pictures, animations, the instance, the tour, and an experiment's results. */
final class Exports {
    /** How many different worksheets a class gets, their seed, and whether their instances are written too. */
    record ClassOptions(int students, int seed, boolean instanceFiles) {}

    private final ViewModels models;
    private final Workspace workspace;
    private final Slides slides;
    private final ExportFiles files;
    private final BooleanProperty secondGiven;

    Exports(ViewModels models) {
        this.models = models;
        this.workspace = models.workspace();
        this.slides = new Slides(models);
        this.secondGiven = models.settings().flag("secondDirectionGiven", false);
        this.files = new ExportFiles(models.paths(), workspace.jobs());
    }

    /** Whether a worksheet gives the second direction's tour, so that the student works only the first. */
    BooleanProperty secondGiven() {
        return secondGiven;
    }

    /** Asks where an export goes, and writes it. Only a class's worksheets use the options. */
    void run(Export export, ClassOptions options) {
        switch (export) {
            case PICTURE_PNG -> picture("png");
            case PICTURE_SVG -> picture("svg");
            case PICTURE_PDF -> picture("pdf");
            case RUN_PAGE -> withContest(contest -> files.write(name(""), "html", slides.page(contest)));
            case RUN_PDF ->
                withContest(contest ->
                        files.write(name("-steps"), "pdf", slides.film(contest).pdf()));
            case RUN_GIF ->
                withContest(contest ->
                        files.write(name(""), "gif", slides.film(contest).gif()));
            case RUN_FRAMES -> withContest(contest -> frames(slides.film(contest)));
            case LESSON_PAGE -> files.write(lesson().title(), "html", LessonPage.of(lesson()));
            case LESSON_PDF -> files.write(lesson().title(), "pdf", LessonSlides.of(lesson(), slides.palette()));
            case WORKSHEET -> worksheet();
            case CLASS_SET -> classSet(options);
            case TOUR -> withContest(this::tour);
            case INSTANCE_SOP -> instance("sop");
            case INSTANCE_CSV -> instance("csv");
        }
    }

    List<MenuItem> ofExperiment() {
        return List.of(
                Items.item("Table as CSV…", () -> table("csv")),
                Items.item("Table as Markdown…", () -> table("md")),
                Items.item("Table as LaTeX…", () -> table("tex")),
                Items.item("Charts as PNG, SVG and PDF, with the tables…", this::charts));
    }

    private void picture(String ending) {
        withContest(contest -> {
            Supplier<Drawable> slide = slides.current();
            String suffix = models.tab().get() == Tab.STEPS
                    ? "-step-" + models.steps().position()
                    : "-" + models.tab().get().title().toLowerCase(Locale.ROOT);
            files.draw(name(suffix), ending, (path, job) -> Images.ofSlide(path, slide.get()), List.of());
        });
    }

    private Lesson lesson() {
        return models.lessons().document().lesson().orElseThrow();
    }

    private void classSet(ClassOptions options) {
        TourMethod choice = workspace.choice().get();
        boolean given = secondGiven.get();
        Supplier<List<Exercise>> exercises = () -> ClassSet.of(options.seed(), options.students(), choice, given);
        if (models.paths().agreesToExport(Worksheet.longExport(options.students()))) {
            worksheets("class", options.instanceFiles(), exercises);
        }
    }

    private void worksheet() {
        workspace.messages().attempt(() -> {
            Exercise exercise =
                    Exercise.of(models.document().instance(), workspace.choice().get(), secondGiven.get());
            worksheets(name(""), false, () -> List.of(exercise));
        });
    }

    private void worksheets(String name, boolean withInstances, Supplier<List<Exercise>> exercises) {
        files.ask(name + "-worksheet", "pdf").ifPresent(path -> {
            String folder = FileNames.stem(path.toString()) + "-instances";
            Optional<Path> instances = withInstances ? Optional.of(path.resolveSibling(folder)) : Optional.empty();
            String note = "Its key is " + FileNames.name(Worksheet.keyOf(path))
                    + (withInstances ? ", and its instances are in " + folder : "") + ".";
            workspace.jobs().worker("Making the worksheets").submit(job -> exercises.get(), made -> {
                List<Path> unnamed = Worksheet.files(path, made, instances, false).stream()
                        .skip(1)
                        .map(OutputFile::path)
                        .toList();
                if (models.paths().mayReplace(unnamed)) {
                    files.run(path, (sheets, job) -> {
                        Worksheet.write(sheets, made, instances, false, job);
                        return List.of(note);
                    });
                }
            });
        });
    }

    private void frames(Film film) {
        String name = name("-frames").replaceAll("[^\\p{L}\\p{N}._-]", "-");
        if (models.paths().agreesToExport(film.longFrames())) {
            files.intoNewFolder(
                    "Choose where the folder of frames goes",
                    name,
                    (folder, job) -> List.of(Numbers.count(film.writeFrames(folder, job), "frame") + "."));
        }
    }

    private void tour(Contest contest) {
        Commentary commentary = models.compare().commentary();
        Side side = commentary.subject();
        MethodRun solved = contest.chosen();
        Optional<Result> feasible = solved.overloaded() ? Optional.empty() : Optional.of(solved.result());
        Optional<Result> chosen = slides.comparing() ? commentary.result(side) : feasible;
        if (chosen.isEmpty()) {
            workspace.messages().note("There is nothing to export: there is no finished tour that is feasible.");
            return;
        }
        Result result = chosen.get();
        String whose = slides.comparing()
                ? commentary.contender(side).noun()
                : solved.name().noun();
        String cost = Sentence.capitalised(whose) + " costs " + Numbers.grouped(result.cost()) + ".";
        Setup setup = models.document().revision().setup();
        files.write(name(""), "tour", (path, job) -> {
            TourFile.write(path, contest.instance(), setup, result.tour());
            return Stream.concat(Stream.of(cost), TourFile.notes(contest.instance()).stream())
                    .toList();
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
        String title = "Choose where the folder of results goes";
        files.intoNewFolder(title, named("experiment", results), (folder, job) -> {
            ResultFiles.writeAll(folder, results, palette);
            return List.of();
        });
    }

    /** Adds the method to a file name, because a CSV file has no caption that could name it. */
    private static String named(String stem, Results results) {
        return stem + "-" + results.name().slug();
    }

    private void withContest(Consumer<Contest> action) {
        Runnable refuse = () -> workspace.messages().note("There is nothing to export until the instance is solved.");
        workspace.live().settled().ifPresentOrElse(action, refuse);
    }

    private String name(String suffix) {
        return models.document().instance().name() + suffix;
    }
}
