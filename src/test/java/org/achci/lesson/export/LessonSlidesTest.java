package org.achci.lesson.export;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.achci.figure.compose.Slide;
import org.achci.figure.compose.SlideLayout;
import org.achci.figure.paint.Palette;
import org.achci.format.text.SafeFile;
import org.achci.lesson.Lesson;
import org.achci.lesson.file.LessonFile;
import org.achci.solve.Progress;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LessonSlidesTest {
    @TempDir
    Path folder;

    /** Makes a lesson whose first scene is on first-tour, which has 13 nodes. The same with C moved is "moved". */
    private static Lesson lesson(String scenes) throws IOException {
        String points = Files.readString(Path.of("instances/first-tour.tsp"));
        String text = "---\nachci-lesson: 1\n---\n# A talk\n\nWelcome.\n\n"
                + scenes.replaceFirst("```scene\n", "```scene\ninstance: first\n") + "\n```instance first\n" + points
                + "```\n```instance moved\n" + points.replace("\n3 52 26", "\n3 77 26") + "```\n";
        return LessonFile.read("talk.md", text, Progress.NONE);
    }

    private static String scene(String words, String keys, String conclusion) {
        return "## Scene\n\n" + words + "\n\n```scene\n" + keys.replace("; ", "\n") + "\n```\n\n" + conclusion + "\n\n";
    }

    private PDDocument slides(String scenes) throws IOException {
        Path out = folder.resolve("talk.pdf");
        SafeFile.write(
                out, LessonSlides.of(lesson(scenes), Palette.LIGHT).content().apply(Progress.NONE));
        return Loader.loadPDF(Files.readAllBytes(out));
    }

    private List<String> pages(String scenes) throws IOException {
        try (PDDocument pdf = slides(scenes)) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            return Stream.of(stripper.getText(pdf).split("\f", -1))
                    .limit(pdf.getNumberOfPages())
                    .map(page -> page.replaceAll("\\s+", " "))
                    .toList();
        }
    }

    private String page(String keys) throws IOException {
        List<String> pages = pages(scene("Words.", keys, ""));
        assertThat(pages).hasSize(1);
        return pages.get(0);
    }

    @Test
    void eachPositionHasAPageWithTheIntroductionOnTheFirstAndTheMoralOnItsScenesLast() throws IOException {
        List<String> pages = pages(scene("Watch.", "step: 2; until: 4", "So it goes.")
                + scene("Grow.", "view: compare; step: 11; until: last", ""));

        assertThat(pages).hasSize(5).allMatch(page -> page.contains("A talk"));
        assertThat(pages.get(0)).contains("Welcome.", "Watch.", "step 2 of 20").doesNotContain("So it goes.");
        assertThat(pages.get(1)).contains("Watch.", "step 3 of 20").doesNotContain("Welcome.", "So it goes.");
        assertThat(pages.get(2)).contains("So it goes.", "L must follow K");
        assertThat(pages.get(3)).contains("Grow.", "not yet in").doesNotContain("Welcome.");
        assertThat(pages.get(4)).contains("ACHCI is 13.6% shorter than NN.").doesNotContain("not yet in");
    }

    @Test
    void htmlStaysTextAndStylesAreHonoured() throws IOException {
        String words = "Is 3 < 4 & <b>this</b> **bold**, *slanted*, ***both***?  \nBroken.\n\n- one\n- two";

        assertThat(pages(scene(words, "step: 0", "")).get(0))
                .contains("<b>this</b>", "bold", "one", "two")
                .doesNotContain("*");
        try (PDDocument pdf = slides(scene(words, "step: 0", ""))) {
            List<TextPosition> letters = letters(pdf);
            assertThat(letters)
                    .extracting(letter -> letter.getFont().getName())
                    .contains("Inter-Italic", "Inter-BoldItalic");
            assertThat(new PDFTextStripper().getText(pdf).lines()).contains("Broken.");
            PDStructureElement document = (PDStructureElement)
                    pdf.getDocumentCatalog().getStructureTreeRoot().getKids().get(0);
            assertThat(document.getKids())
                    .extracting(kid -> ((PDStructureElement) kid).getStructureType())
                    .containsExactly("H1", "P", "P", "L", "P", "H2", "P", "P", "Figure");
        }
    }

    @Test
    void aRightToLeftSentenceRunsFromTheRightAcrossItsStyles() throws IOException {
        try (PDDocument pdf = slides(scene("האיסוף בא **לפני** המסירה.", "step: 0", ""))) {
            List<TextPosition> letters = letters(pdf);
            float baseline = letters.stream()
                    .filter(letter -> letter.getUnicode().equals("ף"))
                    .findFirst()
                    .orElseThrow()
                    .getY();
            String fromTheRight = letters.stream()
                    .filter(letter -> letter.getY() == baseline)
                    .sorted(Comparator.comparing(TextPosition::getX).reversed())
                    .map(TextPosition::getUnicode)
                    .collect(joining());

            assertThat(fromTheRight).isEqualTo("האיסוף בא לפני המסירה.");
        }
    }

    @Test
    void theLongestWordsShrinkAndBreakButAreNeverCut() throws IOException {
        for (String words : List.of("Ω".repeat(4_000), "Ω Ω\n\n".repeat(800), "- Ω\n  1. Ω\n".repeat(360))) {
            try (PDDocument pdf = slides(scene(words, "step: 0", words))) {
                assertThat(letters(pdf).stream()
                                .filter(letter -> letter.getUnicode().equals("Ω")))
                        .hasSize(2
                                * (int) words.chars()
                                        .filter(letter -> letter == 'Ω')
                                        .count())
                        .allMatch(letter ->
                                letter.getEndX() < SlideLayout.SIDEBAR_WIDTH - 4 && letter.getY() < Slide.HEIGHT - 36);
            }
        }
    }

    private static List<TextPosition> letters(PDDocument pdf) throws IOException {
        List<TextPosition> letters = new ArrayList<>();
        new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                letters.add(letter);
            }
        }.getText(pdf);
        return letters;
    }

    @Test
    void aGoalShowsItsTaskAndGivesNothingAway() throws IOException {
        List<String> pages =
                pages(scene("Guess.", "step: 3; goal: predict 2; show: candidates, bars, reach", "It was L.")
                        + scene("Try.", "goal: own-tour < 700; locked: all", "It costs 597."));

        assertThat(pages.get(0))
                .contains("Predict 2 steps correctly.", "Which node goes in next")
                .doesNotContain("It was L.", "L goes in", "Insert L", "1.011");
        assertThat(pages.get(1)).contains("with a cost below 700.").doesNotContain("moved", "597", "ACHCI");
        assertThat(pages.get(2)).contains("It costs 597.", "Optimum");
    }

    @Test
    void theAnswerToADragIsOnTheNextPage() throws IOException {
        List<String> pages = pages(scene("Drag.", "view: explore; goal: cost > 598; answer: moved", "Like so."));

        assertThat(pages).hasSize(2);
        assertThat(pages.get(0)).contains("above 598").doesNotContain("Like so.");
        assertThat(pages.get(1)).contains("Like so.").doesNotContain("above 598");
    }

    @Test
    void stepsHaveTheirDetailsUnderAnyMethod() throws IOException {
        assertThat(page("step: 5; show: candidates, reach")).contains("Best edge", "reach of an edge");
        assertThat(page("step: 5")).doesNotContain("Best edge", "reach of an edge");
        assertThat(page("method: nn; step: 1")).contains("the nearest node");
        assertThat(page("method: pairs; capacity: 2; step: 3")).contains("Capacity");
    }

    @Test
    void compareHasAnyTwoToursWhyAndItsCharts() throws IOException {
        assertThat(page("view: compare; left: cw; right: optimum"))
                .contains("ACHCI clockwise: 720", "Optimum: 584")
                .doesNotContain("built-in");
        assertThat(page("view: compare; left: best; right: own"))
                .contains("Best of all methods", "Your tour")
                .doesNotContain("Click the nodes");
        assertThat(page("view: compare; show: why, charts"))
                .contains("hull of the parents", "60 built-in clouds", "Detours, step by step");
    }

    @Test
    void exploreHasTheChangeANodesMapAndASweep() throws IOException {
        assertThat(page("view: explore")).contains("ACHCI 597, 13.6% shorter than NN 691");
        assertThat(page("view: explore; before: moved; show: beside")).contains("C moved", "Before: 587", "Now: 597");
        assertThat(page("view: explore; selected: G; show: heat")).contains("With G at each spot", "best: ", "worst: ");
        assertThat(pages(scene("", "view: explore; sweep: reverse; step: 1; until: 2", ""))
                        .get(1))
                .contains("2 of 6 pairs reversed", "constraints reversed", "60 clouds");
    }

    @Test
    void theExperimentHasItsFourCharts() throws IOException {
        assertThat(page("view: experiment"))
                .contains("Central children: ACHCI wins", "Central parents", "Random pairs", "what constraints forced");
    }

    @Test
    void cancellingLeavesAnEarlierFile() throws IOException {
        Path out = Files.writeString(folder.resolve("talk.pdf"), "earlier");
        Lesson lesson = lesson(scene("", "until: last", ""));
        for (double when : new double[] {0, 0.8}) {
            Progress cancelling = fraction -> {
                if (fraction >= when) {
                    throw new CancellationException();
                }
            };
            assertThatThrownBy(() -> SafeFile.write(
                            out,
                            LessonSlides.of(lesson, Palette.LIGHT).content().apply(cancelling)))
                    .isInstanceOf(CancellationException.class);
        }
        assertThat(out).hasContent("earlier");
    }

    @Test
    void moreThanAThousandPagesAreForecast() throws IOException {
        String walk = scene("", "until: last", "");

        assertThat(LessonSlides.of(lesson(walk.repeat(47)), Palette.LIGHT).ifLong())
                .isEmpty();
        assertThat(LessonSlides.of(lesson(walk.repeat(48)), Palette.LIGHT).ifLong())
                .contains("This will write 1,008 pages.");
    }
}
