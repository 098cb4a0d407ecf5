package org.achci.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.achci.format.text.NetworkShare;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads what students hand in. A slash stands for a line end. */
class HandInTest {
    private static final List<String> LETTERS = List.of("SABCDEFGHIJKLMNO".split("", 16));
    private static final List<String> NAMES = List.of(
            "Depot,Old Mill,Mill,St. John's,Stoke-on-Trent,Café,Pond,Gate 2,Gate,Ely,Bath,York,New York,Rye,Wells,Hove"
                    .split(",", -1));
    private static final Instance SIX = instance(LETTERS.subList(0, 6));
    private static final int SEEDS = 600;

    @TempDir
    Path folder;

    private static Instance instance(List<String> labels) {
        String points = IntStream.range(0, labels.size())
                .mapToObj(node -> (node + 1) + " " + 100 * node + " " + 70 * (node * node % 7) + "/")
                .collect(joining());
        String names = IntStream.range(0, labels.size())
                .mapToObj(node -> (node + 1) + " " + labels.get(node) + "/")
                .collect(joining());
        return Texts.instance("EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/" + points + "LABEL_SECTION/" + names);
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("in.txt"), text.replaceAll("(?<!<)/", "\n"));
    }

    private Tour read(String text, Instance instance) throws IOException {
        return HandIn.read("in.txt", write(text), instance).tour().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a) S B A C E D S",
                "a S B A C E D",
                "(c) S, B, A, C, E, D",
                "Part B S B A C E D",
                "A.B./S B A C E D S",
                "S B A C E D S A.B.",
                "Sheet 2/3. 1 3 2 4 6 5",
                "3 - 1 3 2 4 6 5",
                "S A C S/S B A C E D S",
                "1 2 4/1 3 2 4/1 3 2 4 6/1 3 2 4 6 5",
                "Tour: S B A C E D S/Hull: S B A C E S",
                "Hull: S B C/It is based on the ratios./S to B to A to C to E to D",
                "S B A/C E D S",
                "node,stop/1,1/3,2/2,3/4,4/6,5/5,6",
                "stop,node,leg/1,1,/2,3,/3,2,/4,4,/5,6,/6,5,",
                "S-B, B-A, A-C, C-E, E-D, D-S",
                "a. S/b. B/c. A/d. C/e. E/f. D",
                "Name: Ada/Type: homework/Comment: late/S B A C E D",
                "S → B → A →/C → E → D",
                "1–3–2–4–6–5–1 (cost 1,308)",
                "1.0/3.0/2.0/4.0/6.000000e+00/5.0",
                "6/0 2 1 3 5 4",
                "1 3 2 4 6 5 -1",
                "Route 1: S B A C E D",
                "Route 1: 1 3 2 4 6 5",
                "Route #1: 1 3 2 4 6 5 1",
                "Route #1: 2 1 3 5 4",
                "Tour: 1. S 2. B 3. A 4. C 5. E 6. D 7. S",
                "1) 1, 2) 3, 3) 2, 4) 4, 5) 6, 6) 5",
                "S \uF0E0 B \uF0E0 A \uF0E0 C \uF0E0 E \uF0E0 D",
                "S à B à A à C à E à D",
                "“S”,\u00A0“B”,\u00A0‘A’, “C”, “E”, “D”",
                "S. B. A. C. E. D.",
                "1. 1/2. 3/3. 2/4. 4/5. 6/6. 5",
                "• S (start)/• B/• A/• C/• E/• D/• S (end)",
                "Step 1: S/Step 2: B/Step 3: A/Step 4: C/Step 5: E/Step 6: D",
                "stop,node,leg/0,1,0/1,3,30/2,2,50/3,4,50/4,6,30/5,5,50",
                "stop,node,leg,total/1,S,0,0/2,B,3,3/3,A,5,8/4,C,5,13/5,E,3,16/6,D,5,21/7,S,9,30",
                "from,to,cost/S,B,30/B,A,4/A,C,50/C,E,50/E,D,30/D,S,9",
                "step 1 2 3 4 5 6/node S B A C E D",
                "{\"tour\": [\"S\", \"B\", \"A\", \"C\", \"E\", \"D\"]}",
                "<p>Hull: S A C</p><p>S&nbsp;-&gt; <b>B</b> &rarr; A -&gt; C -&gt; E -&gt; D<br>A. Smith</p>",
                "<html><head><title>A</title></head><ol><li>S<li>B<li>A<li>C<li>E<li>D</ol></html>",
                "<table><tr><td>1<td>1<tr><td>2<td>3<tr><td>3<td>2<tr><td>4<td>4<tr><td>5<td>6<tr><td>6<td>5</table>"
            })
    void theOneWholeTourIsRead(String text) throws IOException {
        assertThat(read(text, SIX)).isEqualTo(Tour.of(0, 2, 1, 3, 5, 4));
    }

    @Test
    void aFaultyTourKeepsItsFault() throws IOException {
        assertThat(read("S B A C E S", SIX)).isEqualTo(Tour.of(0, 2, 1, 3, 5));
        assertThat(read("Ada Lovelace/Sheet 5/1 3 2 4 6", SIX)).isEqualTo(Tour.of(0, 2, 1, 3, 5));
        assertThat(read("S B A C E S/Ada Lovelace, 3 May 2027", SIX)).isEqualTo(Tour.of(0, 2, 1, 3, 5));
        assertThat(read("a) S B C E D", SIX)).isEqualTo(Tour.of(0, 2, 3, 5, 4));
        assertThat(read("1. 1/2. 3/3. 4/4. 6/5. 5", SIX)).isEqualTo(Tour.of(0, 2, 3, 5, 4));
        assertThat(read("a) S B A C B E D S", SIX)).isEqualTo(Tour.of(0, 2, 1, 3, 2, 5, 4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        S B A C E D S/S A B C D E S                   # line 2: a second tour
        Nodes: S A B C D E/Tour: S B A C S            # line 2: a second tour
        S B A C/E D                                   # may or may not go on
        S B A C E D/A                                 # may or may not
        S B A C/C E D S                               # may or may not go on
        S-B, A-B, E-C, A-C, E-D, D-S                  # no tour was found
        A S B C E D                                   # may or may not belong
        S B A C E, D Smith                            # may or may not belong
        A. S B C E D S                                # lacks "A"
        A S B A C E D S                               # joined to other nodes
        1 1 3 2 4 6 5                                 # joined to other nodes
        S B A C E Dd                                  # "Dd" is not a node
        1 3 2 4 6 5 7                                 # "7" is not a node
        Hull: S B C E S                               # no tour was found
        S B C E S is the hull                         # may be only working
        S B C E S/Then I put the rest in the gaps     # may be only working
        B A C E D                                     # start and end the tour at the depot
        node,place/1,1/2,3/3,4/4,2/5,6/6,5            # a second tour
        name,x,y/S,0,0/A,1,2/B,3,4/C,5,1/D,7,7/E,9,9  # an instance
        <html><p>Sorry, I was ill.</p></html>         # no tour was found
        {"answer": 12}                                # no tour was found
        """)
    void whatIsInDoubtIsNotRead(String text, String cause) {
        assertThatThrownBy(() -> read(text, SIX)).hasMessageContaining(cause);
    }

    @Test
    void numbersThatMayBeIdsOrRowsAreNotRead() throws IOException {
        Instance shuffled = instance(List.of("1", "4", "2", "3", "5"));
        assertThatThrownBy(() -> read("1 2 3 4 5", shuffled)).hasMessageContaining("id or its row");
        assertThat(read("TOUR_SECTION/1 2 3 4 5", shuffled)).isEqualTo(Tour.of(0, 2, 3, 1, 4));
    }

    @ParameterizedTest
    @CsvSource({
        "'{\\rtf1 S A B C D E}', RTF",
        "'PK\3\4 word/document.xml', Word",
        "'PK\3\4 mimetypeapplication/vnd.oasis.opendocument.text', OpenDocument",
        "'\u00D0\u00CF\u0011\u00E0', Word",
        "%PDF-1.7, PDF",
        "'\u0089PNG', picture",
        "'\u00FF\u00D8\u00FF', picture"
    })
    void aFileThatIsNoTextIsRefusedByName(String start, String name) throws IOException {
        Path file = Files.write(folder.resolve("in"), start.getBytes(ISO_8859_1));
        assertThatThrownBy(() -> HandIn.read("in", file, SIX)).hasMessageContaining(name);
    }

    @Test
    void aDeduplicatedFileIsRead() throws IOException {
        Path file = new NetworkShare(NetworkShare.Quirk.DEDUPLICATED).path(write("S B A C E D"));
        assertThat(Files.isRegularFile(file)).isFalse();
        assertThat(HandIn.read("in.txt", file, SIX).tour()).contains(Tour.of(0, 2, 1, 3, 5, 4));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void whatIsNoRegularFileIsListedAndNotDropped() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("ada.txt"), folder.resolve("gone"));
        assertThat(FolderOrArchive.filesIn(folder)).containsExactly(link);
    }

    @Test
    void aRightTourInAnyDressIsReadAsItselfOrNotAtAll() throws IOException {
        assertThat(countRead(false)).isGreaterThan(SEEDS * 97 / 100);
    }

    @Test
    void aWrongTourInAnyDressIsReadAsItselfOrNotAtAll() throws IOException {
        assertThat(countRead(true)).isGreaterThan(SEEDS / 2);
    }

    /** Writes a tour for each seed, requires that none is read as another, and returns how many are read. */
    private int countRead(boolean wrong) throws IOException {
        int read = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(31L * seed * seed + seed);
            int size = 6 + random.nextInt(11);
            Instance instance = instance(List.of(LETTERS, NAMES, Instance.numbers(size))
                    .get(seed % 3)
                    .subList(0, size));
            List<Integer> nodes =
                    new ArrayList<>(IntStream.range(0, size).boxed().toList());
            Collections.shuffle(nodes.subList(1, size), random);
            if (wrong) {
                int place = 2 + random.nextInt(size - 3);
                switch (random.nextInt(3)) {
                    case 0 -> nodes.remove(place);
                    case 1 -> nodes.add(place + 1, nodes.get(1));
                    default -> nodes.set(place, nodes.get(1));
                }
            }
            String text = dressed(nodes.stream().map(instance::label).toList(), random);
            try {
                assertThat(read(text, instance)).as(text).isEqualTo(Tour.of(nodes));
                read++;
            } catch (InputException e) {
                assertThat(e.getMessage()).as(text).doesNotContain("column", "latitude");
            }
        }
        return read;
    }

    private static String dressed(List<String> tour, Random random) {
        List<String> stops = new ArrayList<>(tour);
        String hull = tour.get(0) + " " + tour.get(2) + " " + tour.get(4) + pick(random, "", " " + tour.get(0));
        if (random.nextBoolean()) {
            stops.add(tour.get(0));
        }
        String line = pick(
                        random, "", "", "a) ", "B. ", "(c) ", "2. ", "Q3: ", "1b) ", "Tour: ", "My tour is ", "A.B. ")
                + String.join(pick(random, " ", ", ", "–", " - ", " -> ", "→", " \uF0E0 ", "\u00A0", ";", "\t"), stops)
                + pick(random, "", "", ".", " = 2607", " (2607)", ", cost 2607", " C.D.");
        String row = pick(random, "%2$s", "%d. %s", "%d) %s", "- %2$s", "• %2$s", "%d,%s,130", "| %d | %s |");
        String column = pick(random, "", "Tour:/", "a)/")
                + IntStream.range(0, stops.size())
                        .mapToObj(at -> row.formatted(at + 1, stops.get(at)))
                        .collect(joining("/"));
        String text = pick(random, "", "", "Ada Lovelace/", "A. B./", "E. Smith, group 4/", "Name: Bea C. Day/")
                + pick(random, "", "", "Sheet 12/", "Sheet 3, seed 1/", "Question 2/")
                + pick(random, "", "", hull + "/", "Hull: " + hull + "/", "Insert " + tour.get(1) + " first/")
                + pick(random, "", "", "Length: 2607/")
                + pick(random, line, line, column)
                + pick(random, "", "", "/2607", "/Cost 2607.5", "/Thanks, D.", "/Hull: " + hull);
        return random.nextInt(5) > 0 ? text : "<p>" + text.replace(">", "&gt;").replace("/", "<br>") + "</p>";
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
