package org.achci.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Display;
import org.achci.format.Examples;
import org.achci.format.Hints;
import org.achci.format.Outputs;
import org.achci.format.Setup;
import org.achci.format.table.Column;
import org.achci.lesson.LessonScene;
import org.achci.method.Methods;
import org.achci.problem.Cloud;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.scene.Tab;
import org.achci.ui.learn.UnsavedLesson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is there again after quitting, and after a crash. */
class RestartTest extends ModelFixture {

    private Path openCopy(String example) throws IOException {
        Path file = Files.copy(Path.of("instances", example), folder.resolve(example));
        models.openAndSave().open(file);
        settle();
        return file;
    }

    private void move() {
        document.move(Map.of(1, document.instance().position(1).plus(0.001, 0)));
        settle();
    }

    @ParameterizedTest
    @ValueSource(strings = {"town-60.tsp", "bakery-round.csv", "paint-shop.sop", "lesson-three-seats.tsp"})
    void theWindowReopensWhereItWasLeftWithAFileOrWithout(String example) throws IOException {
        for (boolean fromFile : List.of(true, false)) {
            if (fromFile) {
                openCopy(example);
            } else {
                open(example);
            }
            select(fromFile ? Methods.PAIRS.withTidying(true) : Methods.VARIANTS.get(2));
            models.steps().player().seek(4);
            workspace.viewing().zoom(2);
            workspace.viewing().rotate();
            workspace.viewing().shows(Detail.STRIP).set(!fromFile);
            workspace.viewing().arcs().set(Display.Arcs.NONE);
            models.tab().set(fromFile ? Tab.STEPS : Tab.EXPLORE);
            settle();
            OnShow left = OnShow.of(models);
            restart();
            assertThat(OnShow.of(models)).isEqualTo(left);
            assertThat(document.worthSaving()).isFalse();
        }
    }

    @Test
    void aLayoutItsSeedACapacityAndATablesColumnsComeBack() throws IOException {
        Path file = Files.writeString(folder.resolve("points.csv"), "9,1,2\n9,50,4\n9,3,80\n9,70,60\n9,30,30\n");
        Hints hints = new Hints(
                List.of(Column.UNUSED, Column.Y, Column.X), Optional.empty(), Optional.empty(), 0, Optional.empty());
        models.openAndSave()
                .open(file, hints, new Setup(Optional.of(Layout.RANDOM), Optional.of(7L), false, Optional.of("1")));
        settle();
        Scene left = models.scene();
        restart();
        assertThat(models.scene()).isEqualTo(left);
        assertThat(document.instance().position(0)).isEqualTo(new Point(2, 1));
    }

    @Test
    void aSavedFileComesBackWithItsPairsAndDiscardedEditsDoNot() {
        open(Cloud.UNIFORM.generate(15, 1));
        document.move(Map.of(document.instance().depot(), new Point(-900, -900)));
        models.lessons().save(true);
        settle();
        Instance saved = document.instance();
        move();
        restart();
        assertThat(document.instance()).isEqualTo(saved);
        assertThat(document.file()).contains(written);
        assertThat(questions).isZero();
    }

    @Test
    void aFileThatHasGoneGivesTheFirstScreenAndANote() throws IOException {
        Scene first = models.scene();
        Files.delete(openCopy("town-60.tsp"));
        select(Methods.NN);
        restart();
        assertThat(models.scene()).isEqualTo(first);
        assertThat(message()).contains("could not be opened again", "town-60.tsp");
    }

    @Test
    void damageAnywhereInTheStoredSceneGivesTheFirstScreenAndANoteOrDoesNoHarm() throws IOException {
        Scene first = models.scene();
        open("bakery-round.csv");
        workspace.viewing().zoom(2);
        models.quit();
        Path file = models.settings().beside("scene.properties");
        List<String> lines = Files.readAllLines(file);
        int noted = 0;
        for (int at = 0; at < lines.size(); at++) {
            for (String value : List.of("=-7", "=NaN", "=\\u12")) {
                List<String> damaged = new ArrayList<>(lines);
                damaged.set(at, lines.get(at).replaceFirst("=.*", "") + value);
                Files.write(file, damaged);
                startAgain();
                assertThat(OnShow.of(models).words()).isNotEmpty();
                assertThat(message())
                        .as(damaged.get(at))
                        .matches(models.scene().equals(first) ? ".* could not be opened again: .*" : "");
                noted += message().isEmpty() ? 0 : 1;
            }
        }
        assertThat(noted).isGreaterThan(lines.size());
    }

    @Test
    void whatIsLegibleInDamagedSettingsIsKept() throws IOException {
        open("town-60.tsp");
        models.quit();
        Files.writeString(models.settings().file(), "kept=yes\n\0\0 no settings\n");
        startAgain();
        assertThat(document.instance().name()).isEqualTo("town-60");
        assertThat(models.settings().text("kept")).isEqualTo("yes");
    }

