package org.achci.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.achci.Fixtures;
import org.achci.format.Hints;
import org.achci.format.Inputs;
import org.achci.format.Outputs;
import org.achci.format.Setup;
import org.achci.problem.Arc;
import org.achci.problem.Cloud;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.problem.Precedence;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Messages;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saving and quitting, with a user who answers at random. */
class NothingLostTest extends Dialogs {
    @TempDir
    Path folder;

    private final Deque<Runnable> background = new ArrayDeque<>();
    private final Jobs jobs = new Jobs(background::add, Runnable::run);
    private final Document document =
            new Document(new CurrentScene(Scene.of(Revision.of(Cloud.UNIFORM.generate(7, 1)))));
    private Random random = new Random(0);
    private BooleanSupplier answer = () -> random.nextBoolean();
    private OpenAndSave files;
    private int questions;
    private int consents;

    NothingLostTest() {
        super(null);
    }

    @BeforeEach
    void start() {
        Settings settings = new Settings(folder.resolve("settings"));
        files = new OpenAndSave(document, this, new PathChooser(this, settings), settings, jobs);
    }

    private void finishWork() {
        while (!background.isEmpty()) {
            background.pop().run();
        }
    }

    private Path openOwnFile() {
        Path file = folder.resolve("work.tsp");
        Outputs.write(file, Cloud.UNIFORM.generate(7, 2).constrainedBy(0, Fixtures.arcs(1, 2, 3, 4)));
        document.open(Revision.of(Cloud.UNIFORM.generate(7, 1)));
        files.open(file);
        finishWork();
        return file;
    }

    @Test
    void savedMeansEqualToTheFileAndOwnConstraintsNeverGoUnasked() {
        for (int seed = 0; seed < 60; seed++) {
            random = new Random(seed);
            Path file = openOwnFile();
            // The constraints last seen as the instance's own, until the user agrees to lose them.
            Optional<Precedence> own = Optional.of(document.instance().precedence());
            for (int step = 0; step < 40; step++) {
                int consentsBefore = consents;
                Revision before = document.revision();
                int action = random.nextInt(9);
                jobs.messages().attempt(() -> act(action));
                finishWork();
                Revision now = document.revision();
                boolean edited = action < 2 && !now.equals(before);
                if (edited
                        && before.setAside() > 0
                        && own.equals(Optional.of(before.source().precedence()))) {
                    assertThat(consents).as("seed %d", seed).isGreaterThan(consentsBefore);
                }
                own = now.layout() == Layout.FILE
                        ? Optional.of(now.instance().precedence())
                        : consents > consentsBefore
                                        || !now.source()
                                                .precedence()
                                                .equals(before.source().precedence())
                                ? Optional.empty()
                                : own;
                Instance onFile = Inputs.instance(file).instance();
                assertThat(document.unsaved()).as("seed %d", seed).isEqualTo(!onFile.equals(now.instance()));
                int questionsBefore = questions;
                files.saver().unlessEditsAreLost(() -> {});
                if (questions == questionsBefore) {
                    assertThat(onFile).isEqualTo(now.instance());
                    assertThat(own.filter(arcs -> arcs.arcCount() > 0).orElse(onFile.precedence()))
                            .as("seed %d", seed)
                            .isEqualTo(onFile.precedence());
                }
            }
        }
        assertThat(consents).isGreaterThan(20);
    }

    private void act(int action) {
        int size = document.instance().size();
        switch (action) {
            case 0 ->
                document.edit(instance -> Edits.toggle(instance, new Arc(random.nextInt(size), random.nextInt(size))));
            case 1 -> document.edit(instance -> Edits.addLikeNeighbours(instance, new Point(random.nextInt(99), 5)));
            case 2 -> document.move(Map.of(random.nextInt(size), new Point(random.nextInt(3), 0)));
            case 3, 4 -> document.layOut(List.of(Layout.values()).get(random.nextInt(Layout.values().length)), 1);
            case 5 -> document.apply(document.revision().withRounding(random.nextBoolean()));
            case 6 -> {
                if (random.nextInt(3) > 0) {
                    document.undo();
                } else {
                    document.redo();
                }
            }
            default -> files.saver().save(false, () -> {});
        }
    }

