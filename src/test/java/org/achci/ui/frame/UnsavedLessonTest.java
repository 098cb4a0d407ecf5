package org.achci.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.format.text.SafeFile;
import org.achci.lesson.Lesson;
import org.achci.lesson.file.BundledLesson;
import org.achci.lesson.file.LessonFile;
import org.achci.problem.Point;
import org.achci.solve.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Work on a lesson is guarded as an instance's is. */
class UnsavedLessonTest extends ModelFixture {
    private Answer answer = Answer.CANCEL;
    private final List<String> asked = new ArrayList<>();
    private Path file;

    @Override
    public Answer askAboutUnsaved(String name) {
        asked.add(name);
        return answer;
    }

    @Override
    public boolean confirm(String question, String consequence, String action) {
        asked.add(question);
        return false;
    }

    @BeforeEach
    void openAndEditALesson() {
        file = folder.resolve("talk.md");
        SafeFile.writeText(
                file,
                out -> LessonFile.write(
                        out, LessonFile.read(Fixtures.resource("saved/lesson-v1/talk.md"), Progress.NONE)));
        models.openAndSave().open(file);
        settle();
        models.lessons().editing().set(true);
        models.authoring().deleteCommand().action().run();
        settle();
    }

    private Lesson lesson() {
        return models.lessons().document().lesson().orElseThrow();
    }

    @Test
    void quittingClosingAndOpeningAnotherLessonAsk() {
        models.lessons().unlessWorkIsLost(() -> asked.add("quit"));
        models.lessons().close();
        models.lessons().open(BundledLesson.COURSE);
        settle();
        assertThat(asked).hasSize(3).containsOnly("the lesson “Four errands”");
        assertThat(lesson().scenes()).hasSize(3);
        answer = Answer.KEEP;
        models.lessons().close();
        settle();
        assertThat(models.lessons().active()).isFalse();
        assertThat(LessonFile.read(file, Progress.NONE).scenes()).hasSize(3);
    }

    private void moveInScene(int index, double x) {
        models.lessons().goTo(index);
        document.move(Map.of(node("Inn"), new Point(x, 1)));
        settle();
    }

    private Point innInScene(int index) {
        models.lessons().goTo(index);
        settle();
        return document.instance().position(node("Inn"));
    }

    private void saveLesson() {
        models.lessons().save(false);
        settle();
    }

    @Test
    void anAuthorsChangesStayWithTheirSceneAndAreAskedAbout() {
        saveLesson();
        moveInScene(1, 7);
        models.lessons().goTo(2);
        models.lessons().editing().set(false);
        assertThat(innInScene(1)).as("as prepared").isNotEqualTo(new Point(7, 1));
        moveInScene(1, 9);

        models.lessons().unlessWorkIsLost(() -> asked.add("quit"));
        saveLesson();
        assertThat(asked).containsExactly("Discard your changes to scene 2?", "Save without your changes to scene 2?");

        models.lessons().editing().set(true);
        models.lessons().goTo(0);
        models.authoring().deleteCommand().action().run();
        assertThat(innInScene(0)).isEqualTo(new Point(7, 1));

        asked.clear();
        models.lessons().resetCommand().action().run();
        saveLesson();
        models.lessons().unlessWorkIsLost(() -> asked.add("quit"));
        assertThat(asked).containsExactly("quit");
    }

    @Test
    void walkingThroughALessonWithThePencilOnChangesNothing() {
        answer = Answer.DISCARD;
        models.lessons().open(BundledLesson.LECTURE);
        settle();
        asked.clear();
        models.lessons().editing().set(true);
        while (models.lessons().canTurn(true)) {
            models.lessons().turnCommand(true).action().run();
            settle();
        }
        models.lessons().unlessWorkIsLost(() -> asked.add("quit"));
        assertThat(asked).containsExactly("quit");
    }

    @Test
    void afterACrashEachChangeIsBackInItsScene() throws IOException {
        saveLesson();
        moveInScene(0, 5);
        moveInScene(1, 7);
        crashAndRestart();

        assertThat(models.lessons().showsScene()).isTrue();
        assertThat(models.lessons().document().state().orElseThrow().index()).isEqualTo(1);
        assertThat(models.lessons().document().worthSaving()).isFalse();
        assertThat(document.instance().position(node("Inn"))).isEqualTo(new Point(7, 1));
        assertThat(innInScene(0)).isEqualTo(new Point(5, 1));
    }

    @Test
    void turningToAnotherSceneDoesNotWriteTheRecoveryCopyAgain() throws IOException {
        Path copy;
        try (Stream<Path> files = Files.list(models.settings().beside("recovery"))) {
            copy = files.filter(each -> each.toString().endsWith(".properties"))
                    .findFirst()
                    .orElseThrow();
        }
        Files.writeString(copy, "untouched");
        models.lessons().goTo(2);
        settle();
        assertThat(copy).hasContent("untouched");

        moveInScene(1, 5);
        assertThat(copy).content().contains("scene.1.source");
    }

    @Test
    void aSaveAsksBeforeItReplacesWhatWasWrittenElsewhere() throws IOException {
        Files.writeString(file, "mine");
        models.lessons().save(false);
        settle();
        assertThat(asked).containsExactly("Replace the changes that were made to talk.md elsewhere?");
        assertThat(file).hasContent("mine");
    }

    @Test
    void aCrashLosesNeitherTheLessonNorAnotherInstance() throws IOException {
        Lesson edited = lesson();
        crashAndRestart();
        assertThat(lesson()).isEqualTo(edited);
        open("town-60.tsp");
        document.move(Map.of(1, new Point(1, 1)));
        settle();
        crashAndRestart();
        assertThat(lesson()).isEqualTo(edited);
        assertThat(document.instance().position(1)).isEqualTo(new Point(1, 1));
        answer = Answer.DISCARD;
        models.lessons().goTo(0);
        models.lessons().save(false);
        settle();
        assertThat(LessonFile.read(file, Progress.NONE)).isEqualTo(edited);
        questions = 0;
        crashAndRestart();
        assertThat(questions).isZero();
    }

    @Test
    void anAnswerIsNotDroppedUnasked() {
        answer = Answer.DISCARD;
        models.openAndSave().open(Fixtures.resource("saved/lesson-v1-answer/task.md"));
        settle();
        models.lessons().editing().set(true);
        document.move(Map.of(node("Inn"), new Point(61, 25)));
        settle();
        models.authoring().replaceCommand().action().run();
        models.authoring().submit();
        settle();
        assertThat(asked).endsWith("Drop the scene's answer?");
        assertThat(lesson().scenes().get(0).spec().answer()).isPresent();
    }
}
