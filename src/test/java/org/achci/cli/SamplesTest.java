package org.achci.cli;

import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each kind of file that people have, given to {@code check --json}. In an index, {@code error} is exit 2, {@code flagged}
 * is that or a note, {@code says} is a word in either, and {@code or} is a pattern in either that will do instead.
 */
class SamplesTest {
    static List<Map<String, String>> ours() {
        return Fixtures.table(Fixtures.resource("cases/more/index.tsv"));
    }

    @ParameterizedTest
    @MethodSource("ours")
    void readsAsItsIndexSays(Map<String, String> row) {
        holds(Fixtures.resource("cases/more"), row);
    }

    static List<Map<String, String>> course() {
        return Fixtures.table(Fixtures.resource("cases/course/index.tsv"));
    }

    @ParameterizedTest
    @MethodSource("course")
    void soDoTheFilesOfACourse(Map<String, String> row) {
        holds(Fixtures.resource("cases/course"), row);
    }

    static List<Map<String, String>> odd() {
        return Fixtures.table(Fixtures.resource("cases/odd/index.tsv"));
    }

    @ParameterizedTest
    @MethodSource("odd")
    void soDoTheFilesThatAreEasilyMisread(Map<String, String> row) {
        holds(Fixtures.resource("cases/odd"), row);
    }

    @Test
    void soDoThePublicRoutingFiles() {
        assertThat(Fixtures.table(Fixtures.data("routing/values.tsv")))
                .isNotEmpty()
                .allSatisfy(row -> holds(Fixtures.data("routing"), row));
    }

    private static void holds(Path folder, Map<String, String> row) {
        Map<String, String> expected = Stream.of(row.get("expect").split(" ", -1))
                .map(word -> (word + "=").split("=", -1))
                .collect(Collectors.toMap(word -> word[0], word -> word[1]));
        List<String> files = Stream.of(row.get("file"), expected.get("tour"))
                .filter(Objects::nonNull)
                .map(name -> folder.resolve(name).toString())
                .toList();
        Outcome outcome = achci(
                Stream.concat(Stream.of("check", "--json"), files.stream()).toArray(String[]::new));
        String said = files.stream().reduce(outcome.err(), (text, file) -> text.replace(file, ""));
        String otherwise = expected.remove("or");
        if (otherwise != null
                && Pattern.compile("(?i)" + otherwise).matcher(said).find()) {
            return;
        }
        expected.forEach((word, value) -> {
            switch (word) {
                case "nodes", "arcs" ->
                    assertThat(outcome.json().get(word).getAsString()).isEqualTo(value);
                case "file_order" ->
                    assertThat(outcome.json().get("cost").getAsDouble())
                            .isCloseTo(Double.parseDouble(value), within(0.00051));
                case "error" -> assertThat(outcome.exit()).isEqualTo(2);
                case "flagged" -> assertThat(said).isNotEmpty();
                case "says" -> assertThat(said).containsIgnoringCase(value);
                case "tour" -> assertThat(outcome.exit()).isEqualTo(expected.containsKey("error") ? 2 : 0);
                default -> throw new AssertionError(word);
            }
        });
    }
}
