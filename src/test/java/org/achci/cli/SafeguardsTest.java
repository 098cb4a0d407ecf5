package org.achci.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No command loses a file, ignores an option, or lets a label or a full disk pass unnoticed. */
class SafeguardsTest {
    private static final String TOWN = "instances/town-60.tsp";

    @TempDir
    Path folder;

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void noCommandWritesOverItsInputByAnyName() throws IOException {
        String text = "x,y\n0,0\n4,0\n0,3\n";
        String input = write("in.png", text);
        String tsp = write("in.tsp", text);
        assertThat(List.of(
                        achci("solve", input, "--tour", input),
                        achci(
                                "solve",
                                input,
                                "--tour",
                                folder.resolve("./in.png").toString()),
                        achci("render", input, input, "--force")))
                .allSatisfy(outcome -> assertThat(outcome.err()).contains("that is the input"));
        assertThat(achci("convert", tsp, tsp).err()).contains("--force");
        assertThat(List.of(Path.of(input), Path.of(tsp)))
                .allSatisfy(file -> assertThat(file).hasContent(text));
        String csv = write("in.csv", text);
        assertThat(achci("convert", csv, csv).exit()).isEqualTo(2);
        assertThat(achci("convert", csv, csv, "--force").exit()).isZero();
    }

    @Test
    void anOptionBeforeTheCommandCounts() {
        assertThat(achci("--layout", "random", "solve", TOWN))
                .isEqualTo(achci("solve", TOWN, "--layout", "random"))
                .isNotEqualTo(achci("solve", TOWN));
        assertThat(achci("--layout", "random", "solve", TOWN).out()).contains("constraints from the layout random");
        assertThat(achci("--layout", "random", "experiment").exit()).isEqualTo(2);
    }

    @Test
    void aFullDiskIsAnError() {
        StringWriter err = new StringWriter();
        PrintWriter full = new PrintWriter(
                new OutputStream() {
                    @Override
                    public void write(int b) throws IOException {
                        throw new IOException("No space left on device");
                    }

                    @Override
                    public void write(byte[] bytes, int from, int count) throws IOException {
                        write(0);
                    }
                },
                false,
                UTF_8);
        assertThat(Main.run(full, new PrintWriter(err), UTF_8, "solve", TOWN, "--json"))
                .isEqualTo(2);
        assertThat(err.toString()).contains("standard output");
    }

    @Test
    void framesTakeThePlaceOfAnEarlierRunsAndOfNothingElse() throws IOException {
        achci("render", TOWN, folder.toString(), "--frames", "--step", "2");
        Files.copy(folder.resolve("step-02.png"), folder.resolve("step-000.png"));
        Files.copy(folder.resolve("step-02.png"), folder.resolve("step-02 kept.png"));
        write("step-99.png", "mine");
        achci("render", TOWN, folder.toString(), "--frames", "--step", "1", "--force");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("step-00.png", "step-01.png", "step-02 kept.png", "step-99.png");
    }

    @Test
    void aLabelCannotSteerTheTerminalAndJsonKeepsIt() throws IOException {
        String label = "\u001B[2J\u009B東";
        String file = write("odd.csv", "name,x,y,after\n" + label + ",0,0\nB,4,0\nC,0,3\nD,1,1\n");
        assertThat(achci("solve", file, "--steps").out())
                .contains("\\u001b[2J\\u009b東")
                .doesNotContain("\u001B", "\u009B");
        Charset dos = Charset.forName("IBM437");
        Outcome json = Outcome.on(dos, "solve", file, "--json");
        assertThat(json.json().get("depot").getAsString()).isEqualTo(label);
        String text =
                Outcome.on(dos, "solve", file, "--steps", "--rule", "detour").out();
        assertThat(text).contains(" - ");
        assertThat(dos.newEncoder().canEncode(text + json.out())).isTrue();
    }

    @Test
    void columnsAndEncodingSettleWhatTheFileCannot() throws IOException {
        Path file = Files.write(folder.resolve("t.csv"), "a,b,c,d\nŁódź,9,0,0\nB,9,0,1\n".getBytes("windows-1250"));
        assertThat(achci("check", file.toString(), "--encoding", "windows-1250").err())
                .contains("\"a\", \"b\", \"c\", \"d\"", "--columns");
        JsonObject solved = achci(
                        "solve", file.toString(), "--json", "--columns", "name,-,lat,lon", "--encoding", "windows-1250")
                .json();
        assertThat(solved.get("depot").getAsString()).isEqualTo("Łódź");
        assertThat(solved.getAsJsonObject("nn").get("cost").getAsDouble()).isCloseTo(2 * 111.195, within(0.001));
        Files.writeString(file, "a,b,c,d\nŁódź,9,0,0\nB,9,0,1\n");
        Map.of(
                        "name,x",
                        "must have x and y",
                        "x,x,y",
                        "cannot both be",
                        "x,y,-,-,name",
                        "the table has 4",
                        "x,why",
                        "is not one of")
                .forEach((columns, cause) -> assertThat(achci(
                                        "check",
                                        file.toString(),
                                        "--columns",
                                        columns.equals("x,y,-,-,name") ? "-,x,y,-,name" : columns)
                                .err())
                        .contains(cause));
        assertThat(achci("check", TOWN, "--columns", "x,y").err()).contains("TSPLIB");
    }

    @Test
    void whatSolvePrintsIsATourToo() throws IOException {
        Outcome solved = achci("solve", "instances/bakery-round.csv", "--json", "--optimal");
        assertThat(achci("check", "instances/bakery-round.csv", write("out.json", solved.out()), "--json")
                        .json()
                        .get("cost"))
                .isEqualTo(solved.json().getAsJsonObject("optimal").get("cost"));
    }

    @Test
    void aTourOfOurSopExportIsLaidOnTheInstanceThatItCameFrom() {
        String sop = folder.resolve("town.sop").toString();
        String tour = folder.resolve("town.tour").toString();
        achci("convert", TOWN, sop);
        Outcome solved = achci("solve", sop, "--json", "--tour", tour);
        Outcome checked = achci("check", TOWN, tour, "--json");
        assertThat(checked.exit()).isZero();
        assertThat(checked.json().get("cost"))
                .isEqualTo(solved.json().getAsJsonObject("achci").get("cost"));
    }

    @Test
    void aTourAndOurTspAgreeOnTheIdsOrANoteSaysThatTheyDoNot() throws IOException {
        Path tsp = folder.resolve("out.tsp");
        assertThat(achci("convert", write("a.csv", "id,x,y\n3,0,0\n1,4,0\n2,0,3"), tsp.toString())
                        .err())
                .isEmpty();
        assertThat(tsp).content(UTF_8).contains("3 0 0\n1 4 0\n2 0 3").doesNotContain("LABEL_SECTION");
        assertThat(achci(
                                "solve",
                                write("b.csv", "id,x,y\n1,0,0\n2,4,0\n4,0,3"),
                                "--tour",
                                folder.resolve("t").toString())
                        .err())
                .contains("Another tool");
    }
}
