package org.achci.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.achci.Fixtures;
import org.achci.figure.paint.Palette;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The PDFs, as Poppler reads them. */
class PdfTest {
    @TempDir
    Path folder;

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    private static String run(String program, String... arguments) throws Exception {
        Process process = new ProcessBuilder(
                        Stream.concat(Stream.of(Fixtures.program(program).getPath()), Stream.of(arguments))
                                .toList())
                .start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
        return out;
    }

    private List<String> pages(String name) throws Exception {
        return Stream.of(run("pdftotext", "-raw", "-enc", "UTF-8", file(name), "-")
                        .split("\f", -1))
                .filter(page -> !page.isBlank())
                .toList();
    }

    @Test
    void eachStepIsAPageOfVectorsAndRealText() throws Exception {
        Files.writeString(
                folder.resolve("odd.csv"), "name,x,y,after\nD,0,0\n東京,40,0\nŁódź,40,30\n(a\\b,0,30\nC,20,1,Łódź\n");
        assertThat(achci("render", file("odd.csv"), file("run.pdf"), "--frames", "--order")
                        .exit())
                .isZero();
        List<String> pages = pages("run.pdf");
        assertThat(pages).hasSize(7);
        assertThat(pages.get(3)).contains("東京", "Łódź", "(a\\b", "Insert C", "so its valid segment starts there");
        assertThat(run("pdfimages", "-list", file("run.pdf")).lines())
                .as("only its heading")
                .hasSize(2);
        achci("render", file("odd.csv"), file("both.pdf"), "--view", "compare");
        assertThat(pages("both.pdf")).singleElement().asString().contains("Nearest neighbour");
        run("pdftoppm", "-png", "-r", "72", "-f", "4", "-singlefile", file("run.pdf"), file("page"));
        assertThat(ImageIO.read(new File(file("page.png"))).getRGB(0, 0, 1280, 720, null, 0, 1280))
                .contains(Palette.LIGHT.band().getRGB());
    }

    @Test
    void eachSheetWorkedFromItsPrintGivesTheKey() throws Exception {
        assertThat(achci("worksheet", file("class.pdf"), "--seed", "5", "--copies", "30")
                        .exit())
                .isZero();
        List<String> sheets = pages("class.pdf");
        List<String> keys = pages("class-key.pdf");
        assertThat(sheets.stream().map(sheet -> new Student(sheet).places))
                .hasSize(30)
                .doesNotHaveDuplicates();
        for (int copy = 0; copy < 30; copy++) {
            Student student = new Student(sheets.get(copy));
            List<String> answers = student.answers();
            assertThat(keys.get(copy).lines()).containsSubsequence(answers);
            assertThat(sheets.get(copy).lines()).doesNotContainAnyElementsOf(answers);
            assertThat(student.ties).isZero();
            assertThat(answers).anyMatch(line -> line.contains("→"));
        }
        run("pdftoppm", "-png", "-r", "40", "-singlefile", file("class-key.pdf"), file("page"));
        BufferedImage page = ImageIO.read(new File(file("page.png")));
        assertThat(page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth()))
                .matches(
                        pixels -> IntStream.of(pixels).allMatch(rgb -> (rgb & 0xFFFFFF) == (rgb & 0xFF) * 0x010101),
                        "grey");
    }

    @Test
    void aFileMakesASheetUnlessItIsTooLarge() throws Exception {
        assertThat(achci("worksheet", "instances/first-tour.tsp", file("one.pdf"))
                        .exit())
                .isZero();
        assertThat(pages("one-key.pdf").get(0).lines())
                .containsSubsequence(new Student(pages("one.pdf").get(0)).answers());
        assertThat(achci("worksheet", "instances/town-60.tsp", file("no.pdf")).err())
                .contains("the limit for a worksheet is 15");
        assertThat(folder.resolve("no.pdf")).doesNotExist();
    }
}
