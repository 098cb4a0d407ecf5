package org.achci.ui.frame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.achci.figure.paint.Detail;
import org.achci.figure.picture.OutcomeGrid;
import org.achci.format.Examples;
import org.achci.method.TourMethod;
import org.achci.problem.Box;
import org.achci.problem.Instance;
import org.achci.scene.Revision;
import org.achci.scene.Tab;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.document.Dialogs;
import org.achci.ui.document.Document;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Messages;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** All view models without a window. The test decides when each piece of background work runs, and in which order. */
abstract class ModelFixture extends Dialogs {
    @TempDir
    Path folder;

    final Deque<Runnable> background = new ArrayDeque<>();
    private final Deque<Runnable> ui = new ConcurrentLinkedDeque<>();
    ViewModels models;
    Workspace workspace;
    Document document;
    int questions;

    /** The file that the next start is given, and the windows that the last one opened besides its first. */
    Optional<Path> given = Optional.empty();

    final List<ViewModels> furtherWindows = new ArrayList<>();

    Answer recover = Answer.KEEP;

    /** The file that was last saved or exported. */
    Path written;

    ModelFixture() {
        super(null);
    }

    @BeforeEach
    void makeModels() {
        background.clear();
        ui.clear();
        models = ViewModels.of(new Jobs(background::add, ui::add), new Settings(folder.resolve("settings")), this);
        workspace = models.workspace();
        document = models.document();
        settle();
    }

    /** Runs all work, the oldest first. */
    void settle() {
        settle(count -> 0);
    }

    /** Runs all work. The function picks the next piece from so many that wait. */
    void settle(IntUnaryOperator pick) {
        deliver();
        while (!background.isEmpty()) {
            runOne(pick.applyAsInt(background.size()));
        }
    }

    void runOne(int index) {
        Runnable work = List.copyOf(background).get(index);
        background.remove(work);
        work.run();
        deliver();
    }

    /** Lets the UI thread catch up, while background work stands still. */
    void deliver() {
        while (!ui.isEmpty()) {
            ui.pop().run();
        }
    }

    void open(Instance instance) {
        document.open(Revision.of(instance));
        workspace.messages().clear();
        settle();
    }

    void open(String example) {
        open(Examples.open(example).instance());
    }

    void select(TourMethod choice) {
        workspace.choice().set(choice);
        settle();
    }

    /** Goes to Compare, without the histogram's 60 instances. */
    void compare() {
        workspace.viewing().shows(Detail.CHARTS).set(false);
        models.tab().set(Tab.COMPARE);
        settle();
    }

    /** Selects a node in Explore, and returns its map over an area. */
    OutcomeGrid map(int node, Box area) {
        models.tab().set(Tab.EXPLORE);
        models.explore().nodeMap().cover(area);
        models.explore().nodeMap().ask(node);
        settle();
        return models.explore().nodeMap().outcomes().orElseThrow();
    }

    StepInWindow step() {
        return StepInWindow.of(models.steps());
    }

    int node(String label) {
        return document.instance().labels().indexOf(label);
    }

    String message() {
        return workspace
                .messages()
                .current()
                .getValue()
                .map(Messages.Message::text)
                .orElse("");
    }

    @Override
    public Optional<Path> open(String title, Optional<Path> start) {
        return Optional.empty();
    }

    @Override
    public List<Path> openSeveral(String title, Optional<Path> start) {
        return List.of();
    }

    @Override
    public Optional<Path> save(String title, Optional<Path> start, String name, String ending) {
        written = folder.resolve(name);
        return Optional.of(written);
    }

    @Override
    public Optional<Path> folder(String title, Optional<Path> start) {
        return Optional.of(folder);
    }

    @Override
    public Answer askAboutUnsaved(String name) {
        questions++;
        return Answer.CANCEL;
    }

    @Override
    public boolean confirm(String question, String consequence, String action) {
        return true;
    }

    @Override
    public Answer askAboutRecovery(String name) {
        questions++;
        return recover;
    }

    void startAgain() {
        makeModels();
        furtherWindows.clear();
        models.start(given, () -> given.ifPresentOrElse(models.openAndSave()::open, models.lastScene()::reopen), () -> {
            furtherWindows.add(ViewModels.of(new Jobs(background::add, ui::add), models.settings(), this));
            return furtherWindows.get(furtherWindows.size() - 1);
        });
        settle();
    }

    void restart() {
        models.quit();
        startAgain();
    }

    /** A crash frees the locks and leaves all else, as copying the files without their locks does. */
    void crashAndRestart(ViewModels... others) throws IOException {
        Path recovery = models.settings().beside("recovery");
        Map<Path, byte[]> left = new HashMap<>();
        try (Stream<Path> files = Files.list(recovery)) {
            for (Path file : files.toList()) {
                left.put(file, Files.readAllBytes(file));
            }
        }
        models.recovery().close();
        Stream.of(others).forEach(other -> other.recovery().close());
        for (Map.Entry<Path, byte[]> file : left.entrySet()) {
            Files.write(file.getKey(), file.getValue());
        }
        startAgain();
    }

    /** Runs an export, and returns its file. */
    Path export(Export item) {
        startExport(item);
        settle();
        return written;
    }

    void startExport(Export item) {
        new Exports(models).run(item, new Exports.ClassOptions(2, 1, false));
    }
}
