package org.achci.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.achci.Fixtures;
import org.achci.figure.paint.Palette;
import org.achci.format.Outputs;
import org.achci.problem.Cloud;
import org.achci.problem.Coordinates;
import org.achci.problem.Metric;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    @TempDir
    Path folder;

    private String rectangle;

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    @BeforeEach
    void writeInstance() {
        rectangle = file("rectangle.tsp");
        Outputs.write(
                Path.of(rectangle),
                Fixtures.rectangle()
                        .withGeometry(Coordinates.of(
                                Metric.EUC_2D, Fixtures.rectangle().geometry().positions())));
    }

    @Test
    void solvePrintsItsContract() {
        assertThat(achci("solve", rectangle, "--json").out().strip()).isEqualTo("""
            {'name':'test','nodes':5,'arcs':1,'depot':'1','layout':'file','seed':1,\
            'achci':{'cost':140,'direction':'cw','ccw':172,'cw':140,'tour':['1','4','3','2','5']},\
            'nn':{'cost':140,'tour':['1','4','3','2','5']}}\
            """.replace('\'', '"'));
        assertThat(achci("solve", rectangle, "--steps").out())
                .contains("3. 5 must follow 3", "Counter-clockwise    172", "Reduction            0.0%");
    }

    @Test
    void optionsChangeTheInstanceAndTheMethod() {
        assertThat(achci("solve", rectangle, "--json", "--unrounded")
                        .json()
                        .getAsJsonObject("achci")
                        .get("ccw")
                        .getAsDouble())
                .isCloseTo(172.111, within(1e-3));
        assertThat(achci("solve", rectangle, "--json", "--rule", "detour")
                        .json()
                        .getAsJsonObject("achci")
                        .get("ccw")
                        .getAsInt())
                .isEqualTo(166);
        assertThat(achci("solve", rectangle, "--hull", "children").out()).contains("children's hull (ours)");
        Outcome none = achci("solve", rectangle, "--json", "--layout", "none");
        assertThat(none.json().get("arcs").getAsInt()).isZero();
        assertThat(none.err()).contains("replaces the file's own constraints");
    }

    @Test
    void theTourFileHoldsTheCheapestAskedForAndChecksOut() {
        JsonObject solved = achci(
                        "solve",
                        "instances/first-tour.tsp",
                        "--json",
                        "--best",
                        "--improve",
                        "0.05",
                        "--optimal",
                        "--tour",
                        file("t.tour"))
                .json();
        assertThat(solved.keySet()).contains("best", "improved", "optimal");
        Outcome checked = achci("check", "instances/first-tour.tsp", file("t.tour"), "--json");
        assertThat(checked.exit()).isZero();
        assertThat(checked.json().get("cost").getAsInt())
                .isEqualTo(solved.getAsJsonObject("optimal").get("cost").getAsInt())
                .isLessThan(solved.getAsJsonObject("achci").get("cost").getAsInt());
    }

    @Test
    void checkNamesABrokenConstraintAndExitsWithOne() throws IOException {
        assertThat(achci("check", rectangle, "--json"))
                .isEqualTo(new Outcome(
                        0,
                        "{\"name\":\"test\",\"nodes\":5,\"arcs\":1,\"cost\":166,\"feasible\":true,\"violations\":[]}"
                                + System.lineSeparator(),
                        ""));
        Outcome broken = achci(
                "check",
                rectangle,
                Files.writeString(folder.resolve("t"), "TOUR_SECTION\n2 3 4 1 5\n-1")
                        .toString());
        assertThat(broken.exit()).isEqualTo(1);
        assertThat(broken.out()).contains("140", "no: 3 must come before 5");
    }

    @Test
    void convertKeepsTheLayoutThatWasAskedFor() {
        assertThat(achci("convert", "instances/town-60.tsp", file("c.tsp"), "--layout", "random", "--seed", "9")
                        .exit())
                .isZero();
        assertThat(achci("solve", file("c.tsp"), "--json").out())
                .isEqualTo(achci("solve", "instances/town-60.tsp", "--json", "--layout", "random", "--seed", "9")
                        .out()
                        .replace("\"random\",\"seed\":9", "\"file\",\"seed\":1"));
    }

    @Test
    void rendersPngAndAnAnimatedGif() throws IOException {
        assertThat(achci("render", rectangle, file("a.png"), "--step", "3").exit())
                .isZero();
        BufferedImage image = ImageIO.read(new File(file("a.png")));
        assertThat(image.getRGB(0, 0, 1920, 1080, null, 0, 1920))
                .contains(Palette.LIGHT.band().getRGB(), Palette.LIGHT.child().getRGB());

        assertThat(achci("render", rectangle, file("a.gif"), "--view", "compare", "--dark")
                        .exit())
                .isZero();
        try (ImageInputStream in = ImageIO.createImageInputStream(new File(file("a.gif")))) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(5);
            assertThat(reader.read(0).getRGB(0, 0))
                    .isEqualTo(Palette.DARK.paper().getRGB());
        }
    }

    @Test
    void theFramesOfAGifAddUpToItsLastStep() throws IOException {
        achci("render", rectangle, file("a.gif"), "--step", "3");
        achci("render", rectangle, file("a.png"), "--step", "3");
        BufferedImage shown = new BufferedImage(960, 540, BufferedImage.TYPE_INT_RGB);
        try (ImageInputStream in = ImageIO.createImageInputStream(new File(file("a.gif")))) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            for (int frame = 0; frame < reader.getNumImages(true); frame++) {
                var place = (javax.imageio.metadata.IIOMetadataNode) reader.getImageMetadata(frame)
                        .getAsTree("javax_imageio_gif_image_1.0")
                        .getFirstChild();
                shown.getGraphics()
                        .drawImage(
                                reader.read(frame),
                                Integer.parseInt(place.getAttribute("imageLeftPosition")),
                                Integer.parseInt(place.getAttribute("imageTopPosition")),
                                null);
            }
        }
        BufferedImage still = ImageIO.read(new File(file("a.png")));
        int band = Palette.LIGHT.band().getRGB();
        List<Integer> amber = IntStream.range(0, 960 * 540)
                .filter(at -> IntStream.range(0, 16)
                        .allMatch(near -> still.getRGB(
                                        Math.max(0, Math.min(1919, at % 960 * 2 + near % 4 - 1)),
                                        Math.max(0, Math.min(1079, at / 960 * 2 + near / 4 - 1)))
                                == band))
                .boxed()
                .toList();
        assertThat(amber)
                .hasSizeGreaterThan(500)
                .allMatch(at -> Math.abs((shown.getRGB(at % 960, at / 960) & 0xFF) - (band & 0xFF)) < 40);
    }

    @Test
    void rendersTheStripOnlyIfAskedAndBothDirections() throws IOException {
        achci("render", rectangle, file("map.svg"), "--step", "3");
        achci("render", rectangle, file("order.svg"), "--step", "3", "--order");
        achci("render", rectangle, file("both.svg"), "--view", "directions");
        assertThat(folder.resolve("map.svg"))
                .content(UTF_8)
                .contains("parent 3")
                .doesNotContain("Lowest valid");
        assertThat(folder.resolve("order.svg")).content(UTF_8).contains("Lowest valid", "1.867");
        assertThat(folder.resolve("both.svg"))
                .content(UTF_8)
                .containsSubsequence("counter-clockwise: 172", "ACHCI clockwise: 140", "kept");
    }

    @Test
    void aLongLabelIsNotCutInsideAnEmoji() throws Exception {
        for (String start : List.of("", "a")) {
            Files.writeString(
                    folder.resolve("odd.csv"), "name,x,y\n" + start + "🚚".repeat(40) + ",0,0\nB\uFFFF,4,0\nC,0,3");
            assertThat(achci("render", file("odd.csv"), file("a.svg"), "--step", "2", "--order")
                            .exit())
                    .isZero();
            assertThat(DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(new File(file("a.svg")))
                            .getDocumentElement()
                            .getTextContent())
                    .contains("🚚…");
        }
    }

    @Test
    void aLabelStaysTextInSvg() throws Exception {
        Files.writeString(folder.resolve("odd.csv"), "name,x,y\n<b>&amp;,0,0\nB\u0001,4,0\nC,0,3");
        assertThat(achci("render", file("odd.csv"), file("a.svg"), "--step", "0")
                        .exit())
                .isZero();
        assertThat(Files.readString(folder.resolve("a.svg"))).doesNotContain("DOCTYPE");
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new File(file("a.svg")))
                        .getDocumentElement()
                        .getTextContent())
                .contains("<b>&amp;", "The problem");
    }

    @Test
    void experimentWritesItsTableAndCharts() throws IOException {
        assertThat(achci("experiment", "--out", file("out")).out()).contains("60 built-in clouds", "Wins");
        assertThat(Files.readAllLines(folder.resolve("out/results.csv")))
                .hasSize(181)
                .first()
                .isEqualTo(
                        "instance,nodes,layout,nn,achci,reduction_percent,published_percent,achci_seconds,nn_seconds,method,reading,broken");
        assertThat(new File(file("out")).list())
                .hasSize(18)
                .contains("why.png", "timing.png", "timing.pdf", "histogram-random.svg", "table.tex");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "solve missing.tsp # missing.tsp: no such file",
                "solve instances # this is a folder",
                "solve src/test/resources/cases/bad-nan.tsp # bad-nan.tsp, line ",
                "solve # Missing required parameter",
                "solve FILE --layout sideways # is not one of central-children, central-parents, random, none, file",
                "solve FILE --improve -1 # from 0 up",
                "solve instances/town-60.tsp --optimal # 12,000,000 states",
                "solve instances/paint-shop.sop --layout random # open path",
                "check FILE FILE # not a tour",
                "convert FILE out.xls # must end in .tsp, .sop or .csv",
                "convert FILE no/such/folder.tsp # cannot write no",
                "render FILE out.png --step 7 # from 0 to 6",
                "experiment --paper # --paper needs",
                "slove FILE # Unmatched argument"
            })
    void badInputExitsWithTwoAndALineOrTwo(String line, String message) {
        Outcome outcome = achci(Stream.of(line.split(" ", -1))
                .map(arg -> arg.equals("FILE") ? rectangle : arg)
                .toArray(String[]::new));
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(message);
        assertThat(outcome.err().lines().count()).isLessThanOrEqualTo(2);
    }

    @Test
    void aWorksheetWhoseKeyCannotBeWrittenLeavesTheOldSheets() throws IOException {
        Path sheets = Files.writeString(folder.resolve("sheet.pdf"), "old");
        Files.createDirectory(folder.resolve("sheet-key.pdf"));
        assertThat(achci("worksheet", file("sheet.pdf")).err()).contains("cannot write", "sheet-key.pdf");
        assertThat(Files.size(sheets)).isEqualTo("old".length());
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("rectangle.tsp", "sheet.pdf", "sheet-key.pdf");
    }

    @Test
    void anExperimentWhoseChartCannotBeWrittenLeavesTheOldTables() throws IOException {
        Path table = Files.writeString(folder.resolve("table.md"), "old");
        Files.createDirectory(folder.resolve("histogram-random.png"));
        assertThat(achci("experiment", rectangle, "--out", folder.toString()).err())
                .contains("cannot write");
        assertThat(table).hasContent("old");
    }

    @Test
    void aLongExportTellsItsLengthBeforeItWritesAndAShortOneDoesNot() {
        Outputs.write(folder.resolve("cloud.tsp"), Cloud.UNIFORM.generate(300, 1));
        // A file stands where the folder should go, so the export ends at its first write.
        assertThat(achci("render", file("cloud.tsp"), rectangle, "--frames", "--step", "299")
                        .err())
                .matches("(?s).*Note: This will write 300 frames\\..*cannot make the folder.*");
        assertThat(achci("render", file("cloud.tsp"), file("few"), "--frames", "--step", "1")
                        .err())
                .doesNotContain("will write");
    }
}
