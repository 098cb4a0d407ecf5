package org.achci;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the jar with a temporary folder that cannot be written. Java fixes that folder when it starts. */
class NoTempFolderIT {
    private static final String SMALL = "instances/first-tour.tsp";

    @TempDir
    Path folder;

    /** A folder inside a file, which not even an administrator can create. */
    private Path unwritable;

    @BeforeEach
    void blockAFolder() throws IOException {
        unwritable = Files.createFile(folder.resolve("file")).resolve("folder");
    }

    private Path render(Path temp, Path home, String input, String output, String... options)
            throws IOException, InterruptedException {
        Path file = folder.resolve(output);
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + temp,
                "-Duser.home=" + home));
        command.addAll(List.of("-jar", "target/achci.jar", "render", input, file.toString()));
        command.addAll(List.of(options));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        return file;
    }

    @Test
    void aPictureIsTheSameAsWithATempFolder() throws IOException, InterruptedException {
        assertThat(render(unwritable, folder, SMALL, "without.png"))
                .hasSameBinaryContentAs(render(folder, folder, SMALL, "with.png"));
    }

    @Test
    void aPictureIsDrawnEvenWithoutAHomeFolder() throws IOException, InterruptedException {
        Path picture = render(unwritable, unwritable, SMALL, "picture.png");
        assertThat(ImageIO.read(picture.toFile()).getWidth()).isEqualTo(1920);
    }

    @Test
    void aLongPdfIsWritten() throws IOException, InterruptedException {
        Path pdf = render(unwritable, folder, "instances/villages-150.tsp", "run.pdf", "--frames");
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            assertThat(document.getNumberOfPages()).isGreaterThan(200);
        }
    }
}
