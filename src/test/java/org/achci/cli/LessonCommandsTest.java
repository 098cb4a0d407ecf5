package org.achci.cli;

import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.achci.figure.paint.Palette;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LessonCommandsTest {
    private static final String TALK = "src/test/resources/saved/lesson-v1/talk.md";

    @TempDir
    Path folder;

    private String lesson(String name, String keys) throws IOException {
        Files.copy(
                Path.of("instances/first-tour.tsp"), folder.resolve("first.tsp"), StandardCopyOption.REPLACE_EXISTING);
        String text = "---\nachci-lesson: 1\n---\n# Talk\n## Drag\n```scene\ninstance: first.tsp\n" + keys + "\n```\n";
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private static void assertRefused(Outcome outcome, String... words) {
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(words);
    }

    @Test
    void checkGivesTheTitleAndTheNumberOfScenes() {
        assertThat(achci("check", TALK).out().strip()).isEqualTo("Four errands: a lesson of 4 scenes");
        Outcome json = achci("check", TALK, "--json");
        assertThat(json.exit()).isZero();
        assertThat(json.out().strip()).isEqualTo("{\"title\":\"Four errands\",\"scenes\":4}");
    }

    @Test
    void aBadLessonIsRefusedWithItsLine() throws IOException {
        String bad = lesson("bad.md", "step: 99");
        Path out = folder.resolve("bad.pdf");

        assertRefused(achci("check", bad, "--json"), "bad.md", "line 8", "no step 99");
        assertRefused(achci("render", bad, out.toString()), "bad.md", "line 8", "no step 99");
        assertThat(out).doesNotExist();
    }

    @Test
    void aGoalThatIsMetOnArrivalGetsANote() throws IOException {
        Outcome met = achci("check", lesson("met.md", "goal: cost < 600"));

        assertThat(met.exit()).isZero();
        assertThat(met.err()).contains("Note: The goal of scene 1, \"Drag\", is already met on arrival");
        assertThat(achci("check", lesson("open.md", "goal: cost < 597")).err()).isEmpty();
    }

    @Test
    void whatCannotApplyToALessonIsRefused() {
        String out = folder.resolve("out.pdf").toString();

        assertRefused(achci("check", TALK, "some.tour"), "is a lesson, so no tour");
        assertRefused(achci("check", TALK, "--layout", "random"), "--layout does not apply");
        assertRefused(achci("render", TALK, out, "--step", "2"), "--step does not apply");
        assertRefused(achci(TALK, "--method", "nn"), "--method does not apply");
        assertRefused(achci("render", TALK, folder.resolve("out.png").toString()), "must end in .pdf");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theLessonIsNeverOverwritten() throws IOException {
        String lesson = lesson("talk.pdf", "step: 1");

        assertRefused(achci("render", lesson, lesson), "that is the input");
        assertThat(Path.of(lesson)).content().startsWith("---");
    }

    @Test
    void renderWritesAPageForEachStepInEitherTheme() throws IOException {
        Path out = folder.resolve("talk.pdf");

        assertThat(achci("render", TALK, out.toString(), "--dark").exit()).isZero();
        try (PDDocument pdf = Loader.loadPDF(out.toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(6);
            assertThat(pdf.getDocumentInformation().getTitle()).isEqualTo("Four errands");
            assertThat(new PDFRenderer(pdf).renderImage(0, 0.25f).getRGB(318, 1))
                    .isEqualTo(Palette.DARK.paper().getRGB());
        }
    }

    @Test
    void withNoDisplayALessonIsChecked() {
        assumeTrue(System.getenv("DISPLAY") == null
                && System.getProperty("os.name").equals("Linux"));
        Outcome opened = achci(TALK);

        assertThat(opened.exit()).isZero();
        assertThat(opened.out()).isEqualTo(achci("check", TALK).out());
        assertThat(opened.err()).contains("The window cannot open", "\"achci check\"");
    }

    @Test
    void anAnswerThatFallsShortGetsANote() throws IOException {
        assertThat(achci("check", lesson("short.md", "goal: cost < 500\nanswer: first.tsp"))
                        .err())
                .contains("The answer of scene 1, \"Drag\", does not meet its goal.");
        assertThat(achci("check", "instances/course.md").err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "![A map](map.png), true",
        "So $x$ is small., true",
        "$$a + b$$, true",
        "\\(\\frac a b\\), true",
        "<b>Bold</b>, true",
        "From $5 to $8., false",
        "1 < 2 and 3 > 2, false",
        "<!-- $x$ -->, false"
    })
    void checkTellsOfWhatStaysPlainText(String words, boolean told) throws IOException {
        Path file = Files.writeString(Path.of(lesson("plain.md", "step: 1")), words, StandardOpenOption.APPEND);

        assertThat(achci("check", file.toString()).err().contains("stays plain text"))
                .isEqualTo(told);
    }
}
