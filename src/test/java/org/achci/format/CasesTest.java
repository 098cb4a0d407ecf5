package org.achci.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.format.text.ByteSource;
import org.achci.format.text.Numbers;
import org.achci.method.Methods;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.achci.solve.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The sample files under cases, each of which shows one kind of thing that real files do. */
class CasesTest {
    static List<Map<String, String>> cases() {
        return Fixtures.table(Fixtures.resource("cases/index.tsv"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void readsAsItsIndexSays(Map<String, String> row) {
        Path file = Fixtures.resource("cases/" + row.get("file"));
        String expected = row.get("expect");
        if (expected.startsWith("error:")) {
            assertThatThrownBy(() -> Inputs.read(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(row.get("file"))
                    .satisfies(e -> assertThat(e.getMessage().replaceAll(" \".*\"", ""))
                            .contains(expected.substring("error:".length())));
        } else {
            Instance instance = Inputs.instance(file).instance();
            double cost = instance.cost(Tour.of(IntStream.range(0, instance.size())));
            assertThat("nodes=" + instance.size() + " file_order=" + Numbers.exact(Math.rint(cost * 1000) / 1000))
                    .isEqualTo(expected);
        }
    }

    static Stream<String> goodFiles() {
        return cases().stream()
                .filter(row -> !row.get("expect").startsWith("error:"))
                .map(row -> row.get("file"));
    }

    @ParameterizedTest
    @MethodSource("goodFiles")
    void readsTheSameHoweverItIsSaved(String name) throws IOException {
        String text = Files.readString(Fixtures.resource("cases/" + name))
                .replace("\uFEFF", "")
                .replace("\r", "");
        Instance clean = read(text.getBytes(UTF_8));
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
            Hints named =
                    new Hints(List.of(), Optional.of(Charset.forName(charset)), Optional.empty(), 0, Optional.empty());
            assertThat(((Reading) Inputs.read("in.txt", ByteSource.of(text.getBytes(charset)), named)).instance())
                    .as(charset)
                    .isEqualTo(clean);
            assertThat(read(("\uFEFF" + text).getBytes(charset))).as(charset).isEqualTo(clean);
        }
        for (String end : List.of("\r\n", "\r", " \n\n")) {
            assertThat(read(text.replace("\n", end).getBytes(UTF_8))).isEqualTo(clean);
        }
        assertThat(read(Texts.gzip(text.getBytes(UTF_8)))).isEqualTo(clean);

        Locale original = Locale.getDefault();
        try {
            for (Locale locale : List.of(Locale.GERMANY, Locale.forLanguageTag("tr"))) {
                Locale.setDefault(locale);
                for (String recased : List.of(text.toLowerCase(Locale.ROOT), text.toUpperCase(Locale.ROOT))) {
                    Instance other = read(recased.getBytes(UTF_8));
                    assertThat(other.geometry()).isEqualTo(clean.geometry());
                    assertThat(other.precedence()).isEqualTo(clean.precedence());
                }
            }
        } finally {
            Locale.setDefault(original);
        }
    }

    @ParameterizedTest
    @MethodSource("goodFiles")
    @Timeout(120)
    void aMutationReadsAndSolvesOrIsRefusedWithOurOwnError(String name) throws IOException {
        mutate(Files.readAllBytes(Fixtures.resource("cases/" + name)), name.hashCode());
    }

    @Test
    @Timeout(120)
    void soDoesAMutationOfTheOtherFormats() throws IOException {
        for (String name : List.of("saved/v1/places.tsp", "saved/v1/path.tsp", "saved/v1/first-tour.tsp")) {
            mutate(Files.readAllBytes(Fixtures.resource(name)), 1);
        }
        for (Map<String, String> row : Fixtures.table(Fixtures.resource("cases/more/index.tsv"))) {
            mutate(Files.readAllBytes(Fixtures.resource("cases/more/" + row.get("file"))), 5);
        }
        for (String name : List.of("concorde.sol", "route.sol", "routes.sol")) {
            mutate(Files.readAllBytes(Fixtures.resource("cases/more/" + name)), 6);
        }
        mutate(Files.readAllBytes(Path.of("instances/bakery-round.csv")), 2);
        mutate("5\n1 0 0\n2 1 1 0 4\n3 5 2 0 5\n4 3 9 1 2\n5 7 7 1 3\n-999\n".getBytes(UTF_8), 3);
        mutate("TYPE: TOUR\nTOUR_SECTION\n1 2 3\n4 5\n-1\nEOF\n".getBytes(UTF_8), 4);
    }

    private static void mutate(byte[] original, long seed) throws IOException {
        Random random = new Random(seed);
        List<String> pieces = List.of(
                "",
                "\n",
                " ",
                "\t",
                "-",
                "-1",
                "0",
                "99999999999",
                "1e400",
                "1e15",
                "\"",
                ",",
                ";",
                ":",
                "|",
                "é",
                "\0",
                "EOF",
                "x",
                ".",
                "\nDIMENSION: 3\n",
                "\nDEPOT_SECTION\n");
        int refused = 0;
        for (int round = 0; round < 200; round++) {
            StringBuilder text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(
                        at,
                        at + random.nextInt(random.nextInt(10) == 0 ? 200 : 3),
                        pieces.get(random.nextInt(pieces.size())));
            }
            byte[] bytes = text.toString().getBytes(StandardCharsets.ISO_8859_1);
            if (round % 20 == 0) {
                bytes = Texts.gzip(bytes);
                bytes[random.nextInt(bytes.length)] ^= 1;
            }
            try {
                Content content = Texts.read(bytes);
                if (content instanceof Reading reading) {
                    Instance instance = Layout.defaultFor(reading.instance()).apply(reading.instance(), 1);
                    assertThat(Violation.of(
                                    instance,
                                    Methods.ACHCI.solve(instance, Progress.NONE).tour()))
                            .isEmpty();
                } else {
                    assertThat(((TourFile) content)
                                    .resolve(Fixtures.rectangle())
                                    .tour()
                                    .nodes())
                            .allMatch(node -> node < 5);
                }
            } catch (InputException e) {
                assertThat(e.getMessage()).startsWith("in.txt").doesNotContain("\n", "null", "Exception");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private static Instance read(byte[] bytes) {
        return ((Reading) Texts.read(bytes)).instance();
    }
}