    @Test
    void afterACrashTheEditsAreOfferedUntilTheyAreTakenAndSaved() throws IOException {
        open(Cloud.UNIFORM.generate(15, 1));
        document.move(Map.of(document.instance().depot(), new Point(-900, -900)));
        document.rename(2, "Mill");
        settle();
        Revision edited = document.revision();
        recover = Answer.CANCEL;
        crashAndRestart();
        assertThat(document.instance().name()).isEqualTo("first-tour");

        recover = Answer.KEEP;
        restart();
        assertThat(document.revision()).isEqualTo(edited);
        assertThat(document.worthSaving()).isTrue();
        models.lessons().save(true);
        settle();
        crashAndRestart();
        assertThat(questions).isEqualTo(2);
    }

    @Test
    void everyWindowThatCrashedIsOfferedAndComesBackInOneOfItsOwn() throws IOException {
        openCopy("town-60.tsp");
        move();
        ViewModels first = models;
        startAgain();
        openCopy("bakery-round.csv");
        move();
        List<Instance> edited = List.of(first.document().instance(), document.instance());
        crashAndRestart(first);

        assertThat(List.of(document.instance(), furtherWindows.get(0).document().instance()))
                .containsExactlyInAnyOrderElementsOf(edited);
    }

    @Test
    void theFileThatIsAskedForOpensWithItsOwnEditsAndBesideOthers() throws IOException {
        given = Optional.of(openCopy("town-60.tsp"));
        move();
        Instance edited = document.instance();
        crashAndRestart();
        assertThat(document.instance()).isEqualTo(edited);
        assertThat(furtherWindows).isEmpty();

        given = Optional.of(Path.of("instances/bakery-round.csv"));
        crashAndRestart();
        assertThat(document.instance().name()).isEqualTo("bakery-round");
        assertThat(furtherWindows.get(0).document().instance()).isEqualTo(edited);
    }

    @Test
    void theWordsOfAFirstSceneOutlastACrashWithTheirPicture() throws IOException {
        open("town-60.tsp");
        models.steps().player().seek(4);
        List<String> typed = List.of("ADD", "Talk", "One", "Two\nlines", "So", "2", "NONE", "", "NONE");
        models.lessons().recover(new UnsavedLesson(Optional.empty(), Optional.empty(), true, Map.of(), typed), false);
        settle();
        crashAndRestart();
        models.authoring().submit();
        settle();

        LessonScene scene = models.lessons().document().state().orElseThrow().scene();
        assertThat(scene.words().source()).isEqualTo("Two\nlines");
        assertThat(scene.block()).isEqualTo("instance: town-60\nstep: 4\nuntil: 6\nlocked: all\n");
    }

    @Test
    void discardedEditsAreNotOfferedAgain() throws IOException {
        move();
        recover = Answer.DISCARD;
        crashAndRestart();
        restart();
        assertThat(questions).isEqualTo(1);
        assertThat(models.settings().beside("recovery")).isEmptyDirectory();
    }

    @Test
    void theEditsOfAWindowThatIsStillOpenAreNotOffered() {
        move();
        ViewModels first = models;
        startAgain();
        assertThat(questions).isZero();
        assertThat(models.settings().beside("recovery")).isDirectoryContaining("glob:**.properties");
        first.quit();
    }

    @Test
    void theEditsThatACrashOfAnEarlierReleaseLeftComeBack() throws IOException {
        Path recovery = Files.createDirectories(models.settings().beside("recovery"));
        Path samples = Path.of("src/test/resources/saved/recovery-v1");
        Files.copy(samples.resolve("lesson.properties"), recovery.resolve("lesson.properties"));
        startAgain();
        assertThat(message()).contains("Your edits are back");
        assertThat(models.lessons().document().lesson().orElseThrow().scenes()).hasSize(3);

        Files.copy(samples.resolve("instance.properties"), recovery.resolve("instance.properties"));
        restart();
        assertThat(document.instance().position(node("Inn"))).isEqualTo(new Point(76.1, 34.3));
        assertThat(document.worthSaving()).isTrue();
    }

    @Test
    void aDamagedCopyIsKeptAndReportedOnce() throws IOException {
        Path recovery = Files.createDirectories(models.settings().beside("recovery"));
        Files.writeString(recovery.resolve("cut.properties"), "version=1\nedited.source=NAME");
        startAgain();
        assertThat(message()).contains("damaged", "cut.properties.damaged");
        restart();
        assertThat(message()).isEmpty();
    }

    @Test
    void theOptionsThatAFileIsOpenedWithAreNoEdit() {
        Path file = folder.resolve("mine.tsp");
        Outputs.write(file, Examples.open("town-60.tsp").instance());
        for (Setup setup : List.of(Setup.of(Layout.RANDOM), Setup.UNROUNDED)) {
            models.openAndSave().open(file, Hints.NONE, setup);
            settle();
            assertThat(Status.of(workspace).instance()).startsWith("town-60").doesNotContain("edited");
            assertThat(document.worthSaving()).isFalse();
            document.move(Map.of(1, new Point(1, 1)));
            assertThat(Status.of(workspace).instance()).endsWith("edited");
            assertThat(document.worthSaving()).isTrue();
            document.undo();
            assertThat(Status.of(workspace).instance()).doesNotContain("edited");
        }
        assertThat(questions).isZero();
        document.move(Map.of(1, new Point(1, 1)));
        models.authoring().save(false);
        settle();
        document.undo();
        assertThat(Status.of(workspace).instance())
                .as("now that the file has changed")
                .endsWith("edited");
        assertThat(document.worthSaving()).isTrue();
    }
}
