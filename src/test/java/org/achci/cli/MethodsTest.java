package org.achci.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.format.Examples;
import org.achci.format.text.Numbers;
import org.achci.format.text.OutputFile;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.solve.Method;
import org.achci.solve.Progress;
import org.achci.solve.Variant;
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
    void theBestTourNamesTheMethodsThatItIsTakenOf() {
        assertThat(achci("solve", SEATS, "--best", "--capacity", "none").out())
                .contains("Best of these and ACHCI's variants (ours)");
        assertThat(achci("solve", SEATS, "--best").out()).contains("Pair insertion (ours)", "Best of these");
    }

    @Test
    void aFilesCapacityAppliesUnlessAnotherIsGiven() {
        String file = Fixtures.resource("cases/more/li-lim.txt").toString();
        assertThat(achci("check", file).out()).contains("capacity 50");
        assertThat(achci("check", file, "--capacity", "none").out()).doesNotContain("capacity");
        assertThat(achci("check", file, "--capacity", "file").out()).contains("capacity 50");
        assertThat(achci("check", file, "--capacity", "29").exit()).isEqualTo(1);
        assertThat(achci("check", file, "--capacity", "19").err())
                .contains("node 2 picks up a load of 20, which is above the capacity");
        assertThat(achci("check", "instances/town-60.tsp", "--capacity", "file").err())
                .contains("has no capacity for");
        assertThat(achci("check", "src/test/resources/two-parents.tsp", "--capacity", "2")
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
        assertThat(Files.readString(folder.resolve("run.html"))).contains("Nearest neighbour (NN), step by step");
    }

    @Test
    void theExperimentNamesItsMethod() throws IOException {
        achci("experiment", "instances/town-60.tsp", "--method", "pairs", "--out", folder.toString());
        for (String chart : List.of("histogram-random.svg", "timing.svg")) {
            assertThat(Files.readString(folder.resolve(chart)).replace(OutputFile.SIGNATURE, ""))
                    .contains("pair insertion")
                    .doesNotContain("ACHCI");
        }
        assertThat(Files.readAllLines(folder.resolve("results.csv")).get(1))
                .endsWith(",pairs,text,0")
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

    @Test
    void everyCommandFollowsEveryMethodAndVariantUnderItsName() throws IOException {
        String file = "instances/first-tour.tsp";
        Instance instance = Examples.open("first-tour.tsp").instance();
        Path picture = folder.resolve("picture.svg");
        for (TourMethod method : Methods.ALL) {
            Variant variant = method.variant().orElse(Method.PAPER);
            List<String> options = List.of(
                    "--method",
                    method.name().id(),
                    "--rule",
                    variant.rule().toString(),
                    "--hull",
                    variant.hull().toString());
            for (boolean tidied : List.of(false, true)) {
                TourMethod choice = method.withTidying(tidied);
                String cost = Numbers.cost(choice.solve(instance, Progress.NONE).cost());
                List<String> all = Stream.concat(options.stream(), tidied ? Stream.of("--tidy") : Stream.empty())
                        .toList();
                String row = choice.equals(Methods.NN) ? "NN" : choice.name().title();
                assertThat(with(all, "solve", file).out())
                        .containsPattern("(?m)^" + Pattern.quote(row) + " +" + cost + "$");
                with(all, "render", file, picture.toString(), "--view", "compare");
                assertThat(Files.readString(picture)).contains(choice.name().title() + ": " + cost);
                Outcome directions = with(all, "render", file, picture.toString(), "--view", "directions");
                assertThat(directions.err().contains("builds one tour"))
                        .isEqualTo(tidied || method.variant().isEmpty());
            }
            if (System.getenv("DISPLAY") == null
                    && System.getProperty("os.name").equals("Linux")) {
                assertThat(with(options, file).out())
                        .isEqualTo(with(options, "solve", file).out());
            }
        }
    }

    private static Outcome with(List<String> options, String... args) {
        return achci(Stream.concat(Stream.of(args), options.stream()).toArray(String[]::new));
    }

    @Test
    void aFaultOfOursDoesNotExitAsBadInputDoes() {
        Terminal terminal =
                new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(new StringWriter()), UTF_8);
        assertThat(Main.report(new InputException("no"), terminal)).isEqualTo(2);
        assertThat(Main.report(new IllegalStateException(), terminal)).isEqualTo(3);
    }

    @Test
    void aReadingNamesItselfAndWhatItsToursBreak() throws IOException {
        assertThat(achci("experiment", "instances/town-60.tsp", "--reading", "table", "--out", folder.toString())
                        .out())
                .contains("3 of these 3 tours break a constraint");
        assertThat(Files.readAllLines(folder.resolve("results.csv")).get(1)).matches(".*,achci,table,[1-9]\\d*");
        assertThat(achci("experiment", "--reading", "edges", "--rule", "detour").exit())
                .isEqualTo(2);
    }
}
