package org.achci.lesson.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.achci.figure.paint.Detail;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Bookmark;
import org.achci.format.Inputs;
import org.achci.format.text.NetworkShare;
import org.achci.format.text.SafeFile;
import org.achci.lesson.Attempt;
import org.achci.lesson.Goal;
import org.achci.lesson.Lesson;
import org.achci.lesson.LessonScene;
import org.achci.lesson.SceneSpec;
import org.achci.lesson.Words;
import org.achci.method.Contest;
import org.achci.method.Methods;
import org.achci.problem.InputException;
import org.achci.problem.Layout;
import org.achci.scene.Tab;
import org.achci.solve.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading lessons as people write them, and refusing the ones that are wrong. */
class LessonFileTest {
    static final Path TALK = Path.of("src/test/resources/saved/lesson-v1/talk.md");

    private static final String HEAD = "---\nachci-lesson: 1\n---\n# Title\n\n";
    private static final String YARD = "\n```instance yard\n" + text(TALK.resolveSibling("places/yard.csv")) + "```\n";

    @TempDir
    Path folder;

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A lesson of one scene, whose keys start on line 10. */
    private static Lesson withKeys(String keys) {
        return read(HEAD + "## One\n\n```scene\ninstance: yard\n" + keys.replace(";", "\n") + "\n```\n" + YARD);
    }

    private static Lesson read(String text) {
        return LessonFile.read("test.md", text, Progress.NONE);
    }

    private Lesson naming(String file) throws IOException {
        Path lesson = Files.createDirectories(folder.resolve("lesson")).resolve("talk.md");
        Files.writeString(lesson, HEAD + "## One\n\n```scene\ninstance: " + file + "\n```\n");
        return LessonFile.read(lesson, Progress.NONE);
    }

    @ParameterizedTest
    @CsvSource({"view: experiment, reading: pairs", "view: compare, left: table"})
    void aReadingOfThePaperSurvivesSaving(String view, String key) {
        SceneSpec taken = withKeys(view + ";" + key).scenes().get(0).spec();
        SceneInput input = new SceneInput("Title", "One", "Words.", "", Optional.of(taken));
        String saved = LessonFile.text(LessonEdits.added(LessonEdits.BLANK, 0, input, Progress.NONE));
        assertThat(saved.lines()).contains(view, key);
        SceneSpec back = read(saved).scenes().get(0).spec();
        assertThat(back.start().reading()).isEqualTo(taken.start().reading());
        assertThat(back.start().comparison()).isEqualTo(taken.start().comparison());
    }

    @Test
    void theSampleOfVersion1OpensWhole() {
        Lesson talk = LessonFile.read(TALK, Progress.NONE);
        assertThat(talk.title()).isEqualTo("Four errands");
        assertThat(talk.scenes())
                .extracting(scene -> scene.spec().start().instance().name())
                .containsExactly("yard", "yard", "yard", "ring");
        SceneSpec walk = talk.scenes().get(1).spec();
        assertThat(List.of(walk.step(), walk.until())).containsExactly(1, 3);
        LessonScene task = talk.scenes().get(2);
        assertThat(task.spec().start().tab()).isEqualTo(Tab.EXPLORE);
        assertThat(task.spec().start().step()).isEqualTo(Bookmark.END);
        assertThat(task.spec().goal()).contains(new Goal.Cost(new Goal.Bound(false, 450)));
        assertThat(task.spec().locks().words(task.spec().start().instance())).isEqualTo("Only Inn can be dragged.");
        assertThat(task.conclusion().text()).isEqualTo("A delivery that is far from its valid segment is dear.");
        LessonScene last = talk.scenes().get(3);
        assertThat(last.words().text()).endsWith("Is 3 < 4 & <b>this</b> still plain text?");
        assertThat(last.conclusion().isEmpty()).isTrue();
        assertThat(last.spec().start().revision().layout()).isEqualTo(Layout.CENTRAL_PARENTS);
        assertThat(last.spec().start().view().details()).containsExactlyInAnyOrder(Detail.STRIP, Detail.WHY);
    }

