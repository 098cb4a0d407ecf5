package org.achci.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.achci.Fixtures;
import org.achci.format.Setup;
import org.achci.method.Contest;
import org.achci.method.Methods;
import org.achci.problem.Cloud;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentTest {
    @TempDir
    Path folder;

    private static Results run(Suite suite, int seeds) {
        return new Experiment(suite, Methods.ACHCI, 1, seeds).run(row -> {}, Progress.NONE);
    }

    @Test
    void thePapersSixtyMatchTheExpectedTours() {
        List<String> csv = Reports.csv(run(Suite.load(Fixtures.data("tsplib"), true, Setup.DEFAULT, Progress.NONE), 1))
                .lines()
                .skip(1)
                .map(line -> line.replaceAll(",\\d+(,[a-z-]+,\\d+,\\d+),.*", "$1"))
                .toList();
        assertThat(Suite.holdsThePapers(Fixtures.data("tsplib"))).isTrue();
        assertThat(csv)
                .hasSize(180)
                .containsExactlyInAnyOrderElementsOf(Fixtures.table(Fixtures.resource("expected/tours.tsv")).stream()
                        .filter(row -> row.get("rule").equals("ratio")
                                && row.get("hull").equals("parents"))
                        .map(row -> String.join(
                                ",",
                                row.get("instance"),
                                row.get("layout"),
                                row.get("nn"),
                                "" + Math.min(Long.parseLong(row.get("ccw")), Long.parseLong(row.get("cw")))))
                        .toList());
    }

    @Test
    void thePublishedTableHasThePapersWinsAndMeans() {
        assertThat(Layout.OF_THE_PAPER.stream()
                        .map(layout -> PublishedTable.ratios(layout).summary()))
                .containsExactly(
                        "wins 58 of 60, mean\u00A0+16.8%",
                        "wins 31 of 60, mean\u00A0−4.3%", "wins 36 of 60, mean\u00A0+0.9%");
    }

    @Test
    void aFolderAZipAndATarOfGzippedFilesGiveTheSameSuite() throws IOException {
        Map<String, byte[]> files = Map.of(
                "eil51.tsp",
                Files.readAllBytes(Path.of("instances/town-60.tsp")),
                "mine.csv",
                Files.readAllBytes(Path.of("instances/bakery-round.csv")),
                "broken.tsp",
                "DIMENSION: x\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION".getBytes(UTF_8),
                "eil51.opt.tour",
                "TOUR_SECTION\n1".getBytes(UTF_8),
                ".hidden",
                new byte[] {0});
        Path plain = Files.createDirectory(folder.resolve("plain"));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("all.zip")));
                TarArchiveOutputStream tar = new TarArchiveOutputStream(
                        new GZIPOutputStream(Files.newOutputStream(folder.resolve("all.tar.gz"))))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Files.write(plain.resolve(file.getKey()), file.getValue());
                zip.putNextEntry(new ZipEntry("inner/" + file.getKey()));
                zip.write(file.getValue());
                ByteArrayOutputStream packed = new ByteArrayOutputStream();
                try (OutputStream out = new GZIPOutputStream(packed)) {
                    out.write(file.getValue());
                }
                TarArchiveEntry entry = new TarArchiveEntry("./" + file.getKey() + ".gz");
                entry.setSize(packed.size());
                tar.putArchiveEntry(entry);
                packed.writeTo(tar);
                tar.closeArchiveEntry();
            }
        }
        for (String name : List.of("plain", "all.zip", "all.tar.gz")) {
            Suite suite = Suite.load(folder.resolve(name), false, Setup.DEFAULT, Progress.NONE);
            assertThat(suite.entries())
                    .as(name)
                    .hasSize(2)
                    .isEqualTo(Suite.load(plain, false, Setup.DEFAULT, Progress.NONE)
                            .entries());
            assertThat(suite.problems())
                    .singleElement()
                    .asString()
                    .contains("broken.tsp", "line 1: the DIMENSION \"x\" is not a number");
            Suite paper = Suite.load(folder.resolve(name), true, Setup.DEFAULT, Progress.NONE);
            assertThat(paper.entries()).extracting(Suite.Entry::name).containsExactly("eil51");
            assertThat(paper.problems())
                    .singleElement()
                    .asString()
                    .startsWith("Missing from the paper's 60: st70, eil76");
        }
    }

    @Test
    void aCapacityDoesNotBindNnAloneWhileAchciIsOverloaded() {
        Instance cloud = Layout.CENTRAL_CHILDREN.apply(Cloud.UNIFORM.generate(21, 1), 1);
        List<Double> ratios = Stream.of(cloud, cloud.withCapacity(1))
                .map(each -> new Suite("one", List.of(new Suite.Entry("cloud", each)), List.of()))
                .map(suite -> new Experiment(suite, Methods.ACHCI, 1, 1).untimed(Progress.NONE))
                .map(results -> results.ratios(Layout.CENTRAL_CHILDREN).meanReduction())
                .toList();
        assertThat(ratios.get(1)).isEqualTo(ratios.get(0));
    }

    @Test
    void theRandomLayoutIsRepeatedOverSeeds() {
        Instance cloud = Cloud.UNIFORM.generate(40, 1);
        Results results = run(new Suite("one", List.of(new Suite.Entry("=a_b", cloud)), List.of()), 2);
        double[] reductions = LongStream.of(1, 2)
                .mapToDouble(seed ->
                        Result.reduction(Contest.of(Layout.RANDOM.apply(cloud, seed), Methods.ACHCI, Progress.NONE)
                                .costRatio()))
                .toArray();
        LayoutResult cell = results.rows().get(0).cell(Layout.RANDOM);
        assertThat(cell.reduction()).isCloseTo((reductions[0] + reductions[1]) / 2, within(1e-9));
        assertThat(cell.spread().orElseThrow())
                .isCloseTo(Math.abs(reductions[0] - reductions[1]) / Math.sqrt(2), within(1e-9));
        assertThat(Reports.csv(results)).hasLineCount(4).contains("\n'=a_b,40,random,");
        assertThat(Reports.seedsCsv(results)).hasLineCount(3);
        assertThat(Reports.markdown(results)).contains("| =a\\_b | 40 |", " ± ");
        assertThat(Reports.latex(results)).contains("=a\\_b & 40 &", "$\\pm$", "\\textbf{-");
    }

    @Test
    void namesStayTextInMarkdownAndLatex() {
        Results results = run(
                new Suite("*all*", List.of(new Suite.Entry("[a]<b>|~&", Cloud.UNIFORM.generate(9, 1))), List.of()), 1);
        assertThat(Reports.markdown(results)).contains("on \\*all\\*,", "| \\[a\\]\\<b\\>\\|\\~\\& |");
        assertThat(Reports.latex(results)).contains("\n{[}a{]}\\textless{}b\\textgreater{}\\textbar{}\\~{}\\& &");
    }
}
