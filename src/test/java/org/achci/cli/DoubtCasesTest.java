package org.achci.cli;

import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The rows of cases/doubt. Each has commands, which run in a fresh copy of that folder, and what must hold after the
 * last: its {@code exit}, what its error {@code says}, a file that it {@code keeps}, or a value in its JSON. A row with
 * {@code or} also holds if the command refuses with an error that matches.
 */
class DoubtCasesTest {
    private static final Path CASES = Fixtures.resource("cases/doubt");

    @TempDir
    Path folder;

    static List<Map<String, String>> rows() {
        return Fixtures.table(CASES.resolve("index.tsv"));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void holds(Map<String, String> row) throws IOException {
        PathUtils.copyDirectory(CASES, folder);
        List<Outcome> outcomes =
                Stream.of(row.get("command").split(" ; ", -1)).map(this::run).toList();
        Outcome last = outcomes.get(outcomes.size() - 1);
        assertThat(outcomes.subList(0, outcomes.size() - 1)).allMatch(outcome -> outcome.exit() == 0);
        List<String> words = List.of(row.get("expect").split(" ", -1));
        if (last.exit() == 2
                && words.stream().anyMatch(word -> word.startsWith("or=") && says(last, word.substring(3)))) {
            return;
        }
        for (String word : words) {
            String key = word.split("[=~]", 2)[0];
            String value = word.substring(key.length() + 1);
            switch (key) {
                case "or" -> assertThat(last.exit()).as(last.err()).isNotEqualTo(2);
                case "exit" -> assertThat(last.exit()).as(last.err()).hasToString(value);
                case "says" -> assertThat(says(last, value)).as(last.err()).isTrue();
                case "keeps" -> assertThat(folder.resolve(value)).hasSameBinaryContentAs(CASES.resolve(value));
                default -> assertJson(last, key, word.charAt(key.length()) == '~', value);
            }
        }
    }

    private Outcome run(String command) {
        return achci(Stream.of(command.split(" ", -1))
                .map(word -> word.contains(".") || folder.resolve(word).toFile().isDirectory()
                        ? folder.resolve(word).toString()
                        : word)
                .toArray(String[]::new));
    }

    private boolean says(Outcome outcome, String pattern) {
        String withoutFiles = outcome.err().replaceAll(Pattern.quote(folder.toString()) + "\\S*", "");
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE)
                .matcher(withoutFiles)
                .find();
    }

    private static void assertJson(Outcome outcome, String path, boolean pattern, String expected) {
        assertThat(outcome.out()).as(outcome.err()).isNotEmpty();
        JsonElement found = outcome.json();
        for (String key : path.split("\\.", -1)) {
            found = Objects.requireNonNullElse(found.getAsJsonObject().get(key), JsonNull.INSTANCE);
        }
        if (pattern) {
            assertThat(found.toString()).containsPattern("(?i)" + expected);
        } else if (expected.matches("[\\d.]+")) {
            assertThat(found.getAsDouble()).isCloseTo(Double.parseDouble(expected), within(0.0005));
        } else {
            assertThat(found.isJsonNull() ? "null" : found.getAsString()).isEqualTo(expected);
        }
    }
}
