package org.achci.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.achci.Fixtures;
import org.achci.lesson.Lesson;
import org.achci.lesson.file.LessonFile;
import org.achci.lesson.file.Shipped;
import org.achci.problem.Point;
import org.achci.solve.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Work on a lesson is guarded as an instance's is. */
class UnsavedLessonTest extends ModelFixture {
    private Choice answer = Choice.CANCEL;
    private final List<String> asked = new ArrayList<>();
    private Path file;

    @Override
    public Choice askAboutUnsaved(String name) {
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
        LessonFile.write(file, LessonFile.read(Fixtures.resource("saved/lesson-v1/talk.md"), Progress.NONE));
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
        models.lessons().open(Shipped.COURSE);
        settle();
        assertThat(asked).hasSize(3).containsOnly("the lesson “Four errands”");
        assertThat(lesson().scenes()).hasSize(3);
        answer = Choice.SAVE;
        models.lessons().close();
        settle();
        assertThat(models.lessons().active()).isFalse();
        assertThat(LessonFile.read(file, Progress.NONE).scenes()).hasSize(3);
    }

    @Test
    void anAuthorsChangesToTheSceneOnShowAreAskedAboutToo() {
        answer = Choice.DISCARD;
        document.move(Map.of(1, new Point(1, 1)));
        models.lessons().unlessWorkIsLost(() -> asked.add("quit"));
        assertThat(asked).containsExactly("the lesson “Four errands”", "yard", "quit");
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
        answer = Choice.DISCARD;
        models.lessons().goTo(0);
        models.lessons().save(false);
        settle();
        assertThat(LessonFile.read(file, Progress.NONE)).isEqualTo(edited);
        questions = 0;
        crashAndRestart();
        assertThat(questions).isZero();
    }
}
