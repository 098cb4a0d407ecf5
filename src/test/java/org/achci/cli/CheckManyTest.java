package org.achci.cli;

import static java.util.stream.Collectors.joining;
import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.achci.format.Inputs;
import org.achci.problem.Instance;
import org.achci.solve.Direction;
import org.achci.solve.LiteralAchci;
import org.achci.solve.Method;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Marks tours of the first worksheet's instance, whose key has the tours below. */
class CheckManyTest {
    private static final String NODES = "SABCDEFG";
    private static final int[] X = {25, 40, 1, 32, 50, 14, 55, 19};
    private static final int[] Y = {40, 18, 18, 26, 4, 15, 19, 30};
    private static final List<String> PAIRS = List.of("AB", "CD", "EF");
    private static final String CCW = "SGEFACDB";
    private static final String CW = "SCADBEFG";
    private static final String NN = "SGCADEBF";

    @TempDir
    Path root;

    private Path sheet;
    private Path handed;

    @BeforeEach
    void writeTheSheet() throws IOException {
        StringBuilder text =
                new StringBuilder("TYPE : TSP\nDIMENSION : 8\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n");
        for (int node = 0; node < X.length; node++) {
            text.append(node + 1 + " " + X[node] + " " + Y[node] + "\n");
        }
        text.append("PRECEDENCE_SECTION\n2 3\n4 5\n6 7\n-1\nLABEL_SECTION\n");
        for (int node = 0; node < X.length; node++) {
            text.append(node + 1 + " " + NODES.charAt(node) + "\n");
        }
        handed = Files.createDirectory(root.resolve("handed"));
        sheet = Files.writeString(handed.resolve("sheet.tsp"), text + "EOF\n");
    }

