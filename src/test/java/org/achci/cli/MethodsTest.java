package org.achci.cli;

import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.achci.Fixtures;
import org.achci.format.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** --method, --tidy and --capacity. */
class MethodsTest {
    private static final String SEATS = "instances/lesson-three-seats.tsp";

    @TempDir
    Path folder;

    private static double cost(JsonObject solved, String key) {
        return solved.getAsJsonObject(key).get("cost").getAsDouble();
    }

    @Test
    void theTourFollowsTheMethodAndTidyingStartsFromIt() {
        String tour = folder.resolve("t").toString();
        for (String method : List.of("achci", "nn", "pairs")) {
            JsonObject solved = achci("solve", "instances/town-60.tsp", "--json", "--method", method, "--tour", tour)
                    .json();
            assertThat(solved.has("pairs")).isEqualTo(method.equals("pairs"));
            assertThat(achci("check", "instances/town-60.tsp", tour, "--json")
                            .json()
                            .get("cost")
                            .getAsDouble())
                    .isEqualTo(cost(solved, method));
            Outcome tidied = achci(
                    "solve", "instances/town-60.tsp", "--json", "--method", method, "--tidy", "--steps", "--best");
            assertThat(cost(tidied.json(), "tidied")).isLessThanOrEqualTo(cost(solved, method));
            assertThat(cost(tidied.json(), "best")).isLessThanOrEqualTo(cost(solved, method));
            assertThat(tidied.out()).contains("This tour costs " + Numbers.grouped(cost(solved, method)) + ".");
            assertThat(achci("render", SEATS, folder.resolve("run.html").toString(), "--method", method)
                            .exit())
                    .isZero();
        }
    }

    @Test
    void anOverloadedTourIsNeverWrittenOrBest() {
        String tour = folder.resolve("t").toString();
        Outcome solved =
                achci("solve", SEATS, "--json", "--best", "--tidy", "--rounds", "50", "--optimal", "--tour", tour);
        assertThat(solved.json().getAsJsonObject("achci").get("feasible").getAsBoolean())
                .isFalse();
        assertThat(solved.err()).contains("pair insertion's takes its place");
        assertThat(List.of("pairs", "best", "tidied", "improved"))
                .allMatch(key -> cost(solved.json(), key) >= cost(solved.json(), "optimal"));
        assertThat(achci("check", SEATS, tour).exit()).isZero();
        assertThat(achci("solve", SEATS, "--json", "--capacity", "none", "--tour", tour)
                        .out())
                .doesNotContain("feasible", "pairs");
        assertThat(achci("check", SEATS, tour).out()).contains("does not fit");
    }

    @Test
    void aFilesCapacityAppliesOnlyIfAskedFor() {
        String file = Fixtures.resource("cases/more/li-lim.txt").toString();
        assertThat(achci("check", file).out()).doesNotContain("capacity");
        assertThat(achci("check", file, "--capacity", "file").out()).contains("capacity 50");
        assertThat(achci("check", file, "--capacity", "29").exit()).isEqualTo(1);
        assertThat(achci("check", file, "--capacity", "19").err())
                .contains("node 2 picks up a load of 20, which is above the capacity");
        assertThat(achci("check", "instances/town-60.tsp", "--capacity", "file").err())
                .contains("has no capacity for");
        assertThat(achci("check", "instances/lesson-two-parents.tsp", "--capacity", "2")
                        .err())
                .contains("are pairs");
        assertThat(achci(
                                "check",
                                Fixtures.resource("cases/more/orders-depot.csv").toString(),
                                "--capacity",
                                "2")
                        .err())
                .contains("Cedar pickup picks up a load of 3,");
    }

    @Test
    void aPageNamesItsMethod() throws IOException {
        achci("render", "instances/first-tour.tsp", folder.resolve("run.html").toString(), "--method", "nn");
        assertThat(Files.readString(folder.resolve("run.html"))).contains("Nearest neighbour, step by step");
    }

    @Test
    void theExperimentNamesItsMethod() throws IOException {
        achci("experiment", "instances/town-60.tsp", "--method", "pairs", "--out", folder.toString());
        for (String chart : List.of("histogram-random.svg", "timing.svg")) {
            assertThat(Files.readString(folder.resolve(chart)))
                    .contains("pair insertion")
                    .doesNotContain("ACHCI");
        }
        assertThat(Files.readAllLines(folder.resolve("results.csv")).get(1))
                .endsWith(",pairs")
                .contains(","
                        + Numbers.exact(cost(
                                achci(
                                                "solve",
                                                "instances/town-60.tsp",
                                                "--json",
                                                "--method",
                                                "pairs",
                                                "--layout",
                                                "central-children")
                                        .json(),
                                "pairs"))
                        + ",");
    }
}
