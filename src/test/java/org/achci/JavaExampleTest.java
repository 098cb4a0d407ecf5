package org.achci;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.achci.format.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the program in docs/development.md with the Java launcher, as that page tells its reader to. */
class JavaExampleTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("## Calling the solver from Java.*?```java\\R(.*?)```", Pattern.DOTALL);

    @Test
    void theDocumentedProgramPrintsTheCostAndTheTour(@TempDir Path folder) throws IOException, InterruptedException {
        Matcher example = EXAMPLE.matcher(Files.readString(Path.of("docs/development.md")));
        assertThat(example.find()).as("the page has the example").isTrue();
        Path source = Files.writeString(folder.resolve("Solve.java"), example.group(1));
        Path instance = folder.resolve("rectangle.tsp");
        Outputs.write(instance, Fixtures.rectangle());
        Path errors = folder.resolve("errors.txt");

        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString(),
                        instance.toString())
                .redirectError(errors.toFile())
                .start();
        String output = new String(java.getInputStream().readAllBytes(), UTF_8);

        assertThat(java.waitFor()).as(Files.readString(errors)).isZero();
        assertThat(output.lines()).containsExactly("140.0", "[1, 4, 3, 2, 5]");
    }
}