    private Path hand(String name, String text) throws IOException {
        Path file = handed.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private Outcome check(Object... args) {
        return achci(Stream.concat(Stream.of("check", sheet), Stream.of(args))
                .map(Object::toString)
                .toArray(String[]::new));
    }

    private static List<JsonObject> rows(Outcome outcome) {
        return outcome.json().getAsJsonArray("tours").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static List<String> column(Outcome outcome, String key) {
        return rows(outcome).stream()
                .map(row -> row.has(key) ? row.get(key).getAsString() : "")
                .toList();
    }

    private static List<String> violations(JsonObject row) {
        return row.getAsJsonArray("violations").asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    private static List<CSVRecord> csv(Path file) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (CSVParser parser = CSVParser.parse(Files.readString(file), format)) {
            return parser.getRecords();
        }
    }

    private static long literalCost(String tour) {
        long cost = 0;
        for (int place = 0; place < tour.length(); place++) {
            int from = NODES.indexOf(tour.charAt(place));
            int to = NODES.indexOf(tour.charAt((place + 1) % tour.length()));
            cost += Math.round(Math.hypot(X[from] - X[to], Y[from] - Y[to]));
        }
        return cost;
    }

    private static List<String> literalViolations(String tour) {
        List<String> broken = new ArrayList<>();
        for (String node : NODES.split("", 8)) {
            if (!tour.contains(node)) {
                broken.add("node " + node + " is never visited");
            } else if (tour.indexOf(node) != tour.lastIndexOf(node)) {
                broken.add("node " + node + " is visited twice");
            }
        }
        for (String pair : PAIRS) {
            int child = tour.indexOf(pair.charAt(1));
            if (child >= 0 && child < tour.indexOf(pair.charAt(0))) {
                broken.add(pair.charAt(0) + " must come before " + pair.charAt(1));
            }
        }
        return broken;
    }

    /** Writes a tour in one of the ways that students do. */
    private static String spelt(String tour, int way) {
        List<String> letters = tour.chars().mapToObj(Character::toString).toList();
        List<String> rows =
                tour.chars().mapToObj(node -> "" + (NODES.indexOf(node) + 1)).toList();
        return switch (way % 5) {
            case 0 -> String.join(" ", letters) + " S\n";
            case 1 -> "Ada Lovelace\r\nTour: " + String.join(" → ", letters) + "\r\n";
            case 2 -> String.join(", ", rows);
            case 3 -> "TYPE : TOUR\nTOUR_SECTION\n" + String.join("\n", rows) + "\n-1\nEOF\n";
            default ->
                String.join("-", letters.subList(3, letters.size())) + "-" + String.join("-", letters.subList(0, 3));
        };
    }

    @Test
    void aFolderOfThirtyIsMarkedAsALiteralCheckMarksIt() throws IOException {
        Instance instance = Inputs.instance(sheet).instance();
        LiteralAchci literal = new LiteralAchci(instance, Method.PAPER);
        assertThat(Stream.of(Direction.values())
                        .map(direction -> literal.tour(direction, (ring, ranking) -> {})
                                .nodes()
                                .mapToObj(instance::label)
                                .collect(joining())))
                .containsExactly(CCW, CW);

        List<String> tours = new ArrayList<>(List.of(CCW, CW, NN, CW, CW, CCW, NN, "SBDFACEG", "SCADBEFGA"));
        Random random = new Random(1);
        while (tours.size() < 26) {
            List<String> rest = new ArrayList<>(List.of("A", "B", "C", "D", "E", "F", "G"));
            Collections.shuffle(rest, random);
            tours.add("S" + String.join("", rest.subList(0, tours.size() < 19 ? 7 : 6)));
        }
        for (int at = 0; at < tours.size(); at++) {
            hand("student " + (at + 1) + "/tour.txt", spelt(tours.get(at), at));
        }
        hand("student 27/tour.txt", "");
        hand("student 28/tour.pdf", "%PDF-1.7");
        hand("student 29/tour.txt", "Sorry, I was ill.\n");
        hand("student 30/tour.txt", "S C A X B E F G\n");

        Outcome outcome = check(handed, "--json", "--out", root.resolve("marks.csv"));
        List<JsonObject> rows = rows(outcome);
        List<CSVRecord> table = csv(root.resolve("marks.csv"));
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(rows).hasSize(30).hasSameSizeAs(table);
        for (int at = 0; at < tours.size(); at++) {
            String tour = tours.get(at);
            JsonObject row = rows.get(at);
            List<String> broken = literalViolations(tour);
            String same = Map.of(CCW, "ccw", CW, "cw", NN, "nn").getOrDefault(tour, "");
            assertThat(row.get("file").getAsString()).startsWith("student " + (at + 1));
            assertThat(row.get("cost").getAsLong()).as(tour).isEqualTo(literalCost(tour));
            assertThat(row.get("feasible").getAsBoolean()).isEqualTo(broken.isEmpty());
            assertThat(violations(row)).as(tour).containsExactlyInAnyOrderElementsOf(broken);
            assertThat(column(outcome, "same_as").get(at)).isEqualTo(same);
            assertThat(row.has("disagrees_at")).isEqualTo(same.isEmpty());
            assertThat(table.get(at).toMap())
                    .containsEntry("cost", Long.toString(literalCost(tour)))
                    .containsEntry("broken", Integer.toString(broken.size()))
                    .containsEntry("violations", String.join("; ", violations(row)))
                    .containsEntry("same_as", same);
        }
        assertThat(rows.subList(26, 30))
                .allSatisfy(row -> assertThat(row.keySet()).containsExactly("file", "error", "instance", "right"));
        assertThat(table.get(29).get("error")).isEqualTo("line 1: \"X\" is not a node of the instance");
        assertThat(check(handed).out()).contains("30 files: ", "4 not read", "E must come before F");
    }

    @Test
    void theExitIsThatOfTheWorstFile() throws IOException {
        Path right = hand("right.txt", CW);
        assertThat(check(right, hand("nn.txt", NN)).exit()).isZero();
        assertThat(check(right, hand("wrong.txt", "SBDFACEG")).exit()).isEqualTo(1);
        Outcome missing = check(root.resolve("absent.txt"), right, "--json");
        assertThat(missing.exit()).isEqualTo(2);
        assertThat(column(missing, "error")).containsExactly("no such file or folder", "");
    }

    @Test
    void oneTourKeepsItsKeysAndGainsEveryViolation() throws IOException {
        Outcome outcome = check(hand("wrong.txt", "1 3 5 7 2 4 6 8"), "--json");
        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.json().keySet())
                .containsExactly("name", "nodes", "arcs", "cost", "feasible", "violation", "violations");
        assertThat(violations(outcome.json()))
                .containsExactly("A must come before B", "C must come before D", "E must come before F");
        assertThat(check(handed.resolve("wrong.txt")).out()).contains("C must come before D", "Disagrees with ACHCI");
    }

    @Test
    void aFolderGivesAListWithoutItsHiddenFilesOrTheInstance() throws IOException {
        for (String litter : List.of(".DS_Store", "__MACOSX/a.txt", ".git/config", "ada/Thumbs.db", "~$a.docx")) {
            hand(litter, "litter");
        }
        assertThat(check(handed)).satisfies(empty -> {
            assertThat(empty.exit()).isEqualTo(2);
            assertThat(empty.err()).contains("no tours in this folder");
        });
        Path only = hand("Sheet-10.txt", CW);
        assertThat(column(check(handed, "--json"), "same_as")).containsExactly("cw");
        assertThat(rows(check(sheet, only, only, "--json"))).hasSize(1);
        hand("sheet-9.txt", CW);
        hand("sheet-011.txt", CW);
        assertThat(column(check(handed, "--json"), "file"))
                .containsExactly("sheet-9.txt", "Sheet-10.txt", "sheet-011.txt");
    }

    @Test
    void aTableInTheFolderIsNotMarkedAndNoInputIsReplaced() throws IOException {
        Path tour = hand("ada.csv", CW);
        Path marks = handed.resolve("marks.csv");
        Outcome first = check(handed, "--out", marks);
        assertThat(first.exit()).isZero();
        assertThat(check(handed, "--out", marks)).isEqualTo(first);
        assertThat(check(handed)).isEqualTo(first);
        for (Path input : List.of(tour, sheet)) {
            String before = Files.readString(input);
            assertThat(List.of(check(handed, "--out", input), check(tour, "--out", input)))
                    .allSatisfy(refused -> assertThat(refused.err()).contains("that is the input"));
            assertThat(input).hasContent(before);
        }
        assertThat(check("--out", marks).exit()).isEqualTo(2);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void namesStayTextInTheTableAndOnTheTerminal() throws IOException {
        for (String name :
                List.of("=1+1", "a;=7", "+2", "-3", "@SUM(A1)", "\t=4", " =5", "\r=6", "=\"a,b\"", "z\u001b[2J\n")) {
            hand(name, CW);
        }
        Outcome outcome = check(handed, "--out", root.resolve("marks.csv"));
        assertThat(csv(root.resolve("marks.csv")))
                .extracting(row -> row.get("file"))
                .containsExactlyInAnyOrder(
                        "'=1+1", "a;'=7", "'+2", "'-3", "'@SUM(A1)", "'=4", "'=5", "'=6", "'=\"a,b\"", "z [2J");
        assertThat(outcome.out()).doesNotContain("\u001b", "\t").contains("z\\u001b[2J\\u000a");
    }

    @Test
    void theMethodsOptionsChooseWhatATourIsHeldAgainst() throws IOException {
        hand("1.txt", "SCADEBFG");
        hand("2.txt", "SGCAEDBF");
        assertThat(column(check(handed, "--json"), "disagreement").get(0))
                .matches("Disagrees with ACHCI clockwise at step \\d+, which puts B between A and E\\.");
        assertThat(column(check(handed, "--json", "--method", "nn"), "disagreement"))
                .containsExactly(
                        "Disagrees with NN at step 1, which goes from S to G.",
                        "Disagrees with NN at step 4, which goes from A to D.");
        Path pairs = hand(
                "pairs.json",
                achci("solve", sheet.toString(), "--method", "pairs", "--json")
                        .json()
                        .getAsJsonObject("pairs")
                        .get("tour")
                        .toString());
        assertThat(check(pairs, "--json", "--method", "pairs")
                        .json()
                        .get("same_as")
                        .getAsString())
                .isEqualTo("pairs");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "S C A D B E F G S",
                "Tour   S C A D B E F G S    cost   199",
                "s, c, a, d, b, e, f, g.",
                "SCADBEFGS",
                "S->C->A->D->B->E->F->G->S = 199",
                "S–C–A–D–B–E–F–G–S (199)",
                "['S', 'C', 'A', 'D', 'B', 'E', 'F', 'G']",
                "B E F G S C A D B",
                "Ada\nS\nC\nA\nD\nB\nE\nF\nG\nS\nThanks",
                "Name: Bea A. Smith\nSheet 1, seed 1\nClockwise: S C A D\nB E F G S\nCost: 199",
                "S -> C\nC -> A\nA -> D\nD -> B\nB -> E\nE -> F\nF -> G\nG -> S",
                "S;C;A;D;B;E;F;G\n199",
                "Hull: E A S G\nTour: S C A D B E F G S",
                "0 3 1 4 2 5 6 7"
            })
    void aTourIsReadAsItIsTyped(String text) throws IOException {
        hand("typed.txt", text);
        Outcome outcome = check(handed, "--json");
        assertThat(column(outcome, "same_as")).as(outcome.out()).containsExactly("cw");
        assertThat(outcome.err()).doesNotContain("states a length");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "S G E F A C D B S\nS C A D B E F G S",
                "S\nC\nX\nD\nB\nE\nF\nG",
                "SCAXBEFG",
                "name,x,y\nS,0,0\nA,1,2\nB,3,4\nC,5,1",
                "to,S,A,B\nS,0,1,2\nA,1,0,3\nB,2,3,0"
            })
    void whatIsNoSingleTourIsNotGuessedAt(String text) throws IOException {
        hand("typed.txt", text);
        assertThat(column(check(handed, "--json"), "error"))
                .singleElement()
                .asString()
                .isNotEmpty();
    }

    @Test
    void aWrongStatedCostIsNoted() throws IOException {
        hand("ada.txt", "S C A D B E F G S, cost 189");
        assertThat(check(handed).err()).contains("ada.txt: The file states a length of 189, but the tour costs 199.");
    }
}
