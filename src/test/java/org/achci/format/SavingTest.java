package org.achci.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.format.text.SafeFile;
import org.achci.problem.Cargo;
import org.achci.problem.Cloud;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Matrix;
import org.achci.problem.Metric;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.solve.Achci;
import org.achci.solve.Method;
import org.achci.solve.Optimum;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavingTest {
    @TempDir
    Path folder;

    private Instance reopened(Instance instance, String name) {
        Outputs.write(folder.resolve(name), instance);
        return Inputs.instance(folder.resolve(name)).instance();
    }

    private static Result solved(Instance instance) {
        return Achci.solve(instance, Method.PAPER, Progress.NONE).result();
    }

    @Test
    void whateverIsSavedOpensEqualAndSolvesToTheSameTour() {
        List<String> odd =
                List.of("EOF", "-1", "North  Gate", "NAME : x", "=1+1", "Ünï 東京", "007", "a,\"b\"", "7", "+0");
        for (int seed = 0; seed < 200; seed++) {
            Instance plain = Fixtures.random(seed, 10);
            Instance instance = seed % 2 == 0
                    ? plain
                    : new Instance(
                            "a name: with EOF",
                            odd.subList(0, plain.size()),
                            plain.geometry(),
                            plain.precedence(),
                            plain.depot(),
                            plain.end(),
                            true,
                            true);
            Instance again = reopened(instance, "saved.tsp");
            assertThat(again).as("seed %d", seed).isEqualTo(instance);
            assertThat(solved(Layout.defaultFor(again).apply(again, 1))).isEqualTo(solved(instance));

            TourFile.write(
                    folder.resolve("t.tour"),
                    instance,
                    Setup.DEFAULT,
                    solved(instance).tour());
            assertThat(Fixtures.tourFile(folder.resolve("t.tour"))
                            .resolve(instance)
                            .tour())
                    .isEqualTo(solved(instance).tour());
        }
    }

    @Test
    void soDoTheExamplesAndAPlainCloud() {
        Stream.concat(
                        Examples.FILES.stream().map(file -> Examples.open(file).instance()),
                        Stream.of(Cloud.GRID.generate(9, 1)))
                .forEach(instance -> assertThat(reopened(instance, "saved.tsp")).isEqualTo(instance));
    }

    @Test
    void filesOfFormatVersionOneStillOpenWhole() {
        Instance places =
                Inputs.instance(Fixtures.resource("saved/v1/places.tsp")).instance();
        assertThat(places)
                .isEqualTo(Instance.cloud(
                                "places",
                                List.of("Hauptbahnhof", "Café am See", "-1"),
                                Coordinates.of(
                                        Metric.GREAT_CIRCLE,
                                        List.of(
                                                new Point(11.558, 48.14),
                                                new Point(11.3, 47.9),
                                                new Point(11.786, 48.3538))))
                        .constrainedBy(0, Fixtures.arcs(2, 1)));

        Instance first =
                Inputs.instance(Fixtures.resource("saved/v1/first-tour.tsp")).instance();
        assertThat(List.of(first.size(), first.precedence().arcCount(), first.label(first.depot())))
                .isEqualTo(List.of(13, 6, "F"));
        assertThat(first.geometry().between(0, 1)).isEqualTo(Math.sqrt(37 * 37 + 34 * 34));

        Instance path = Inputs.instance(Fixtures.resource("saved/v1/path.tsp")).instance();
        assertThat(List.of(path.end(), path.precedence().arcCount(), ((Matrix) path.geometry()).approximate()))
                .isEqualTo(List.of(6, 3, true));
        assertThat(path.cost(Tour.of(0, 1, 2, 3, 4, 5, 6))).isEqualTo(454);
    }

    @Test
    void aSopExportHasTheSameOptimum() {
        for (int seed = 0; seed < 100; seed++) {
            Instance instance = Fixtures.random(seed, 8);
            Instance exported = reopened(instance, "out.sop");
            assertThat(exported.size()).isEqualTo(instance.size() + (instance.open() ? 0 : 1));
            assertThat(exported.precedence().arcCount())
                    .isEqualTo(instance.precedence().arcCount());
            assertThat(Optimum.solve(exported, Progress.NONE).cost())
                    .as("seed %d", seed)
                    .isCloseTo(
                            Optimum.solve(instance, Progress.NONE).cost(),
                            within(1e-4 * Optimum.solve(instance, Progress.NONE).cost() + 0.01));
        }
    }

    @Test
    void aSopHasWholeCostsAndAPlaceholderAboveEveryPathIfThatFits() throws IOException {
        Instance exported = reopened(Fixtures.points(0, 0, 0.5, 0, 70_000, 0), "out.sop");
        assertThat(Files.readAllLines(folder.resolve("out.sop")))
                .anyMatch(line -> line.startsWith("COMMENT: The costs are multiplied by 10, and rounded."))
                .contains("0 5 700000 2099999");
        assertThat(exported.geometry().between(0, 2)).isEqualTo(70_000);
    }

    @Test
    void noWeightOfASopIsTooLargeForLkh() throws IOException {
        Random random = new Random(1);
        for (double width : new double[] {0.01, 1, 1_000, 100_000, 5e6, 3e9}) {
            Instance cloud = Fixtures.points(random.doubles(300, 0, width).toArray());
            Instance exported = reopened(cloud.withRounding(width > 1_000), "out.sop");
            assertThat(Files.readAllLines(folder.resolve("out.sop")).stream()
                            .filter(line -> line.matches("[-\\d ]+"))
                            .flatMap(line -> Arrays.stream(line.strip().split(" +")))
                            .mapToLong(Long::parseLong)
                            .max()
                            .orElseThrow())
                    .isBetween(1_000_000L, 10_737_418L);
            assertThat(exported.geometry().between(1, 2))
                    .isCloseTo(cloud.geometry().between(1, 2), within(1e-4 * width));
        }
    }

    @Test
    void aSopIsRefusedIfItsLimitWouldRoundTheShortEdgesAway() {
        Instance farApart = Fixtures.points(0, 0, 3, 0, 0, 4, 1e9, 0);
        assertThatThrownBy(() -> Outputs.write(folder.resolve("out.sop"), farApart))
                .hasMessageContaining("10,737,418");
        assertThat(folder.resolve("out.sop")).doesNotExist();
    }

    @Test
    @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
    void savingThroughALinkKeepsTheLinkAndThePermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("work.tsp"), "old");
        var permissions = java.nio.file.attribute.PosixFilePermissions.fromString("rw-r-----");
        Files.setPosixFilePermissions(file, permissions);
        Path link = Files.createSymbolicLink(folder.resolve("link.tsp"), file);
        Outputs.write(link, Fixtures.rectangle());
        assertThat(link).isSymbolicLink();
        assertThat(Inputs.instance(file).instance()).isEqualTo(Fixtures.rectangle());
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(permissions);
    }

    @Test
    void aFileWithoutPermissionToWriteStays() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("work.tsp"), "old");
        assumeTrue(file.toFile().setReadOnly());
        if (Files.isWritable(file)) {
            // Root may write anything, so a process that has given up that right makes the attempt.
            Process attempt = new ProcessBuilder(
                            Fixtures.program("setpriv").getPath(),
                            "--bounding-set=-dac_override",
                            "--inh-caps=-dac_override",
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            RefusedSave.class.getName(),
                            file.toString())
                    .redirectErrorStream(true)
                    .start();
            String said = new String(attempt.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(attempt.waitFor()).as(said).isZero();
        } else {
            RefusedSave.main(file.toString());
        }
        assertThat(file).hasContent("old");
    }

    static final class RefusedSave {
        private RefusedSave() {}

        public static void main(String... file) {
            assertThatThrownBy(() -> Outputs.write(Path.of(file[0]), Fixtures.rectangle()))
                    .hasMessageEndingWith("permission denied");
        }
    }

    @Test
    void aLabelNeverBecomesAFormula() throws IOException {
        Instance instance = Instance.cloud(
                        "out",
                        List.of("=SUM(A1)", "+1", "'-1", "@é, \"x\"", "#5"),
                        Fixtures.rectangle().geometry())
                .constrainedBy(0, Fixtures.arcs(1, 2, 3, 2));
        assertThat(reopened(instance, "out.csv")).isEqualTo(instance);
        assertThat(Files.readAllLines(folder.resolve("out.csv")).get(1)).isEqualTo("'=SUM(A1),0,0,");
    }

    @Test
    void aTableSaysWhatItCannotHold() {
        assertThat(Outputs.write(
                        folder.resolve("a.csv"), Examples.open(Examples.OPENING).instance()))
                .singleElement()
                .asString()
                .contains("without EUC_2D's rounding");
        for (String name : List.of("att.tsp", "geo-negative.tsp", "doubt/blocks.tsp")) {
            Instance other = Inputs.instance(Fixtures.resource("cases/" + name)).instance();
            assertThatThrownBy(() -> Outputs.write(folder.resolve("c.csv"), other))
                    .hasMessageContaining("cannot hold the metric");
        }
        assertThatThrownBy(() -> Outputs.write(
                        folder.resolve("b.csv"), Examples.open("paint-shop.sop").instance()))
                .hasMessageContaining("use .tsp or .sop");
    }

    @Test
    void aFailedSaveLeavesTheOldFileWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("work.tsp"), "old");
        assertThatThrownBy(() -> SafeFile.writeText(file, out -> {
                    out.write("new".repeat(100_000));
                    throw new IOException("No space left on device");
                }))
                .hasMessage("cannot write " + file + ": No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("work.tsp");
    }

    @Test
    void filesOfFormatVersionTwoOpenWholeAndOnlyCargoMakesOne() throws IOException {
        Instance seats =
                Inputs.instance(Fixtures.resource("saved/v2/seats.tsp")).instance();
        assertThat(seats.labels()).containsExactly("Yard", "Mill", "Shop", "Farm", "Café");
        assertThat(seats.cargo()).isEqualTo(new Cargo(Map.of(1, 2.5), 3));
        assertThat(Inputs.instance(Fixtures.resource("saved/v2/loads.tsp")).instance())
                .isEqualTo(seats.withCapacity(Cargo.NO_CAPACITY));
        Instance unlimited = seats.withCapacity(Cargo.NO_CAPACITY);
        assertThat(reopened(unlimited, "seats.csv")).isEqualTo(unlimited);
        for (String name : List.of("seats.csv", "seats.sop")) {
            assertThatThrownBy(() -> reopened(seats, name)).hasMessageContaining("--capacity none");
        }
        IntStream.range(0, 60)
                .mapToObj(seed -> Fixtures.loaded(seed, 9))
                .forEach(instance -> assertThat(reopened(instance, "a.tsp")).isEqualTo(instance));
        assertThat(Files.readAllLines(folder.resolve("a.tsp"))).contains("ACHCI_FORMAT : 2");
        reopened(seats.withCargo(Cargo.NONE), "a.tsp");
        assertThat(Files.readAllLines(folder.resolve("a.tsp"))).contains("ACHCI_FORMAT : 2");
    }

    @Test
    void ifTheLastOfSeveralFilesCannotBeWrittenNoneIs() throws IOException {
        Path kept = Files.writeString(folder.resolve("kept"), "old");
        Path last = folder.resolve("last");
        Map<Path, SafeFile.Body<OutputStream>> files = new LinkedHashMap<>();
        files.put(kept, out -> out.write(1));
        files.put(folder.resolve("added"), out -> out.write(2));
        files.put(last, out -> {
            throw new IOException("No space left on device");
        });
        assertThatThrownBy(() -> SafeFile.writeAll(files)).hasMessageStartingWith("cannot write " + last);
        assertThat(kept).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("kept");
    }
}
