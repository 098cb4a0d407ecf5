package org.achci.lesson.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.achci.format.text.SafeFile;
import org.achci.lesson.Lesson;
import org.achci.lesson.LessonScene;
import org.achci.lesson.Words;
import org.achci.lesson.export.LessonPage;
import org.achci.solve.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an author did not mean for students reaches none, and what an author wrote by hand is kept. */
class PrivateTextTest {
    private static final String HEAD = "---\nachci-lesson: 1\n---\n# Title\n\n";
    private static final String BLOCK = "```scene\ninstance: town\n```\n";
    private static final String TOWN = "```instance town\nname,x,y,note\nA,0,0,<!--\nB,90,0,b\nC,0,70,c\n```\n";
    private static final String DROPPED = "<!--\n## Dropped\n\n" + "secret ".repeat(600) + "\n\n" + BLOCK + "-->";

    @TempDir
    Path folder;

    private static Lesson read(String text) {
        return LessonFile.read("test.md", text, Progress.NONE);
    }

    private Lesson linking(String content, String keys) throws IOException {
        Files.writeString(folder.resolve("stops.txt"), content);
        String text = HEAD + "## One\n```scene\ninstance: stops.txt\n" + keys + "```\n";
        return LessonFile.read(Files.writeString(folder.resolve("talk.md"), text), Progress.NONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,x,y,phone,after\nA,0,0,secret,\nB,90,0,secret,\nC,0,70,secret,B\n",
                "# secret\nname,x,y\nA,0,0\nB,90,0\nC,0,70\n",
                """
                NAME: a
                COMMENT: secret
                DIMENSION: 3
                EDGE_WEIGHT_TYPE: EUC_2D
                NODE_COORD_SECTION
                1 0 0
                2 90 0
                3 0 70
                """
            })
    void aSavedLessonHoldsALinkedInstanceAndNothingElseOfItsFile(String content) throws IOException {
        Lesson lesson = linking(content, "");
        String saved = LessonFile.text(lesson);

        assertThat(saved).doesNotContain("secret", "phone", folder.toString());
        assertThat(read(saved).scenes()).isEqualTo(lesson.scenes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"file", "none"})
    void theCapacityThatALinkedFileStatesIsSavedToo(String capacity) throws IOException {
        String rows = "2 15 1\n0 0 0 0 0 99 0 0 0\n1 90 0 10 0 99 0 0 2\n2 0 70 -10 0 99 0 1 0\n";
        Lesson saved = read(LessonFile.text(linking(rows, "capacity: " + capacity + "\n")));

        assertThat(saved.scenes().get(0).spec().start().instance().cargo().capacity())
                .isEqualTo(capacity.equals("file") ? 15 : Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a <!-- secret --> b                  | a b
        a<!--secret--> b                     | a b
        a;<!-- secret -->;b                  | a;b
        a <!-- secret;;## secret;;- c --> b  | a b
        - a <!-- `secret -->;- b`            | • a;• b`
        > a;> <!-- secret;> secret -->       | a
        **a <!-- secret** -->b**             | a b
        `<!-- a -->` <!-- secret -->         | <!-- a -->
        ~~~;<!-- a;~~~;<!-- secret -->       | <!-- a
        <!-- secret -->;---;a                | a
        """)
    void aCommentInTheWordsIsHiddenAndKept(String written, String shown) {
        String words = written.replace(';', '\n');
        Lesson lesson = read(HEAD + "## One\n" + words + "\n" + BLOCK + TOWN);

        assertThat(lesson.scenes().get(0).words().text()).isEqualTo(shown.replace(';', '\n'));
        assertThat(LessonFile.text(lesson)).contains(words, TOWN);
    }

    @Test
    void aDoubtfulLinkedFileIsRefusedWithARemedyThatALessonHas() {
        String places = "name,lat,lon\nA,48.1,11.5\nB,48.2,11.6\nC,48.3,11.4\nD,48.2,11.3\nE,0,0\n";

        assertThatThrownBy(() -> linking(places, ""))
                .hasMessageContainingAll("line 8", "stops.txt", "in the window")
                .hasMessageNotContaining("--as");
    }

    @Test
    void commentsAnywhereStayOffThePageAndOutlastEdits() throws IOException {
        Lesson lesson = read(HEAD.replace("Title", "Title <!-- secret 1 -->") + "## One <!-- secret\n2 -->\n" + BLOCK
                + DROPPED + "\n## Two\n" + BLOCK + TOWN + "<!-- secret 3 -->");
        Path page = folder.resolve("talk.html");
        SafeFile.write(page, LessonPage.of(lesson).content().apply(Progress.NONE));

        assertThat(lesson.scenes()).extracting(LessonScene::title).containsExactly("One", "Two");
        assertThat(page).content(UTF_8).doesNotContain("secret", "Dropped");

        LessonScene one = lesson.scenes().get(0);
        SceneInput input = new SceneInput(
                lesson.heading(), one.heading(), "New", one.conclusion().source(), Optional.empty());
        String saved = LessonFile.text(LessonEdits.replaced(lesson, 0, input, Progress.NONE));
        assertThat(saved).contains("secret 1", "secret 2", "secret 3", DROPPED);
        assertThat(read(saved).scenes()).hasSize(2);
        assertThat(LessonFile.text(LessonEdits.deleted(lesson, 0))).contains(DROPPED);
    }

    @Test
    void theRemarksInASceneBlockOutlastItsReplacement() {
        Lesson lesson = read(HEAD + "## One\n```scene\n # Ask first.\ninstance: town\n```\n" + TOWN);
        SceneInput input = new SceneInput(
                "Title", "One", "", "", Optional.of(lesson.scenes().get(0).spec()));

        assertThat(LessonFile.text(LessonEdits.replaced(lesson, 0, input, Progress.NONE)))
                .contains("# Ask first.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        <!-- a;b -->;<!-- secret ->               | 9  | comment
        <!-- a ->;## Two;<!-- b -->               | 7  | comment
        <!-- a;b -->;```scene;colour: red;```     | 10 | unknown key
        - a;;  ```scene;  instance: town;  ```    | 9  | list or a quote
        > ```scene;> instance: town;> ```         | 7  | list or a quote
        """)
    void aDoubtfulStructureIsRefusedWithItsLine(String written, int line, String cause) {
        assertThatThrownBy(
                        () -> read(HEAD + "## One\n" + written.replace(';', '\n') + "\n" + TOWN.replace("<!--", "a")))
                .hasMessageStartingWith("test.md, line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void aLessonThatWouldNotOpenAgainIsNotWritten() {
        Lesson good = read(HEAD + "## One\n" + BLOCK + TOWN);
        Lesson bad = new Lesson(good.frontMatter(), "Title", Words.of("# Another"), good.scenes(), good.instances());
        Path file = folder.resolve("bad.md");

        assertThatThrownBy(() -> SafeFile.writeText(file, out -> LessonFile.write(out, bad)))
                .hasMessageContaining("has one title");
        assertThat(file).doesNotExist();
    }

    @Test
    void threeDotsEndTheFrontMatterToo() {
        assertThat(read("---\nachci-lesson: 1\n...\n# Title\n\n---\n## One\n" + BLOCK + TOWN)
                        .scenes())
                .hasSize(1);
    }
}
