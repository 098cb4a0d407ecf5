package org.achci.ui.document;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.achci.format.Content;
import org.achci.format.Doubt;
import org.achci.format.Examples;
import org.achci.format.HandIn;
import org.achci.format.HandIns;
import org.achci.format.Hints;
import org.achci.format.Inputs;
import org.achci.format.Reading;
import org.achci.format.Setup;
import org.achci.format.TourFile;
import org.achci.format.text.FileNames;
import org.achci.format.text.Numbers;
import org.achci.lesson.Lesson;
import org.achci.lesson.file.LessonFile;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.scene.Revision;
import org.achci.solve.Progress;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.Command;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Worker;

/** Opens and saves files. A file is read in the background, and replaces the document only if reading succeeds. */
public final class OpenAndSave {
    private record Request(Path path, Hints hints, Setup setup) {}

    private final Document document;
    private final Dialogs dialogs;
    private final PathChooser paths;
    private final Settings settings;
    private final Jobs jobs;
    private final Worker reader;
    private final Saver saver;
    private Consumer<List<HandIn>> onTours = tours -> {};
    private BiConsumer<Lesson, Origin> onLesson = (lesson, file) -> {};
    private Consumer<ColumnChoice> onColumns = choice -> {};
    private Optional<Request> last = Optional.empty();

    public OpenAndSave(Document document, Dialogs dialogs, PathChooser paths, Settings settings, Jobs jobs) {
        this.document = document;
        this.dialogs = dialogs;
        this.paths = paths;
        this.settings = settings;
        this.jobs = jobs;
        this.reader = jobs.worker("Reading");
        this.saver = new Saver(document, dialogs, paths, settings, jobs);
        document.onOpened(() ->
                last = document.origin().map(file -> new Request(file.path(), file.hints(), Setup.DEFAULT)));
        String consequence = "This edit makes the layout's constraints the instance's own. Undo brings yours back.";
        document.askBeforeEditingAway(count -> dialogs.confirm(
                "Replace your " + Numbers.count(count, "own constraint") + "?", consequence, "Replace"));
    }

    /** Saves the instance. */
    public Saver saver() {
        return saver;
    }

    /** Sets what happens when opened files turn out to be tours. At least one of them has been read. */
    public void onTours(Consumer<List<HandIn>> action) {
        onTours = action;
    }

    /** Sets what happens when an opened file turns out to be a lesson. */
    public void onLesson(BiConsumer<Lesson, Origin> action) {
        onLesson = action;
    }

    /** Reads something else in the background, in place of any file that is being read. */
    public <T> void read(Function<Progress, T> reading, Consumer<T> then) {
        reader.submit(reading::apply, then);
    }

    public Command openCommand() {
        String title = "Open an instance, tours or a lesson";
        return Command.of("_Open…", () -> openAll(paths.severalToOpen(title)))
                .on("Shortcut+O")
                .helped(title);
    }

    /** Sets what happens when the user has to say what a file's columns hold. */
    public void onColumns(Consumer<ColumnChoice> action) {
        onColumns = action;
    }

    public void open(Path path) {
        open(path, Hints.NONE, Setup.DEFAULT);
    }

    public void open(Path path, Hints hints, Setup setup) {
        Request request = new Request(path, hints, setup);
        Instance onShow = document.instance();
        reader.submit(
                job -> LessonFile.holdsLesson(path) ? readLesson(path, job) : read(request, onShow), Runnable::run);
    }

    /** Opens the files and folders that were dropped on the window, and returns whether there was one. */
    public boolean openDropped(List<File> files) {
        openAll(files.stream().map(File::toPath).toList());
        return !files.isEmpty();
    }

    /** Opens one file as whatever it holds, and several files or a folder as tours of the instance on show. */
    private void openAll(List<Path> given) {
        if (given.size() == 1 && !Files.isDirectory(given.get(0))) {
            open(given.get(0));
        } else if (!given.isEmpty()) {
            Instance onShow = document.instance();
            Optional<Path> own = document.origin().map(Origin::path);
            reader.submit(job -> readTours(given, onShow, own, job), Runnable::run);
        }
    }

    private Runnable readTours(List<Path> given, Instance onShow, Optional<Path> own, Progress progress) {
        Path first = given.get(0);
        List<Path> sorted = given.stream()
                .sorted(Comparator.comparing(Path::toString, FileNames.NATURAL_ORDER))
                .toList();
        Optional<Path> base = Optional.ofNullable(given.size() == 1 ? first : first.getParent());
        List<HandIn> files = HandIns.find(sorted, base, own.stream().toList()).stream()
                .peek(file -> progress.report(0))
                .map(file -> file.read(onShow))
                .toList();
        if (files.stream().anyMatch(file -> file.tour().isPresent())) {
            return showTours(files, onShow);
        }
        String refusal = "No file here is a tour of " + onShow.name()
                + ". Open an instance or a lesson by itself, and then its tours. "
                + files.get(0).file() + ": " + files.get(0).error();
        return () -> jobs.messages().error(refusal);
    }

