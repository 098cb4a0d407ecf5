package org.achci.cli;

import static java.util.stream.Collectors.joining;
import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.format.Inputs;
import org.achci.method.Methods;
import org.achci.worksheet.ClassSet;
import org.achci.worksheet.Exercise;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What `worksheet` leaves on paper, and in the folder of instances. */
class WorksheetFilesTest {
    private static final Dimension A4 = new Dimension(595, 842);
    private static final Dimension LETTER = new Dimension(612, 792);
    private static final int QUARTER_INCH = 18;

    @TempDir
    Path folder;

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--copies 2",
                "--copies 2 --hull children --rule two-stage --tidy",
                "--copies 2 --method pairs --tidy",
                "--copies 2 --method nn",
                "instances/first-tour.tsp",
                "crowded.csv"
            })
    void theInkStaysInsideA4AndLetterHoweverThePrinterPlacesThePage(String options) throws IOException {
        // This has the most nodes, long names, and a node that follows nearly all the others.
        IntFunction<String> name = node -> node % 4 == 0 ? "WW" + node : "The Old Wool Warehouse ".repeat(7) + node;
        Path crowded = Files.writeString(
                folder.resolve("crowded.csv"),
                IntStream.range(0, 15)
                        .mapToObj(node -> name.apply(node) + "," + node * 3701 % 9000 + "," + node * node * 911 % 7000
                                + "," + (node > 9 ? name.apply(node - 8) : "") + "\n")
                        .collect(joining("", "name,x,y,after\n", "")));
        Stream<String> words =
                Stream.of(options.split(" ", -1)).map(word -> word.equals("crowded.csv") ? crowded.toString() : word);
        String[] command = Stream.of(Stream.of("worksheet"), words, Stream.of(file("a.pdf")))
                .flatMap(each -> each)
                .toArray(String[]::new);
        assertThat(achci(command).exit()).isZero();
        assertInkFits("a.pdf", 99);
        assertInkFits("a-key.pdf", 99);
    }

    @Test
    void theAnswersOfThirtyFitOneLeaf() throws IOException {
        achci("worksheet", file("a.pdf"), "--copies", "30");
        try (PDDocument key = Loader.loadPDF(new File(file("a-key.pdf")))) {
            assertThat(key.getNumberOfPages()).isEqualTo(2 + 30 * 2);
        }
        assertInkFits("a-key.pdf", 2);
    }

    private void assertInkFits(String name, int mostPages) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(new File(file(name)))) {
            PDFRenderer renderer = new PDFRenderer(pdf);
            for (int page = 0; page < Math.min(mostPages, pdf.getNumberOfPages()); page++) {
                BufferedImage image = renderer.renderImage(page, 1, ImageType.GRAY);
                Rectangle ink = inkOf(image);
                assertThat(ink.isEmpty()).isFalse();
                for (Dimension paper : List.of(A4, LETTER)) {
                    Rectangle printable = new Rectangle(paper);
                    printable.grow(-QUARTER_INCH, -QUARTER_INCH);
                    // The page is aligned to one corner, centred, or aligned to the opposite corner.
                    for (int halves = 0; halves <= 2; halves++) {
                        Rectangle placed = new Rectangle(ink);
                        placed.translate(
                                (paper.width - image.getWidth()) * halves / 2,
                                (paper.height - image.getHeight()) * halves / 2);
                        assertThat(printable.contains(placed))
                                .as("%s, page %d: %s in %s", name, page + 1, placed, printable)
                                .isTrue();
                    }
                }
            }
        }
    }

    private static Rectangle inkOf(BufferedImage image) {
        int width = image.getWidth();
        int[] greys = image.getRaster().getPixels(0, 0, width, image.getHeight(), (int[]) null);
        Rectangle ink = new Rectangle(0, 0, -1, -1);
        IntStream.range(0, greys.length)
                .filter(at -> greys[at] < 255)
                .forEach(at -> ink.add(new Rectangle(at % width, at / width, 1, 1)));
        return ink;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "S G E F A C D B S",
                "S,G,E,F,A,C,D,B",
                "S-G-E-F-A-C-D-B-S",
                "S -> G -> E → F - A  C D B S",
                "S\nG\nE\nF\nA\nC\nD\nB\n"
            })
    void aStudentsTourIsCheckedAgainstTheSheetsInstance(String tour) throws IOException {
        achci("worksheet", file("a.pdf"), "--seed", "1", "--instances", file("in"));
        Files.writeString(folder.resolve("tour.txt"), tour);
        Outcome checked = achci("check", file("in/sheet-1-seed-1.tsp"), file("tour.txt"), "--json");
        assertThat(checked.exit()).isZero();
        assertThat(checked.json().get("cost").getAsInt()).isEqualTo(207);
    }

    @Test
    void eachInstanceIsItsSheetsAndMayBeWrittenAgain() {
        String[] command = {"worksheet", file("a.pdf"), "--seed", "7", "--copies", "3", "--instances", file("a/b")};
        assertThat(achci(command).exit()).isZero();
        assertThat(achci(command).exit()).isZero();
        List<Exercise> exercises = ClassSet.of(7, 3, Methods.ACHCI, false);
        assertThat(folder.resolve("a/b").toFile().list()).hasSize(3);
        for (int sheet = 1; sheet <= 3; sheet++) {
            assertThat(Inputs.instance(folder.resolve("a/b/sheet-" + sheet + "-seed-7.tsp"))
                            .instance())
                    .isEqualTo(exercises.get(sheet - 1).contest().instance());
        }
    }

    @Test
    void aFilesInstanceHasTheLettersOfItsSheet() {
        String names = Fixtures.resource("cases/course/long-names.csv").toString();
        achci("worksheet", names, file("a.pdf"), "--instances", folder.toString());
        assertThat(Inputs.instance(folder.resolve("sheet-long-names.tsp"))
                        .instance()
                        .labels())
                .startsWith("A", "B", "C");
    }

    @Test
    void anotherFileOfTheSameNameIsKeptAndNothingIsWritten() throws IOException {
        Path other = Files.writeString(folder.resolve("sheet-2-seed-1.tsp"), "mine");
        Outcome outcome = achci("worksheet", file("a.pdf"), "--seed", "1", "--copies", "3", "--instances", file(""));
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains("sheet-2-seed-1.tsp", "--force");
        assertThat(other).hasContent("mine");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void aKeyThatCannotBeWrittenLeavesNoFolderOfInstances() throws IOException {
        Files.createDirectory(folder.resolve("a-key.pdf"));
        assertThat(achci("worksheet", file("a.pdf"), "--instances", file("new/er"))
                        .exit())
                .isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactly("a-key.pdf");
    }
}
