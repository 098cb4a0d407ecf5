package org.achci.lesson.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.achci.format.Inputs;
import org.achci.format.Reading;
import org.achci.lesson.Lesson;
import org.achci.lesson.LessonScene;
import org.achci.solve.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A file that a release has saved or shipped opens, whole, in every later one. */
class SavedSamplesTest {
    static List<Path> lessons() throws IOException {
        return samples(".md");
    }

    static List<Path> instances() throws IOException {
        return samples(".tsp");
    }

    private static List<Path> samples(String ending) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/saved"))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void aLessonHasEverySceneAndGoalAndLosesNoLineWhenSaved(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        Lesson lesson = LessonFile.read(file, Progress.NONE);

        assertThat(lesson.scenes())
                .extracting(scene -> "## " + scene.heading())
                .isEqualTo(lines.stream().filter(line -> line.startsWith("## ")).toList());
        assertThat(lesson.scenes().stream().map(LessonScene::spec).flatMap(spec -> spec.goal().stream()))
                .hasSameSizeAs(
                        lines.stream().filter(line -> line.startsWith("goal:")).toList());
        assertThat(LessonFile.text(lesson).lines()).containsAll(lines);
    }

    @ParameterizedTest
    @MethodSource("instances")
    void anInstanceHasEveryNodeAndRule(Path file) throws IOException {
        Reading reading = Inputs.instance(file);

        assertThat(reading.ownFormat()).isTrue();
        assertThat(reading.unchecked()).isEmpty();
        assertThat(Files.readString(file))
                .containsPattern("DIMENSION\\s*:\\s*" + reading.instance().size() + "\\b");
    }
}
