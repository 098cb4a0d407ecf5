package org.achci.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command changes a file that is somebody else's, unless it is given --force. */
class ForeignFilesTest {
    /** What people keep under such names. Some of it looks much like our own files. */
    private static final List<String> FOREIGN = List.of(
            "student,grade\nAda,A\n",
            "name,x,y,after\nS,0,0,\nA,10,0,\nB,0,10,A\n",
            "file,cost,feasible,broken,violations,same_as,grade\nada.txt,199,true,0,,cw,A\n",
            "value,cost,nn,feasible\r\n0,1,2,true\r\n",
            "NAME : a.tour\nCOMMENT : Length = 12\nTYPE : TOUR\nDIMENSION : 3\nTOUR_SECTION\n1\n2\n3\n-1\nEOF\n",
            "COMMENT : mine\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 9 0\nACHCI_FORMAT : 1\n",
            "---\nachci-lesson: 1\n---\n# Written by ACHCI Visualizer's users\n",
            "%PDF-1.4\n/Producer (pdfTeX)\n/Title (ACHCI Visualizer)\n%%EOF\n",
            "\\begin{table}\n% written by ACHCI Visualizer\n\\end{table}\n",
            "\u0089PNG\r\n\0\0\u00ff");

    @TempDir
    Path folder;

    /** In a command, IN/ is the folder of inputs and OUT/ the folder that is written to. */
    private Outcome run(String command) {
        return achci(Stream.of(command.split(" ", -1))
                .map(word -> word.startsWith("IN/")
                        ? Fixtures.resource("cases/doubt/" + word.substring(3)).toString()
                        : word.replace("OUT/", folder + "/"))
                .toArray(String[]::new));
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file, ISO_8859_1));
            }
        }
        return contents;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve IN/hex.tsp --tour OUT/a.tour",
                "check IN/hex.tsp IN/right.txt --out OUT/a.csv",
                "convert IN/hex.tsp OUT/a.tsp",
                "convert IN/hex.tsp OUT/a.sop",
                "convert IN/hex.tsp OUT/a.csv",
                "sweep IN/hex.tsp --by reverse --out OUT/a.csv",
                "render IN/hex.tsp OUT/frames --frames --step 1",
                "worksheet OUT/named.pdf --copies 2 --instances OUT/sheets",
                "experiment IN/suite --seeds 2 --out OUT/results"
            })
    void aCommandReplacesItsOwnFilesAndNoOthers(String command) throws IOException {
        assertThat(run(command).exit()).isZero();
        assertThat(run(command).exit()).as("over its own files").isZero();
        List<Path> unnamed = new ArrayList<>(contents().keySet());
        unnamed.remove(folder.resolve("named.pdf"));
        Random random = new Random(command.hashCode());
        for (Path file : unnamed) {
            byte[] own = Files.readAllBytes(file);
            // A lone file gets every foreign text in turn, and each of several gets some at random.
            List<String> texts = unnamed.size() == 1
                    ? FOREIGN
                    : random.ints(2, 0, FOREIGN.size()).mapToObj(FOREIGN::get).toList();
            for (String text : texts) {
                Files.writeString(file, text, ISO_8859_1);
                Map<Path, String> before = contents();
                Outcome refused = run(command);
                assertThat(refused.exit()).as("%s with %s", file, text).isEqualTo(2);
                assertThat(refused.err()).contains(file.getFileName().toString(), "--force");
                assertThat(contents()).isEqualTo(before);
            }
            Files.write(file, own);
        }
        Files.writeString(unnamed.get(0), "mine");
        assertThat(run(command + " --force").exit()).isZero();
        assertThat(contents()).doesNotContainValue("mine");
    }

    @Test
    void ourOwnFileOfAnotherKindIsKept() {
        run("convert IN/hex.tsp OUT/a.tsp");
        run("convert IN/hex.tsp OUT/a.sop");
        run("sweep IN/hex.tsp --by reverse --out OUT/a.csv");
        assertThat(Stream.of(
                        "solve IN/hex.tsp --tour OUT/a.tsp",
                        "solve IN/hex.tsp --tour OUT/a.sop",
                        "convert IN/hex.tsp OUT/a.csv",
                        "check IN/hex.tsp IN/right.txt --out OUT/a.csv"))
                .allSatisfy(command -> assertThat(run(command).err()).contains("--force"));
    }

    @Test
    void aNamedPictureAndAnEmptyFileAreReplaced() throws IOException {
        Files.writeString(folder.resolve("a.svg"), "<svg/>");
        Files.createFile(folder.resolve("tmp.Xq3"));
        assertThat(run("render IN/hex.tsp OUT/a.svg").exit()).isZero();
        assertThat(run("solve IN/hex.tsp --tour OUT/tmp.Xq3").exit()).isZero();
        assertThat(contents().values()).hasSize(2).allMatch(text -> text.length() > 100);
    }
}
