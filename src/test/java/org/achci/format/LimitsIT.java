package org.achci.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.achci.problem.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Integration tests run in a heap of 256 MB, so a reader that allocated before it refused would fail here. */
class LimitsIT {
    @TempDir
    Path folder;

    private static byte[] megabytes(int count) throws IOException {
        byte[] one = Texts.gzip("1 1 1 1\n".repeat(1 << 17).getBytes(UTF_8));
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        for (int i = 0; i < count; i++) {
            members.write(one);
        }
        return members.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/", "id x y/", ""})
    void takesTheMostNodesAndRefusesOneMore(String header) {
        String rows = IntStream.rangeClosed(1, 200_000)
                .mapToObj(i -> i + " " + i + " 0/")
                .collect(joining());
        assertThat(Texts.instance(header + rows).size()).isEqualTo(200_000);
        assertThatThrownBy(() -> Texts.read(header + rows + "0 0 0")).hasMessageContaining("limit of 200,000");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "DIMENSION: 2000000000/EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/1 0 0 # limit of 200,000",
                "DIMENSION: 5001/EDGE_WEIGHT_FORMAT: FULL_MATRIX/EDGE_WEIGHT_SECTION/0 # limit of 5,000",
                "DIMENSION: 5000/EDGE_WEIGHT_FORMAT: FULL_MATRIX/EDGE_WEIGHT_SECTION/0 # but here are 1",
                "999999999/1 0 0/2 1 1 0 3 # limit of 200,000"
            })
    void neverAllocatesOnTheWordOfAHeader(String text, String message) {
        assertThatThrownBy(() -> Texts.read(text)).hasMessageContaining(message);
    }

    @Test
    void refusesAFileThatUnpacksPastTheLimit() {
        assertThatThrownBy(() -> Texts.read(megabytes(257))).hasMessageContaining("limit of 256 MB");
    }

    @Test
    void refusesAnArchivePastEitherLimitBeforeReadingAnyEntry() throws IOException {
        FolderOrArchive.Visitor never = (name, content) -> {
            throw new AssertionError(name);
        };
        Path many = zip("many.zip", 2_001, new byte[0]);
        assertThatThrownBy(() -> FolderOrArchive.visit(many, never)).hasMessageContaining("limit of 2,000");
        Path large = zip("large.zip", 5, megabytes(205));
        assertThatThrownBy(() -> FolderOrArchive.visit(large, never)).hasMessageContaining("limit of 1 GB");
    }

    @ParameterizedTest
    @CsvSource({"'1,',1", "'1 ',1", "'1,',60", "x,60", "'\"\n',60"})
    void refusesAnEnormousRowWhereverItStands(String piece, int rowsBefore) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        String separator = piece.contains(" ") ? " " : ",";
        file.write(Texts.gzip(
                ("x" + separator + "y\n" + ("1" + separator + "2\n").repeat(rowsBefore) + piece).getBytes(UTF_8)));
        byte[] megabyte = Texts.gzip(piece.replace('"', 'a').repeat(1 << 19).getBytes(UTF_8));
        for (int i = 0; i < 200; i++) {
            file.write(megabyte);
        }
        assertThatThrownBy(() -> Texts.read(file.toByteArray())).hasMessageContaining("limit of 1,000,000 characters");
    }

    @Test
    void aTsplibMatrixMayStillStandOnOneLine() {
        Instance instance = Texts.instance("DIMENSION: 600/EDGE_WEIGHT_FORMAT: FULL_MATRIX/EDGE_WEIGHT_SECTION "
                + "12345 ".repeat(360_000) + "/DISPLAY_DATA_SECTION/"
                + IntStream.rangeClosed(1, 600).mapToObj(i -> i + " 0 " + i).collect(joining("/")));
        assertThat(IntStream.range(0, 360_000).filter(at -> at % 601 > 0))
                .allMatch(at -> instance.geometry().between(at / 600, at % 600) == 12345);
    }

    @ParameterizedTest
    @CsvSource({"<row></row>,limit of 256 MB", "<c/>,limit of 2 MB"})
    void refusesAWorkbookBeforeItIsParsed(String piece, String limit) throws IOException {
        String megabyte = piece.repeat((1 << 20) / piece.length());
        byte[] workbook = Workbooks.of(List.of(out -> {
            out.write("<row>");
            for (int i = 0; i < 260; i++) {
                out.write(megabyte);
            }
        }));
        assertThatThrownBy(() -> Texts.read(workbook)).hasMessageContaining(limit);
    }

    @Test
    void refusesASpreadsheetsMatrixByItsHeader() {
        String names = IntStream.range(0, 5_001).mapToObj(i -> ",n" + i).collect(joining());
        assertThatThrownBy(() -> Texts.read(names + "/n0,0,1/n1,1,0")).hasMessageContaining("limit of 5,000");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", " ", "\t"})
    void refusesABareMatrixByTheLimitForAMatrix(String separator) {
        String rows = IntStream.range(0, 41)
                .mapToObj(from -> IntStream.range(0, 5_001)
                        .mapToObj(to -> from == to ? "0" : "7")
                        .collect(joining(separator)))
                .collect(joining("/"));
        assertThatThrownBy(() -> Texts.read(rows)).hasMessageContaining("limit of 5,000");
    }

    @Test
    void refusesAListOfMoreNodesThanATourCanHave() {
        String rows = IntStream.range(0, 200_004).mapToObj(Integer::toString).collect(joining("/"));
        assertThatThrownBy(() -> Texts.read(rows)).hasMessageContaining("limit of 200,000");
    }

    @Test
    void unknownKeysAreReadUpToTheirLimit() {
        String points = "EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/1 0 0/2 3 4";
        assertThat(Texts.instance(keys(998, "1") + points).size()).isEqualTo(2);
        assertThatThrownBy(() -> Texts.read(keys(999, "1") + points)).hasMessageContaining("limit of 1,000");
        assertThatThrownBy(() -> Texts.read(keys(1_001, "on"))).hasMessageContaining("limit of 1,000");
        assertThat(Texts.instance(keys(1_001, "3 4")).size()).as("named points").isEqualTo(1_001);
    }

    private static String keys(int count, String value) {
        return IntStream.range(0, count)
                .mapToObj(key -> "KEY" + key + ": " + value + "/")
                .collect(joining());
    }

    @Test
    void aDamagedEntryOfAZipIsNotUsed() throws IOException {
        Path zip = folder.resolve("suite.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.setLevel(0);
            out.putNextEntry(new ZipEntry("a.csv"));
            out.write("x,y\n1,2\n777,4\n".getBytes(UTF_8));
        }
        Files.writeString(
                zip,
                Files.readString(zip, StandardCharsets.ISO_8859_1).replace("777", "778"),
                StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> FolderOrArchive.visit(
                        zip, (name, content) -> assertThat(content.get()).isNull()))
                .hasMessageContaining("a.csv: the packed data is damaged");
    }

    private Path zip(String name, int entries, byte[] content) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (int i = 0; i < entries; i++) {
                out.putNextEntry(new ZipEntry(i + ".tsp"));
                out.write(content);
            }
        }
        return folder.resolve(name);
    }
}
