package org.achci.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.achci.lesson.Lesson;
import org.achci.lesson.file.LessonFile;
import org.achci.solve.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command holds a tour to the same layout, capacity and costs, and says what it cannot hold it to. */
class SetupTest {
    private static final String POINTS =
            "EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/1 0 0/2 10 0/3 20 0/4 20 9/5 0 9/";

    /** Loads of 2 from node 2 to 4, and from 3 to 5. File order has both aboard. */
    private static final String PAIRS = POINTS
            + "PICKUP_AND_DELIVERY_SECTION/1 0 0 0 0 0 0/2 2 0 0 0 0 4/3 2 0 0 0 0 5/4 -2 0 0 0 2 0/5 -2 0 0 0 3 0/";

    private static final String TINY = "EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/1 0 0/2 .3 0/3 .3 .2/4 0 .2/";

    @TempDir
    Path folder = Path.of("");

    @BeforeEach
    void writeFiles() throws IOException {
        write("van.txt", "CAPACITY: 3/" + PAIRS);
        write("order.txt", "1 2 3 4 5");
        write("tiny.tsp", TINY);
        write("plain.csv", "name,x,y/S,5,4/A,1,8/B,9,8/C,8,0/D,4,6/E,6,5/F,6,2/G,0,1");
        write("numbers.txt", "1 2 3 4 5 6 7 8");
        write("letters.txt", "S A B C D E F G");
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text.replace('/', '\n') + "\n");
    }

    /** Runs a command in which every word with a dot is a file in the folder. */
    private Outcome run(String command) {
        return Outcome.achci(Stream.of(command.strip().split(" +"))
                .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CAPACITY: 3/" + PAIRS,
                "CAPACITY: 1/" + POINTS + "PRECEDENCE_SECTION/2 4/3 5",
                "CAPACITY: 3/" + POINTS + "PRECEDENCE_SECTION/2 4/3 5/DEMAND_SECTION/1 0/2 2/3 2/4 -2/5 -2",
                "1 3 1/0 0 0 0 0 0 0 0 0/1 9 0 2 0 0 0 0 3/2 9 9 2 0 0 0 0 4/3 5 9 -2 0 0 0 1 0/4 0 9 -2 0 0 0 2 0"
            })
    void aFilesCapacityAppliesUnlessItIsTurnedOffAndSurvivesASave(String text) throws IOException {
        write("in.txt", text);

        assertThat(run("check in.txt").out()).contains("does not fit within the capacity");
        assertThat(run("check in.txt --capacity file").exit()).isEqualTo(1);
        assertThat(run("check in.txt --capacity none").exit()).isZero();
        assertThat(run("solve in.txt --json").json().has("pairs")).isTrue();
        assertThat(run("convert in.txt saved.tsp").exit()).isZero();
        assertThat(run("check saved.tsp").exit()).isEqualTo(1);
    }

    @Test
    void aCapacityThatNoTourCanKeepIsRefusedUntilAnotherIsGiven() throws IOException {
        write("in.txt", "CAPACITY: 1/" + PAIRS);

        assertThat(run("solve in.txt").err()).contains("load of 2", "--capacity none");
        assertThat(run("solve in.txt").exit()).isEqualTo(2);
        assertThat(run("solve in.txt --capacity none").exit()).isZero();
        assertThat(run("solve in.txt --capacity 2").exit()).isZero();
    }

    @Test
    void aWorksheetLeavesACapacityOutOnlyOnRequest() {
        assertThat(run("worksheet van.txt w.pdf").exit()).isEqualTo(2);
        assertThat(run("worksheet van.txt w.pdf --capacity none").exit()).isZero();
    }

    @Test
    void aLinkedFileThatCannotBeUsedIsRefusedAndASavedBlockIsNot() throws IOException {
        String lesson = "---/achci-lesson: 1/---/# T/## S/```scene/instance: %s/```/";
        String heavy = "CAPACITY: 1/" + PAIRS;
        write("heavy.txt", heavy);
        write("linked.md", lesson.formatted("heavy.txt"));
        write("tiny.md", lesson.formatted("tiny.tsp"));
        write("saved.md", lesson.formatted("a") + "```instance a/" + heavy + "```/```instance b/" + TINY + "```");

        assertThat(run("check linked.md").err()).contains("capacity: none");
        assertThat(run("check tiny.md").err()).contains("unrounded: yes");
        assertThat(run("check saved.md").exit()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"instance: van.txt,3", "instance: a,Infinity", "instance: a/capacity: file,3"})
    void aLinkedFileHasItsCapacityAndASavedBlockShowsWhatItShowed(String keys, double capacity) throws IOException {
        write(
                "in.md",
                "---/achci-lesson: 1/---/# T/## S/```scene/" + keys + "/```/```instance a/CAPACITY: 3/" + PAIRS
                        + "```");

        Lesson lesson = LessonFile.read(folder.resolve("in.md"), Progress.NONE);
        assertThat(lesson.scenes().get(0).spec().start().instance().cargo().capacity())
                .isEqualTo(capacity);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                POINTS + "FIXED_EDGES_SECTION/1 3/-1|fixed edges",
                POINTS + "TIME_WINDOW_SECTION/1 0 9|time windows",
                POINTS + "DRAFT_LIMIT_SECTION/1 4|DRAFT_LIMIT_SECTION",
                "TYPE: PDTSPL/" + PAIRS + "|LIFO",
                "x,y,ready,due/0,0,0,9/9,0,0,9/9,9,1,8/5,9,2,7/0,9,3,9|the column due",
                "5/0 1 2 3 4/1 0 1 2 3/2 1 0 1 2/3 2 1 0 1/4 3 2 1 0/0 90/10 80/20 70/30 60/40 50|time windows",
                "VEHICLES: 3/" + PAIRS + "|further vehicles",
                "TYPE: CVRP/CAPACITY: 2/" + POINTS + "DEMAND_SECTION/2 5|capacity",
                "2 4 480 3 30/0 0 0 0 0 0 9/1 1 0 0 1 0 9/2 2 0 0 1 0 9/3 2 2 0 -1 0 9/4 0 2 0 -1 0 9|ride times"
            })
    void whatCannotBeCheckedIsInEveryVerdict(String text, String rule) throws IOException {
        write("in.txt", text);
        write("second.txt", "1 2 3 4 5");
        String several = "check in.txt order.txt second.txt --layout file";

        assertThat(run("check in.txt order.txt").out()).contains("as far as checked", rule);
        assertThat(run("check in.txt order.txt --json").json().get("unchecked").toString())
                .contains(rule);
        assertThat(run(several + " --out marks.csv").out()).contains("2 feasible as far as checked", rule);
        assertThat(run(several + " --json").json().get("tours").toString()).contains(rule);
        assertThat(Files.readAllLines(folder.resolve("marks.csv")).get(0))
                .endsWith(",error,unchecked,instance,right,verdict");
        assertThat(Files.readAllLines(folder.resolve("marks.csv")).get(2)).contains(rule);
        assertThat(run("solve in.txt").out()).contains(rule);
    }

    @Test
    void anOrdinaryFileLeavesNothingUnchecked() {
        assertThat(run("check van.txt order.txt --json").json().has("unchecked"))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                POINTS + "EOF/PRECEDENCE_SECTION/2 3|after EOF",
                POINTS + "EOF/6 4 4|after EOF",
                POINTS + "PRECEDENCES_SECTION/2 3|PRECEDENCES_SECTION",
                "DEPOT: 3/" + POINTS + "|DEPOT",
                POINTS + "DEPOT_SECTION/1 2 -1|2 depots",
                POINTS + "EDGE_WEIGHT_SECTION/1 2 3|EDGE_WEIGHT_SECTION",
                "TYPE: PDTSP/" + POINTS + "|no pairs",
                "TYPE: DARP/" + PAIRS + "|PICKUP_AND_DELIVERY_SECTION",
                "TYPE: HPP/" + POINTS + "|closed tour"
            })
    void aPartThatMayChangeTheInstanceIsNotPassedOver(String text, String cause) throws IOException {
        write("in.txt", text);

        Outcome refused = run("solve in.txt");
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains(cause, "--as points");
        assertThat(run("solve in.txt --as points").exit()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "plain.csv,''",
        "plain.csv,--layout central-parents",
        "plain.csv,--layout random --seed -7",
        "plain.csv,--layout none",
        "plain.csv,--capacity 1 --method pairs",
        "tiny.tsp,--unrounded"
    })
    void ourOwnTourIsCheckedAsItWasSolved(String file, String options) throws IOException {
        Outcome solved = run("solve " + file + " --json --tour own.tour " + options);
        Files.writeString(folder.resolve("own.json"), solved.out());
        JsonObject tour = solved.json().getAsJsonObject(options.contains("pairs") ? "pairs" : "achci");

        for (String written : new String[] {"own.tour", "own.json"}) {
            JsonObject checked =
                    run("check " + file + " " + written + " --json").json();
            assertThat(checked.get("arcs")).isEqualTo(solved.json().get("arcs"));
            assertThat(checked.get("cost")).isEqualTo(tour.get("cost"));
            assertThat(checked.get("feasible").getAsBoolean()).isTrue();
        }
        assertThat(run("check " + file + " own.tour" + (options.contains("pairs") ? " --method pairs" : ""))
                        .out())
                .contains("The same as");
    }

    @Test
    void anOptionOverrulesATourAndATourNeverOverrulesItsInstance() {
        run("solve plain.csv --tour own.tour");
        assertThat(run("check plain.csv own.tour --layout central-parents").exit())
                .isEqualTo(1);

        run("solve van.txt --layout none --capacity none --tour free.tour");
        assertThat(run("check van.txt free.tour").out()).contains("2 constraints", "capacity 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"letters.txt", "numbers.txt letters.txt", "numbers.txt --method nn", "numbers.txt --rule detour"
            })
    void aHandInIsNotMarkedWithoutConstraints(String arguments) {
        Outcome refused = run("check plain.csv " + arguments);

        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("--layout");
        assertThat(refused.out()).isEmpty();
        assertThat(run("check plain.csv --layout none " + arguments).exit()).isZero();
    }

    @Test
    void aSolversTourIsAPlainTour() throws IOException {
        assertThat(run("check plain.csv numbers.txt --out marks.csv").out())
                .contains("no constraints to check")
                .doesNotContain("ACHCI");
        assertThat(Files.readString(folder.resolve("marks.csv"))).doesNotContain("ACHCI");
    }

    @Test
    void aPathAlongAForbiddenEdgeHasNoCost() throws IOException {
        write(
                "in.sop",
                "TYPE: SOP/DIMENSION: 4/EDGE_WEIGHT_FORMAT: FULL_MATRIX/EDGE_WEIGHT_SECTION/0 1 2 99/-1 0 3 4/-1 -1 0"
                        + " 5/-1 -1 -1 0");
        write("bad.txt", "1 3 2 4");
        write("good.txt", "1 2 3 4");

        assertThat(run("check in.sop bad.txt").out()).contains("forbidden edge");
        assertThat(run("check in.sop bad.txt --json").json().get("cost").isJsonNull())
                .isTrue();
        assertThat(run("check in.sop bad.txt good.txt --out marks.csv").out()).containsPattern("bad.txt +none");
        assertThat(Files.readString(folder.resolve("marks.csv"))).contains("bad.txt,,false", "good.txt,9,true");
    }

    @Test
    void marksWithAccentsHaveAByteOrderMark() throws IOException {
        write("in.csv", "name,x,y,after/S,0,0,/Zoë,1,0,B/B,1,1,");
        write("in.txt", "1 2 3");
        run("check in.csv in.txt --out marks.csv");

        assertThat(Files.readString(folder.resolve("marks.csv"))).startsWith("\uFEFFfile,");
        assertThat(run("check in.csv in.txt --out marks.csv").exit()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"solve tiny.tsp", "convert tiny.tsp o.tsp", "experiment tiny.tsp", "check tiny.tsp four.txt"})
    void roundingToZeroIsRefusedUntilItIsLeftOut(String command) throws IOException {
        write("four.txt", "1 2 3 4");

        assertThat(run(command).exit()).isEqualTo(2);
        assertThat(run(command).err()).contains("--unrounded");
        assertThat(run(command + " --unrounded").exit()).isZero();
    }

    @Test
    void roundingToZeroStaysInAFileThatWeSaved() throws IOException {
        write("saved.tsp", TINY + "ACHCI_FORMAT: 1");

        assertThat(run("solve saved.tsp").exit()).isZero();
    }
}
