package org.achci.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.format.Outputs;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** solve --before, sweep, and render --reach. */
class ExploringTest {
    private static final String FIRST = "instances/first-tour.tsp";

    @TempDir
    Path folder;

    private String write(String name, Instance instance) {
        Outputs.write(folder.resolve(name), instance);
        return folder.resolve(name).toString();
    }

    @Test
    void aStepHasWhatWasChosenBeforeAndNow() {
        Instance square = Fixtures.points(0, 0, 40, 0, 40, 30, 0, 30, 20, 5).constrainedBy(0, Stream.empty());
        String old = write("old.tsp", square);
        String moved = write("new.tsp", Edits.move(square, Map.of(4, new Point(20, 25))));
        JsonObject change =
                achci("solve", moved, "--before", old, "--json").json().getAsJsonObject("change");
        assertThat(Stream.of("kind", "direction", "was", "now", "lost")
                        .map(key -> change.get(key).toString().replace('"', '\'')))
                .containsExactly(
                        "'step'",
                        "'ccw'",
                        "{'node':'5','from':'1','to':'2'}",
                        "{'node':'5','from':'3','to':'4'}",
                        "[['1','5'],['5','2'],['3','4']]");
        assertThat(achci("solve", moved, "--before", old).out())
                .contains(
                        "5 moved",
                        "3 lost and 3 gained",
                        "ACHCI chooses otherwise at step 3, and never returns to the earlier run.");
        assertThat(achci("solve", old, "--before", old, "--json")
                        .json()
                        .getAsJsonObject("change")
                        .keySet())
                .contains("kind")
                .doesNotContain("was", "now");
    }

    @Test
    void theCostliestPartIsANodeOrTheHullAndIsLeftOutIfTheCostIsTheSame() {
        Instance square = Fixtures.rectangle();
        String old = write("old.tsp", square);
        String inwards = write("in.tsp", Edits.move(square, Map.of(4, new Point(20, 15))));
        String outwards = write("out.tsp", Edits.move(square, Map.of(3, new Point(-40, 30))));
        Function<String, JsonObject> change =
                file -> achci("solve", file, "--before", old, "--json").json().getAsJsonObject("change");

        assertThat(change.apply(inwards).get("costliest")).hasToString("{\"node\":\"5\",\"was\":0,\"now\":10}");
        assertThat(change.apply(outwards).get("costliest")).hasToString("{\"was\":140,\"now\":200}");
        assertThat(change.apply(old).keySet()).doesNotContain("costliest");
        assertThat(achci("solve", inwards, "--before", old).out()).contains("5 now adds 10, where it added 0.");
        assertThat(achci("solve", outwards, "--before", old).out())
                .contains("The hull is now 200 long, where it was 140.");
    }

    @Test
    void otherConstraintsGetNoCause(@TempDir Path files) {
        for (String layout : List.of("central-parents", "central-children")) {
            achci(
                    "convert",
                    "instances/first-tour.tsp",
                    files.resolve(layout + ".tsp").toString(),
                    "--layout",
                    layout);
        }
        Outcome outcome = achci(
                "solve",
                files.resolve("central-parents.tsp").toString(),
                "--before",
                files.resolve("central-children.tsp").toString(),
                "--json");
        assertThat(outcome.json().getAsJsonObject("change").keySet())
                .containsExactly("costliest", "before", "lost", "gained");
    }

    @Test
    void aSweepStartsFromWhatSolveGivesAndWritesItsTableOrChart() {
        for (String method : List.of("achci", "nn", "pairs")) {
            JsonObject solved =
                    achci("solve", FIRST, "--json", "--method", method).json();
            JsonArray points = achci("sweep", FIRST, "--by", "reverse", "--json", "--method", method)
                    .json()
                    .getAsJsonArray("points");
            assertThat(points).hasSize(7);
            assertThat(points.get(0).toString())
                    .isEqualTo("{\"value\":0,\"cost\":"
                            + solved.getAsJsonObject(method).get("cost") + ",\"nn\":691}");
        }
        assertThat(achci(
                                "sweep",
                                FIRST,
                                "--by",
                                "spread",
                                "--out",
                                folder.resolve("a.csv").toString())
                        .out())
                .containsPattern("1.00 +597 +691 +0.864");
        assertThat(folder.resolve("a.csv"))
                .content(UTF_8)
                .startsWith("value,cost,nn,feasible\n0.25,")
                .contains("\n1,597,691,true\n");
        achci(
                "sweep",
                FIRST,
                "--by",
                "spread",
                "--method",
                "pairs",
                "--out",
                folder.resolve("a.svg").toString());
        assertThat(folder.resolve("a.svg")).content(UTF_8).contains("Pair insertion / NN", "middle half of 60 clouds");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sweep instances/first-tour.tsp|--by",
                "sweep instances/first-tour.tsp --by turn|is not one of reverse, spread",
                "sweep instances/first-tour.tsp --by spread --out a.gif|must end in .png, .svg, .pdf or .csv",
                "sweep instances/bakery-round.csv --by spread --out instances/bakery-round.csv|that is the input",
                "sweep instances/paint-shop.sop --by spread|come from a matrix",
                "sweep instances/paint-shop.sop --by reverse|part of its matrix",
                "sweep instances/first-tour.tsp --by reverse --layout none|has no constraints",
                "solve instances/first-tour.tsp --before nowhere.tsp|nowhere.tsp"
            })
    void badInputNamesItsCause(String command, String cause) {
        Outcome outcome = achci(command.split(" ", -1));
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains(cause);
        assertThat(outcome.out()).isEmpty();
    }

    @Test
    void reachIsDrawnOnlyIfAskedFor() {
        Path picture = folder.resolve("step.svg");
        achci("render", FIRST, picture.toString(), "--step", "6");
        assertThat(picture).content(UTF_8).doesNotContain("reach of an edge");
        achci("render", FIRST, picture.toString(), "--step", "6", "--reach");
        assertThat(picture).content(UTF_8).contains("reach of an edge");
    }
}
