package org.achci.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.achci.Fixtures;
import org.achci.figure.walkthrough.CostBreakdown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WhyTest {
    private static final String FIRST_TOUR = "instances/first-tour.tsp";

    @TempDir
    Path folder;

    @Test
    void eil76WithCentralParentsHasTheKnownParts() {
        String file = Fixtures.data("tsplib/eil76.tsp").toString();
        assertThat(achci("solve", file, "--layout", "central-parents", "--why", "--json")
                        .json()
                        .get("why")
                        .toString())
                .startsWith("""
                    {"hull":137,"detours":814,"forced":352,"nodes":[{"node":"31","parent":"6","forced":80},\
                    """);
        assertThat(achci("solve", file, "--layout", "central-parents", "--why").out())
                .contains("Constraints forced 352 of 951. The most was at node 31, which must follow node 6.");
    }

    @ParameterizedTest
    @ValueSource(strings = {FIRST_TOUR, "instances/paint-shop.sop"})
    void hullAndDetoursAreTheCostOfTheChosenVariant(String file) {
        for (String hull : List.of("parents", "children")) {
            JsonObject all = achci("solve", file, "--rule", "detour", "--hull", hull, "--why", "--json")
                    .json();
            JsonObject why = all.getAsJsonObject("why");
            assertThat(why.get("hull").getAsDouble() + why.get("detours").getAsDouble())
                    .isEqualTo(all.getAsJsonObject("achci").get("cost").getAsDouble());
            List<Double> forced = why.getAsJsonArray("nodes").asList().stream()
                    .map(node -> node.getAsJsonObject().get("forced").getAsDouble())
                    .toList();
            assertThat(forced).isSortedAccordingTo(Comparator.reverseOrder()).allMatch(part -> part > 0);
            assertThat(forced.stream().mapToDouble(part -> part).sum())
                    .isEqualTo(why.get("forced").getAsDouble());
        }
    }

    @Test
    void anotherMethodSaysThatItHasNone() {
        Outcome outcome = achci("solve", FIRST_TOUR, "--method", "nn", "--why", "--json");
        assertThat(outcome.exit()).isZero();
        assertThat(outcome.json().has("why")).isFalse();
        assertThat(outcome.err()).contains("NN has no forced detours");
    }

    @Test
    void renderDrawsItOnTheComparisonOnly() {
        Path out = folder.resolve("why.svg");
        assertThat(achci("render", FIRST_TOUR, out.toString(), "--why").err()).contains("--view compare");
        achci("render", FIRST_TOUR, out.toString(), "--view", "compare", "--why", "--layout", "central-children");
        assertThat(out).content(UTF_8).contains("hull of the parents", "child E: +18", "Constraints forced 18 of 568");
    }

    @Test
    void aLargeInstanceIsRefused() throws IOException {
        Path file = folder.resolve("large.csv");
        Files.writeString(
                file,
                IntStream.rangeClosed(0, CostBreakdown.MOST_NODES)
                        .mapToObj(node -> node % 200 + "," + node / 200)
                        .collect(joining("\n", "x,y\n", "\n")));
        Outcome outcome = achci("solve", file.toString(), "--why");
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("at most 20,000 nodes", "20,001");
    }
}
