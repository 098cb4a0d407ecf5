package org.achci.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.achci.format.Inputs;
import org.achci.format.SheetName;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Tour;
import org.achci.solve.Direction;
import org.achci.solve.HullOf;
import org.achci.solve.LiteralAchci;
import org.achci.solve.NearestNeighbour;
import org.achci.solve.Progress;
import org.achci.solve.Rule;
import org.achci.solve.Variant;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Marks a class, in which each student has another instance. The right tours come from the literal method. */
class CheckClassTest {
    @TempDir
    Path root;

    private final Map<String, String> handIns = new LinkedHashMap<>();

    private String file(String name) {
        return root.resolve(name).toString();
    }

    /** Returns both directions' tours, the cheaper first. */
    private static List<Tour> tours(Instance instance, Rule rule) {
        LiteralAchci literal = new LiteralAchci(instance, new Variant(rule, HullOf.PARENTS));
        return Stream.of(Direction.values())
                .map(direction -> literal.tour(direction, (ring, ranking) -> {}))
                .sorted(Comparator.comparingDouble(instance::cost))
                .toList();
    }

    private static String spelt(Instance instance, Tour tour) {
        return tour.nodes().mapToObj(instance::label).collect(joining(" "));
    }

    private Outcome check(String instances, String... options) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(root.resolve("sheet-2.zip")))) {
            for (Map.Entry<String, String> handIn : handIns.entrySet()) {
                zip.putNextEntry(new ZipEntry(handIn.getKey()));
                zip.write(handIn.getValue().getBytes(UTF_8));
            }
        }
        Stream<String> command = Stream.of("check", file(instances), file("sheet-2.zip"), "--out", file("marks.csv"));
        return achci(Stream.concat(command, Stream.of(options)).toArray(String[]::new));
    }

    private List<String> column(String name) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (CSVParser parser = CSVParser.parse(Files.readString(root.resolve("marks.csv")), format)) {
            return parser.stream().map((CSVRecord row) -> row.get(name)).toList();
        }
    }

    @Test
    void thirtyHandInsAreEachMarkedAgainstTheirOwnSheet() throws IOException {
        achci("worksheet", file("class.pdf"), "--copies", "30", "--seed", "7", "--instances", file("sheets"));
        for (int sheet = 1; sheet <= 30; sheet++) {
            Instance instance = Inputs.instance(root.resolve("sheets/sheet-" + sheet + "-seed-7.tsp"))
                    .instance();
            List<Tour> both = tours(instance, Rule.RATIO);
            Tour tour = switch (sheet) {
                case 21, 23 -> both.get(1);
                case 22 -> NearestNeighbour.solve(instance, Progress.NONE).tour();
                case 24, 25 -> both.get(0).reversed().readFrom(0);
                default -> both.get(0);
            };
            String letters = spelt(instance, tour);
            String rows = tour.nodes().mapToObj(node -> "" + (node + 1)).collect(joining(" "));
            String student = "Student " + sheet + "_" + (31 - sheet) + "_assignsubmission_file_/";
            switch (sheet < 26 ? sheet % 4 : sheet) {
                case 0 -> handIns.put(student + "sheet-" + sheet + ".txt", "My tour for this sheet: " + rows);
                case 1 -> handIns.put(student + "answer.txt", "Sheet " + sheet + ", seed 7\r\n" + letters + " S");
                case 2 -> handIns.put(student + "text.html", "<p>Sheet&nbsp;<b>" + sheet + "</b></p><p>" + letters);
                case 3 -> handIns.put(student + "Worksheet 1.txt", "sheet no. " + sheet + "\n" + rows);
                case 26 -> handIns.put(student + "Sheet26.pdf", "%PDF-1.7");
                case 27 -> handIns.put(student + "sheet_027.txt", "");
                case 28 -> handIns.put(student + "sheet_20270001.txt", "Sheet\n" + rows);
                case 29 -> handIns.put(student + "sheet-2.txt", "Sheet 29\n" + letters);
                default -> handIns.put(student + "answer.txt", "Sheet 30, seed 8\n" + letters);
            }
        }
        handIns.put("__MACOSX/._answer.txt", "litter");

        Outcome outcome = check("sheets");
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.out()).contains("30 files: 23 feasible, 2 infeasible, 5 not read; 20 right");
        for (int sheet = 1; sheet <= 30; sheet++) {
            assertThat(column("instance").get(sheet - 1)).isEqualTo(sheet > 27 ? "" : "Sheet " + sheet + ", seed 7");
            assertThat(column("right").get(sheet - 1)).isEqualTo(sheet > 25 ? "" : "" + (sheet <= 20));
        }
        assertThat(column("verdict").subList(20, 24))
                .containsExactly("the dearer direction", "NN's tour", "the dearer direction", "another tour");
        assertThat(column("disagrees_at").get(23)).isNotEmpty();
        assertThat(column("error").subList(26, 30))
                .containsExactly(
                        "empty file",
                        "it names no sheet or instance, in its path or in text that can be read",
                        "it names sheet 2 and sheet 29, but must name just one",
                        "it names sheet 30, seed 8, which is not among the instances");
        assertThat(check("sheets", "--json").json().getAsJsonArray("tours"))
                .hasSize(30)
                .allSatisfy(row -> assertThat(row.getAsJsonObject().keySet()).contains("instance", "right"));

        check("sheets/sheet-1-seed-7.tsp");
        assertThat(column("right").subList(0, 25)).startsWith("true").doesNotContain("false");
        assertThat(column("error").get(11)).isEqualTo("it names sheet 12, but this is sheet 1, seed 7");
    }

    @Test
    void aProgramsSlipIsNamed() throws IOException {
        Path folder = Files.createDirectory(root.resolve("plain"));
        StringBuilder text =
                new StringBuilder("TYPE: TSP\nDIMENSION: 60\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n");
        for (int node = 1; node <= 60; node++) {
            text.append(node + " " + node * 37 % 61 + " " + node * node * 11 % 67 + "\n");
        }
        Files.writeString(folder.resolve("grid6.tsp"), text);
        Path file = Files.writeString(folder.resolve("grid60.tsp"), text);
        Instance instance = Layout.CENTRAL_CHILDREN.apply(Inputs.instance(file).instance(), 1);
        handIns.put("a/grid60.txt", spelt(instance, tours(instance, Rule.RATIO).get(0)));
        handIns.put("b/grid60.txt", spelt(instance, tours(instance, Rule.DETOUR).get(0)));
        handIns.put(
                "c/out.tour",
                "NAME: grid60.tour\nTYPE: TOUR\nTOUR_SECTION\n"
                        + spelt(
                                instance,
                                tours(instance.withRounding(false), Rule.RATIO).get(0)));

        assertThat(check("plain").err()).contains("grid60.tsp has no constraints", "--layout");
        assertThat(check("plain", "--layout", "central-children").exit()).isZero();
        assertThat(column("instance")).containsOnly("grid60");
        assertThat(column("verdict"))
                .containsExactly("right", "the detour rule's tour", "the tour of unrounded distances");
    }

    @Test
    void aHandInIsToldWhyItsInstanceCannotBeRead() throws IOException {
        Path folder = Files.createDirectory(root.resolve("set"));
        Files.writeString(
                folder.resolve("broken.tsp"),
                "TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 9 x\n");
        handIns.putAll(Map.of("broken.txt", "1 2 3 4", "square.txt", "S A B C S"));
        assertThat(check("set", "--layout", "none").err()).contains("no instances", "broken.tsp, line 6");

        Files.writeString(folder.resolve("square.csv"), "name,x,y\nS,0,0\nA,9,0\nB,9,9\nC,0,9\n");
        Files.writeString(folder.resolve("square.pdf"), "%PDF-1.7");
        check("set", "--layout", "none");
        assertThat(column("error").get(0)).contains("its instance cannot be read", "broken.tsp, line 6");
        assertThat(column("right")).containsExactly("", "true");
    }

    @Test
    void eitherDirectionIsRightWhereTheyTie() throws IOException {
        Files.writeString(root.resolve("square.csv"), "name,x,y\nS,0,0\nA,9,0\nB,9,9\nC,0,9\n");
        handIns.putAll(Map.of("1.txt", "S A B C S", "2.txt", "S C B A S", "3.txt", "S B A C S"));
        check("square.csv", "--layout", "none");
        assertThat(column("right")).containsExactly("true", "true", "false");
    }

    @Test
    void eachStudentsPdfSaysWhatToHandIn() throws IOException {
        achci("worksheet", file("class.pdf"), "--copies", "2", "--split");
        try (PDDocument pdf = Loader.loadPDF(root.resolve("class-sheet-2.pdf").toFile())) {
            String text = new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
            assertThat(text).contains("Hand in a text file of two lines: “Sheet 2, seed 1”", "cheaper direction");
            assertThat(SheetName.allIn(text)).containsExactly(new SheetName(2, "1"));
        }
    }
}