    @Test
    void aCancelledSaveLeavesTheFileAndTheEditsUnsaved() throws IOException {
        Path file = openOwnFile();
        String before = Files.readString(file);
        document.move(Map.of(1, new Point(1, 1)));
        files.saver().save(false, () -> {});
        jobs.cancelAll();
        finishWork();
        assertThat(file).hasContent(before);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("work.tsp", "settings");
        assertThat(document.unsaved()).isTrue();
        assertThat(jobs.messages().current().getValue().map(Messages.Message::text))
                .contains("Saving was cancelled.");
    }

    @Test
    void ofTwoSavesTheLaterOneIsWhatTheFileHolds() {
        Path file = openOwnFile();
        document.move(Map.of(1, new Point(1, 1)));
        files.saver().save(false, () -> {});
        document.move(Map.of(1, new Point(2, 2)));
        files.saver().save(false, () -> {});
        while (!background.isEmpty()) {
            background.removeLast().run();
        }
        assertThat(Inputs.instance(file).instance().position(1)).isEqualTo(new Point(2, 2));
        assertThat(document.unsaved()).isFalse();
    }

    @Test
    void anEditDoesNotLandOnAFileThatOpensWhileItsQuestionIsUp() {
        openOwnFile();
        document.layOut(Layout.NONE, 1);
        Revision other = Revision.of(Cloud.GRID.generate(30, 1));
        document.askBeforeEditingAway(count -> {
            document.open(other);
            return true;
        });
        document.edit(instance -> Edits.addLikeNeighbours(instance, new Point(5, 5)));
        assertThat(document.revision()).isEqualTo(other);
    }

    @Test
    void aFileOfOursThatIsOpenedInAnotherLayoutDiffersFromWhatIsShown() {
        files.open(openOwnFile(), Hints.NONE, Setup.of(Layout.RANDOM));
        finishWork();
        assertThat(document.unsaved()).isTrue();
    }

    @Test
    void aDroppedFileOpens() {
        assertThat(files.openDropped(List.of())).isFalse();
        assertThat(files.openDropped(List.of(new File("instances/town-60.tsp"))))
                .isTrue();
        finishWork();
        assertThat(document.instance().size()).isEqualTo(60);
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
        return Optional.empty();
    }

    @Override
    public Optional<Path> folder(String title, Optional<Path> start) {
        return Optional.empty();
    }

    @Override
    public Answer askAboutUnsaved(String name) {
        questions++;
        return Answer.CANCEL;
    }

    @Override
    public boolean confirm(String question, String consequence, String action) {
        boolean yes = answer.getAsBoolean();
        consents += yes ? 1 : 0;
        return yes;
    }

    @Test
    void saveAsksBeforeItReplacesWhatAnotherWindowWrote() {
        Path file = openOwnFile();
        document.move(Map.of(1, new Point(3, 4)));
        Instance theirs = Cloud.UNIFORM.generate(8, 3).constrainedBy(0, Fixtures.arcs(1, 2));
        Outputs.write(file, theirs);
        answer = () -> false;
        files.saver().save(false, () -> {});
        finishWork();
        assertThat(Inputs.instance(file).instance().size()).isEqualTo(8);
        assertThat(document.worthSaving()).isTrue();

        answer = () -> true;
        files.saver().save(false, () -> {});
        finishWork();
        assertThat(Inputs.instance(file).instance().position(1)).isEqualTo(new Point(3, 4));
        document.move(Map.of(1, new Point(5, 6)));
        files.saver().save(false, () -> {});
        finishWork();
        assertThat(consents).as("its own save is no change made elsewhere").isEqualTo(1);
    }

    @Override
    public Answer askAboutRecovery(String name) {
        return Answer.CANCEL;
    }
}