    @Test
    void theExampleInTheManualOpensAndItsGoalIsOpen() {
        String page = text(Path.of("docs/lessons.md"));
        String example = page.substring(page.indexOf("---\nachci-lesson"), page.lastIndexOf("````"));
        SceneSpec spec = read(example).scenes().get(0).spec();
        assertThat(spec.goal()
                        .orElseThrow()
                        .metBy(Attempt.at(Contest.of(spec.start().instance(), Methods.ACHCI, Progress.NONE))))
                .isFalse();
        assertThat(Stream.concat(
                        SceneKey.ALL.stream().map(SceneKey::name),
                        ShowOption.ALL.stream().map(ShowOption::word)))
                .allMatch(word -> page.contains("`" + word + "`"));
    }

    @Test
    void savingPutsTheFilesInsideAndKeepsEveryLine() {
        Lesson talk = LessonFile.read(TALK, Progress.NONE);
        Path alone = folder.resolve("alone.md");
        SafeFile.writeText(alone, out -> LessonFile.write(out, talk));
        assertThat(LessonFile.read(alone, Progress.NONE)).isEqualTo(talk);
        assertThat(text(alone)).startsWith(text(TALK)).contains("```instance places/yard.csv");
    }

    @Test
    void whatWasWrittenByHandSurvivesEditsOfOtherScenes() {
        String text = """
            ---
            author: Somebody
            achci-lesson: 1
            ---
            # The *title*

            An introduction <!-- and a remark -->

            ## One

            ```scene
            # Start at the hull.
            INSTANCE :  yard
            ```

            ## Two

            ### A heading

            * an item
                * under it

            ```python
            print(1)
            ```

            ```scene
            Step: 1
            ```
            """ + YARD + YARD.replace("yard", "spare");
        Lesson swapped = LessonEdits.moved(read(text), 1, 0);
        String saved = LessonFile.text(swapped);
        assertThat(saved.lines()).containsAll(text.lines().toList());
        assertThat(read(saved)).isEqualTo(swapped);
        assertThat(swapped.scenes().get(0).block()).isEqualTo("instance: yard\nStep: 1\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void caseBlanksLineEndsAndEncodingsAreAsPeopleTypeThem(String encoding) throws IOException {
        String typed = "\n"
                + "--- \n"
                + "ACHCI-Lesson : 1 \n"
                + "---\n"
                + "#  Café #\n"
                + "## One\n"
                + "~~~ Scene \n"
                + " Instance:YARD\n\n"
                + "Layout : Central Parents\n"
                + "VIEW:\tCompare \n"
                + "Show: Why  bars,\n"
                + "goal: Cost Ratio<0.9\n"
                + "locked: mill ,INN\n"
                + "~~~\n" + YARD;
        Path file =
                Files.writeString(folder.resolve("typed.txt"), typed.replace("\n", "\r\n"), Charset.forName(encoding));
        assertThat(LessonFile.holdsLesson(file)).isTrue();
        Lesson lesson = LessonFile.read(file, Progress.NONE);
        assertThat(lesson.title()).isEqualTo("Café");
        assertThat(lesson.scenes().get(0).spec())
                .isEqualTo(
                        withKeys("layout: central-parents;view: compare;show: bars, why;goal: cost-ratio < 0.9;locked:"
                                        + " Mill, Inn")
                                .scenes()
                                .get(0)
                                .spec());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        colour: red                          | 10 | unknown key "colour"
        just words                           | 10 | expected "key: value"
        view:                                | 10 | has no value
        view: steps;view: compare            | 11 | given twice
        view: slides                         | 10 | the choices are steps, compare, explore, experiment
        layout: spiral                       | 10 | unknown layout "spiral"
        tidy: perhaps                        | 10 | the choices are yes, no
        seed: 1.5                            | 10 | not a whole number
        capacity: file                       | 10 | has no capacity
        capacity: 0.5                        | 10 | capacity
        show: bars, smoke                    | 10 | unknown detail "smoke"
        show: heat                           | 10 | name just one
        step: 99                             | 10 | there is no step 99
        step: -1                             | 10 | from 0 up
        step: 3;until: 2                     | 11 | cannot walk until step 2
        view: compare;step: 9                | 11 | from 0 to 8
        view: explore;step: 1;until: 2       | 12 | no steps to walk
        sweep: reverse                       | 10 | needs "view: explore"
        layout: none;view: explore;sweep: spread | 12 | no children to spread
        left: nn ccw                         | 10 | unknown tour
        zoom: 5000                           | 10 | past the limit of 1000
        centre: 1                            | 10 | two numbers
        locked: Mill, Pub                    | 10 | has no node "Pub"
        goal: win                            | 10 | unknown goal
        goal: first Pub                      | 10 | has no node "Pub"
        goal: first Yard                     | 10 | the depot does not count
        goal: cost = 4                       | 10 | needs < or >
        goal: cost <= 4                      | 10 | needs < or >
        goal: predict 0                      | 10 | at least one
        goal: predict 50                     | 10 | steps to predict
        view: compare;goal: predict 1        | 11 | needs the view steps
        method: nn;goal: keeps cw            | 11 | builds one tour
        view: steps;goal: own-tour           | 11 | needs the view compare
        before: nowhere                      | 10 | there is no block
        """)
    void aBadKeyIsRefusedWithItsLineAndTheCause(String keys, int line, String cause) {
        assertThatThrownBy(() -> withKeys(keys))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("test.md, line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        achci-lesson: 1 | achci-lesson: 2      | 2  | a newer release is needed
        achci-lesson: 1 | title: x             | 1  | lacks "achci-lesson: 1"
        '# Four errands'| Four errands         | 6  | has one title, with #
        '## Your turn'  | # Your turn          | 23 | has one title, with #
        '## Your turn'  | Your turn            | 27 | a heading of its own
        '## Your turn'  | '##'                 | 23 | has no text
        ```scene;step   | ```scen;step         | 14 | has no block
        EOF;```         | EOF                  | 46 | no closing fence
        4 860 40        | 4 860 forty          | 54 | in the instance ring
        instance ring;N | instance;N           | 46 | needs a name
        instance: places/yard.csv | seed: 1    | 10 | the first scene must name its instance
        """)
    void aBadStructureIsRefusedWithItsLineAndTheCause(String right, String wrong, int line, String cause) {
        String text = text(TALK).replace(right.replace(';', '\n'), wrong.replace(';', '\n'));
        assertThatThrownBy(() -> read(text))
                .hasMessageStartingWith("test.md, line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void noFileOutsideTheFolderIsOpened() throws IOException {
        Path secret = Files.copy(TALK.resolveSibling("places/yard.csv"), folder.resolve("secret.csv"));
        Path inside = Files.createDirectories(folder.resolve("lesson/below"));
        Files.copy(secret, inside.resolve("own.csv"));
        Files.createSymbolicLink(inside.resolve("link.csv"), secret);
        Files.createSymbolicLink(inside.resolve("up"), folder);
        Files.createSymbolicLink(inside.resolve("near.csv"), inside.resolve("own.csv"));
        for (String name : List.of(
                "../secret.csv",
                "..\\secret.csv",
                "below/../../secret.csv",
                secret.toString(),
                "below/link.csv",
                "below/up/secret.csv")) {
            assertThatThrownBy(() -> naming(name))
                    .hasMessageContaining("line 9")
                    .hasMessageContaining("outside the lesson's folder");
        }
        for (String name : List.of("below/own.csv", "below\\own.csv", "below/near.csv")) {
            Lesson lesson = naming(name);
            assertThat(lesson.scenes().get(0).spec().start().instance().size()).isEqualTo(9);
            assertThat(read(LessonFile.text(lesson))).isEqualTo(lesson);
        }
        assertThatThrownBy(() -> naming("below")).hasMessageContaining("no such file");
    }

    @Test
    void aLessonPastALimitIsRefused() throws IOException {
        String scene = "## One\n```scene\ninstance: yard\n```\n";
        assertThat(read(HEAD + scene.repeat(200) + YARD).scenes()).hasSize(200);
        assertThatThrownBy(() -> read(HEAD + scene.repeat(201) + YARD))
                .hasMessageEndingWith("line 806: the lesson is past the limit of 200 scenes");
        assertThatThrownBy(() -> read(HEAD + scene + "x".repeat(4_001) + YARD))
                .hasMessageContaining("4,000 characters");
        assertThatThrownBy(() -> read(HEAD + ">".repeat(500_000) + "\n\n" + scene + YARD))
                .hasMessageContaining("4,000 characters");
        assertThatThrownBy(() -> read(HEAD + "\n".repeat(200_000))).hasMessageContaining("200,000 lines");
        Path large = Files.writeString(folder.resolve("large.md"), HEAD + " ".repeat(10_000_000));
        assertThatThrownBy(() -> LessonFile.read(large, Progress.NONE)).hasMessageContaining("10 MB");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(
                Files.createDirectories(folder.resolve("lesson")).resolve("packed.gz")))) {
            out.write(new byte[10_000_000]);
        }
        assertThatThrownBy(() -> naming("packed.gz")).hasMessageContaining("10 MB");
        Files.write(
                folder.resolve("lesson/many.csv"),
                Stream.concat(Stream.of("x,y"), IntStream.range(0, 20_001).mapToObj(at -> at + "," + at % 97))
                        .toList());
        assertThatThrownBy(() -> naming("many.csv")).hasMessageContaining("20,000 nodes");
    }

