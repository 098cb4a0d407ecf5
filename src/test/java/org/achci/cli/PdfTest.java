package org.achci.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.achci.Fixtures;
import org.achci.figure.paint.Palette;
import org.achci.method.Methods;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Direction;
import org.achci.solve.LiteralAchci;
import org.achci.solve.Method;
import org.achci.worksheet.ClassSet;
import org.achci.worksheet.Exercise;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The PDFs, as Poppler reads them. */
class PdfTest {
    @TempDir
    Path folder;

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    private static String run(String program, String... arguments) throws Exception {
        Process process = new ProcessBuilder(
                        Stream.concat(Stream.of(Fixtures.program(program).getPath()), Stream.of(arguments))
                                .toList())
                .start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
        return out;
    }

    private List<String> pages(String name) throws Exception {
        return Stream.of(run("pdftotext", "-raw", "-enc", "UTF-8", file(name), "-")
                        .split("\f", -1))
                .filter(page -> !page.isBlank())
                .toList();
    }

    @Test
    void eachStepIsAPageOfVectorsAndRealText() throws Exception {
        Files.writeString(
                folder.resolve("odd.csv"), "name,x,y,after\nD,0,0\n東京,40,0\nŁódź,40,30\n(a\\b,0,30\nC,20,1,Łódź\n");
        assertThat(achci("render", file("odd.csv"), file("run.pdf"), "--frames", "--order")
                        .exit())
                .isZero();
        List<String> pages = pages("run.pdf");
        assertThat(pages).hasSize(7);
        assertThat(pages.get(3)).contains("東京", "Łódź", "(a\\b", "Insert C", "so its valid segment starts there");
        assertThat(run("pdfimages", "-list", file("run.pdf")).lines())
                .as("only its heading")
                .hasSize(2);
        achci("render", file("odd.csv"), file("both.pdf"), "--view", "compare");
        assertThat(pages("both.pdf")).singleElement().asString().contains("Nearest neighbour");
        run("pdftoppm", "-png", "-r", "72", "-f", "4", "-singlefile", file("run.pdf"), file("page"));
        assertThat(ImageIO.read(new File(file("page.png"))).getRGB(0, 0, 1280, 720, null, 0, 1280))
                .contains(Palette.LIGHT.band().getRGB());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        render instances/first-tour.tsp OUT/a.pdf --step 3       | a.pdf      | Insert
        render instances/first-tour.tsp OUT/a.pdf --view compare | a.pdf      | first-tour
        render instances/first-tour.tsp OUT/a.pdf --frames       | a.pdf      | ACHCI, step by step
        worksheet OUT/a.pdf --copies 2                           | a.pdf      | ACHCI by hand: 2 sheets
        worksheet instances/first-tour.tsp OUT/a.pdf             | a-key.pdf  | ACHCI, key: first-tour
        sweep instances/first-tour.tsp --by reverse --out OUT/a.pdf | a.pdf   | below 1 it wins
        experiment instances/first-tour.tsp --out OUT            | histogram-random.pdf | wins
        experiment instances/first-tour.tsp --out OUT            | timing.pdf | Time on one thread
        """)
    void everyKindOfPdfHasATitleALanguageTagsAndATextForEachFigure(String command, String name, String title)
            throws Exception {
        assertThat(achci(Stream.of(command.split(" ", -1))
                                .map(word -> word.replace("OUT", folder.toString()))
                                .toArray(String[]::new))
                        .exit())
                .isZero();
        assertThat(run("pdfinfo", file(name))).containsPattern("Tagged: +yes").containsPattern("Title: .*" + title);
        assertThat(run("pdfinfo", "-struct-text", file(name)))
                .startsWith("Document")
                .contains("Figure");
        run("pdftoppm", "-r", "20", file(name), file("page"));
        assertThat(figures(name)).isNotEmpty().allMatch(text -> text.length() > 40);
    }

    /** The texts that stand for the figures, in reading order. */
    private List<String> figures(String name) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(new File(file(name)))) {
            assertThat(pdf.getDocumentCatalog().getLanguage()).isEqualTo("en");
            PDStructureElement document = (PDStructureElement)
                    pdf.getDocumentCatalog().getStructureTreeRoot().getKids().get(0);
            return document.getKids().stream()
                    .map(PDStructureElement.class::cast)
                    .filter(part -> part.getStructureType().equals("Figure"))
                    .map(PDStructureElement::getAlternateDescription)
                    .toList();
        }
    }

    @Test
    void aSlideReadsAsHeadingPlaceSentenceAndPicture() throws Exception {
        Files.writeString(folder.resolve("square.csv"), "name,x,y,after\nD,0,0\nA,40,0\nP,40,30\nQ,0,30\nC,20,1,P\n");
        achci("render", file("square.csv"), file("run.pdf"), "--frames");
        assertThat(run("pdfinfo", "-struct-text", file("run.pdf")))
                .containsSubsequence(
                        "H1", "The hull", "Figure", "H1", "Insert C", "step 3 of 6", "C must follow P, so", "Figure");
        assertThat(figures("run.pdf"))
                .startsWith(
                        "A map of 5 nodes. The depot is D. Constraints: P before C.",
                        "A map of 5 nodes. The depot is D. Constraints: P before C. The hull runs through D, A, P, Q.",
                        "The subtour has 4 of the 5 nodes, and runs D, A, P, Q, D. Not yet in: C.",
                        "The subtour has 4 of the 5 nodes, and runs D, A, P, Q, D."
                                + " The valid segment runs from P to D, over 2 edges."
                                + " C goes in between P and Q. C may not go between D and A.");
    }

    @Test
    void labelsInRightToLeftScriptsAreCopiedInReadingOrderAndDrawnWithoutAWarning() throws Exception {
        List<String> labels = List.of("חיפה", "ראשון לציון", "القاهرة", "السلام");
        Files.writeString(
                folder.resolve("east.csv"),
                "name,x,y\n%s,0,0\n%s,40,7\n%s,35,30\n%s,0,22\n".formatted(labels.toArray()));
        achci("render", file("east.csv"), file("east.pdf"), "--step", "0", "--layout", "none");
        assertThat(run("pdftotext", "-enc", "UTF-8", file("east.pdf"), "-")).contains(labels);
        try (PDDocument pdf = Loader.loadPDF(new File(file("east.pdf")))) {
            assertThat(new PDFTextStripper().getText(pdf)).contains(labels);
        }
        run("pdftoppm", "-r", "72", file("east.pdf"), file("page"));

        achci("render", file("east.csv"), file("east.pdf"), "--step", "1", "--layout", "none", "--method", "nn");
        try (PDDocument pdf = Loader.loadPDF(new File(file("east.pdf")))) {
            PDStructureElement document = (PDStructureElement)
                    pdf.getDocumentCatalog().getStructureTreeRoot().getKids().get(0);
            assertThat(((PDStructureElement) document.getKids().get(0)).getActualText())
                    .isIn(labels.stream().map(label -> "Go to " + label).toList());
        }
    }

    @Test
    void aHundredSheetsWorkedFromTheirPrintGiveTheKeysWhoseToursAreTheLiteralSolvers() throws Exception {
        assertThat(achci("worksheet", file("class.pdf"), "--seed", "5", "--copies", "100")
                        .exit())
                .isZero();
        List<String> sheets = pages("class.pdf");
        List<String> keys = pages("class-key.pdf");
        assertThat(sheets).hasSize(400);
        int ofTable = keys.size() - 200;
        assertThat(ofTable).isEqualTo(8);
        String table = " " + String.join(" ", keys.subList(0, ofTable)).replaceAll("\\s+", " ") + " ";
        List<Exercise> exercises = ClassSet.of(5, 100, Methods.ACHCI, false);
        Set<Object> places = new HashSet<>();
        Set<String> questions = new HashSet<>();
        List<String> rows = new ArrayList<>();
        for (int copy = 0; copy < 100; copy++) {
            String sheet = String.join("\n", sheets.subList(4 * copy, 4 * copy + 4));
            String key = String.join("\n", keys.subList(ofTable + 2 * copy, ofTable + 2 * copy + 2));
            Student student = new Student(sheet);
            List<String> answers = student.answers();
            assertThat(places.add(student.places)).isTrue();
            assertThat(key.lines()).containsSubsequence(answers);
            assertThat(sheet.lines()).doesNotContainAnyElementsOf(answers);
            assertThat(student.ties).isZero();
            // All that differs between sheets is the title, the map's labels, and the tables of places and costs.
            questions.add(sheet.replace("Sheet " + (copy + 1) + ",", "")
                    .lines()
                    .filter(line -> !line.matches("[A-GS]( ?[A-GS])*|[A-GS]( \\d+)+( depot| after .)?"))
                    .collect(Collectors.joining(" ")));
            String row = " " + (copy + 1) + " " + String.join(" ", student.digest) + " ";
            assertThat(row)
                    .containsSubsequence(
                            literalAnswers(exercises.get(copy).contest().instance()));
            rows.add(row.stripTrailing());
        }
        assertThat(table).containsSubsequence(rows);
        assertThat(table).contains(" NN by ", " ACHCI by ", " neither by 0 ");
        assertThat(questions).singleElement().asString().contains("7. Why", "5th subtour");
        run("pdftoppm", "-png", "-r", "40", "-singlefile", file("class-key.pdf"), file("page"));
        BufferedImage page = ImageIO.read(new File(file("page.png")));
        assertThat(page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth()))
                .matches(
                        pixels -> IntStream.of(pixels).allMatch(rgb -> (rgb & 0xFFFFFF) == (rgb & 0xFF) * 0x010101),
                        "grey");
    }

    /** The last three insertions and the tour of each direction, as the table of answers spells them. */
    private static List<String> literalAnswers(Instance instance) {
        List<String> answers = new ArrayList<>();
        for (Direction direction : Direction.values()) {
            List<String> insertions = new ArrayList<>();
            Tour tour = new LiteralAchci(instance, Method.PAPER).tour(direction, (ring, ranking) -> {
                LiteralAchci.Option best = ranking.get(0);
                insertions.add(String.format(
                        Locale.ROOT,
                        "%s: %s %s, %.3f,",
                        instance.label(best.node()),
                        instance.label(best.from()),
                        instance.label(best.to()),
                        best.ratio()));
            });
            answers.addAll(insertions.subList(insertions.size() - 3, insertions.size()));
            answers.add(tour.nodes().mapToObj(instance::label).collect(Collectors.joining(" ")) + " S = "
                    + (int) instance.cost(tour));
        }
        return answers;
    }

    @Test
    void theSecondDirectionCanBeGivenAndASheetReadsInOrder() throws Exception {
        achci("worksheet", file("one.pdf"), "--given");
        String sheet = String.join("\n", pages("one.pdf"));
        List<String> tours = new Student(sheet)
                .answers().stream().filter(line -> line.startsWith("Tour")).toList();
        assertThat(sheet).doesNotContain(tours.get(0)).contains(tours.get(1));
        assertThat(run("pdfinfo", "-struct-text", file("one.pdf")))
                .containsSubsequence(
                        "H1",
                        "ACHCI by hand",
                        "Figure",
                        "Table",
                        "TH",
                        "Node",
                        "TD",
                        "depot",
                        "C(i,j) is the cost",
                        "H2",
                        "1. The hull",
                        "2. Counter-clockwise",
                        "3. Clockwise",
                        "4. The choice");
    }

    @ParameterizedTest
    @CsvSource({"long-names.csv, 'St Brannock Community Hospital, North Entrance'", "right-to-left.csv, חיפה"})
    void namesThatWouldNotReadInATableGetLettersAndAKeyOfThem(String name, String label) throws Exception {
        achci("worksheet", Fixtures.resource("cases/course/" + name).toString(), file("one.pdf"));
        String key = run("pdftotext", "-layout", "-enc", "UTF-8", file("one-key.pdf"), "-");
        assertThat(key).contains("Stands for").containsOnlyOnce(label);
        assertThat(String.join("\n", pages("one-key.pdf"))).containsPattern("Hull [A-Z] [A-Z] ");
        run("pdftoppm", "-r", "72", file("one-key.pdf"), file("page"));
    }

    @Test
    void aFileMakesASheetUnlessItIsTooLarge() throws Exception {
        assertThat(achci("worksheet", "instances/first-tour.tsp", file("one.pdf"))
                        .exit())
                .isZero();
        assertThat(String.join("\n", pages("one-key.pdf")).lines())
                .containsSubsequence(new Student(pages("one.pdf").get(0)).answers());
        assertThat(String.join(" ", pages("one.pdf")).replace('\n', ' '))
                .contains("Stop after 5 insertions, since", "To finish the tour, put");
        assertThat(achci("worksheet", "instances/town-60.tsp", file("no.pdf")).err())
                .contains("the limit for a worksheet is 15");
        assertThat(folder.resolve("no.pdf")).doesNotExist();
    }
}