    /** Tours are read as the nodes of one instance, which an edit may have renumbered in the meantime. */
    private Runnable showTours(List<HandIn> files, Instance readOn) {
        return () -> {
            if (readOn.labels().equals(document.instance().labels())) {
                onTours.accept(files);
            } else {
                jobs.messages().error("The nodes changed while the tours were being read. Open them again.");
            }
        };
    }

    /** Asks for the columns of the file that was last opened or refused, or else of one that the user picks. */
    public void chooseColumns() {
        last.or(() -> paths.toOpen("Open a table").map(path -> new Request(path, Hints.NONE, Setup.DEFAULT)))
                .ifPresent(this::askForColumns);
    }

    /** Reads the file on a background thread, and returns the action that the UI thread should then run. */
    private Runnable read(Request request, Instance onShow) {
        try {
            String stamp = Origin.stampOf(request.path());
            Content content = Inputs.read(request.path(), request.hints());
            // A tour that is written as a table passes for an instance, with no more nodes than the tour has stops.
            if (!(content instanceof Reading reading)
                    || (reading.instance().size() <= onShow.size() + 1 && seemsTyped(request, onShow, true))) {
                return readTour(
                        request.path(), content instanceof TourFile tour ? tour.setup() : Optional.empty(), onShow);
            }
            Optional<Setup.Obstacle> obstacle = request.setup().obstacleIn(reading);
            if (obstacle.isPresent() && !request.hints().settleDoubts()) {
                return () -> askAbout(obstacle.get(), request);
            }
            Revision revision = Revision.of(reading, request.setup());
            Origin origin = Origin.of(request.path(), request.hints(), stamp, reading);
            Revision onFile = origin.own() ? Revision.of(reading.instance()) : revision;
            return () -> saver.unlessEditsAreLost(() -> {
                document.open(revision, onFile, origin);
                last = Optional.of(request);
                settings.addRecentFile(request.path());
                jobs.messages().notes(request.setup().notesOn(reading));
            });
        } catch (InputException e) {
            // A doubtful table may well have the names of the nodes on show, so resembling a tour is not enough.
            if (seemsTyped(request, onShow, e instanceof Doubt)) {
                return readTour(request.path(), Optional.empty(), onShow);
            }
            return () -> {
                last = Optional.of(request);
                if (Inputs.asksForColumns(e)) {
                    askForColumns(request);
                } else {
                    jobs.messages().failure(e);
                }
            };
        }
    }

    private void askAbout(Setup.Obstacle obstacle, Request request) {
        String question = "Open " + FileNames.name(request.path()) + " " + obstacle.how() + "?";
        if (dialogs.confirm(question, obstacle.cause(), "Open")) {
            open(request.path(), request.hints(), request.setup().or(obstacle.remedy()));
        }
    }

    private static boolean seemsTyped(Request request, Instance onShow, boolean beyondDoubt) {
        return !request.hints().settleDoubts() && HandIn.seemsTyped(request.path(), onShow, beyondDoubt);
    }

    private Runnable readTour(Path path, Optional<Setup> made, Instance onShow) {
        try {
            Runnable show = showTours(List.of(HandIn.read(FileNames.name(path), path, onShow)), onShow);
            return () -> {
                // One of our own tours is shown with the constraints that it was made for. Undo brings the others back.
                if (!document.inLesson() && onShow.equals(document.instance())) {
                    made.ifPresent(setup -> jobs.messages()
                            .attempt(() -> document.apply(document.revision().forTour(setup))));
                }
                show.run();
            };
        } catch (InputException e) {
            return () -> jobs.messages().failure(e);
        }
    }

    private Runnable readLesson(Path path, Progress progress) {
        Origin origin = Origin.ofOwnFile(path, Origin.stampOf(path));
        Lesson lesson = LessonFile.read(path, progress);
        return () -> {
            settings.addRecentFile(path);
            onLesson.accept(lesson, origin);
        };
    }

    private void askForColumns(Request request) {
        jobs.messages().clear();
        onColumns.accept(new ColumnChoice(
                request.path(), request.hints(), jobs, hints -> open(request.path(), hints, request.setup())));
    }

    /** Builds an instance that has no file, such as an example, in the background, and opens it. */
    public void replace(Supplier<Revision> revision, Runnable then) {
        Consumer<Revision> open = made -> saver.unlessEditsAreLost(() -> {
            reader.stop();
            document.open(made);
            jobs.messages().clear();
            then.run();
        });
        reader.submit(job -> revision.get(), open);
    }

    public void openExample(String fileName) {
        replace(() -> Revision.of(Examples.open(fileName).instance()), () -> {});
    }
}