    @Test
    void aLessonIsNotMistakenForAnInstance() {
        assertThatThrownBy(() -> Inputs.read(TALK)).hasMessageContaining("this is a lesson, not an instance");
        assertThat(LessonFile.holdsLesson(TALK.resolveSibling("places/yard.csv")))
                .isFalse();
        assertThat(LessonFile.holdsLesson(folder)).isFalse();
    }

    @Test
    void wordsKeepTheirStylesAndListsAndAllElseIsText() {
        Words words = Words.of("""
            One **bold *and* more**,
            wrapped.

            3. third
               - inner
            4. fourth

            <script>x</script> ![alt](a.png) [see](b.html)\
            """);

        assertThat(((Words.Prose) words.passages().get(0)).sentence().spans())
                .containsExactly(
                        new Sentence.Span("One ", Sentence.Tone.PLAIN),
                        new Sentence.Span("bold ", Sentence.Tone.BOLD),
                        new Sentence.Span("and", Sentence.Tone.BOLD_ITALIC),
                        new Sentence.Span(" more", Sentence.Tone.BOLD),
                        new Sentence.Span(", wrapped.", Sentence.Tone.PLAIN));
        assertThat(words.passages())
                .extracting(passage -> ((Words.Prose) passage).depth())
                .containsExactly(0, 1, 2, 1, 0);
        assertThat(words.text()).endsWith("3. third\n• inner\n4. fourth\n<script>x</script> alt see (b.html)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"# ", "## ", "```\n"})
    void aNonBreakingSpaceBesideAHeadingsMarksOrAFenceIsABlank(String marks) {
        String text = HEAD + "## One\n\nA\u00A0B\n\n```scene\ninstance: yard\n```\n" + YARD;
        Lesson lesson = read(
                text.replace("\n" + marks, "\n" + marks.replace(" ", "\u00A0").replace("\n", "\u00A0\n")));

        assertThat(lesson.title()).isEqualTo("Title");
        assertThat(lesson.scenes()).extracting(LessonScene::title).containsExactly("One");
        assertThat(lesson.scenes().get(0).words().text()).isEqualTo("A\u00A0B");
    }

    @ParameterizedTest
    @CsvSource({"Caf\u00E9, Cafe\u0301", "Cafe\u0301, CAF\u00C9"})
    void anAccentMatchesWhetherItIsComposedOrNot(String given, String named) {
        Lesson lesson = read(HEAD + "## One\n\n```scene\ninstance: " + named + "\nlocked: " + named + "\n```\n"
                + YARD.replace("yard", given).replace("Mill", given));

        SceneSpec spec = lesson.scenes().get(0).spec();
        assertThat(spec.locks().nodes()).map(spec.start().instance()::label).containsExactly(given);
    }

    @ParameterizedTest
    @EnumSource
    void aLessonAndItsLinkedFileOpenOnANetworkShare(NetworkShare.Quirk quirk) throws IOException {
        Files.writeString(folder.resolve("yard.csv"), "x,y\n0,0\n40,0\n0,30\n");
        Path talk = Files.writeString(
                folder.resolve("talk.md"), "---\nachci-lesson: 1\n---\n# T\n## S\n```scene\ninstance: yard.csv\n```\n");
        Path shared = new NetworkShare(quirk).path(talk);
        assertThat(LessonFile.holdsLesson(shared)).isTrue();
        assertThat(LessonFile.read(shared, Progress.NONE).scenes()).hasSize(1);
    }

    @Test
    void aTableKeepsItsCellsAndTheirAlignment() {
        Words words = Words.of("Before.\n\n| Node | Ratio |\n|---|--:|\n| **Oak** | 1.20 |\n| Elm |\n\nAfter.");
        assertThat(((Words.Table) words.passages().get(1)).rows().get(1))
                .containsExactly(
                        new Words.Cell(Sentence.of("Oak", Sentence.Tone.BOLD), false),
                        new Words.Cell(Sentence.of("1.20"), true));
        assertThat(words.text()).isEqualTo("Before.\nNode · Ratio\nOak · 1.20\nElm · \nAfter.");
    }
}
