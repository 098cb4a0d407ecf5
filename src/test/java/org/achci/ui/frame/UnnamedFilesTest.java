package org.achci.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The window asks about each file that its file dialog has not named. */
class UnnamedFilesTest extends ModelFixture {
    private final List<String> asked = new ArrayList<>();
    private boolean agrees;
    private String typed;

    @Override
    public Optional<Path> save(String title, Optional<Path> start, String name, String ending) {
        return Optional.of(folder.resolve(typed));
    }

    @Override
    public boolean confirm(String question, String consequence, String action) {
        asked.add(question);
        return agrees;
    }

    @Test
    void aWorksheetsKeyIsAskedAboutEvenIfTheSheetIsThereToo() throws IOException {
        Path sheet = Files.writeString(folder.resolve("exam.pdf"), "mine");
        Path key = Files.writeString(folder.resolve("exam-key.pdf"), "mine");
        typed = "exam.pdf";
        export(Export.WORKSHEET);
        assertThat(asked).containsExactly("Replace exam-key.pdf?");
        assertThat(List.of(sheet, key)).allSatisfy(file -> assertThat(file).hasContent("mine"));
        agrees = true;
        export(Export.WORKSHEET);
        assertThat(key).binaryContent().startsWith('%', 'P', 'D', 'F');
    }

    @Test
    void soIsANameThatGetsItsEndingAfterTheDialog() throws IOException {
        Path grades = Files.writeString(folder.resolve("grades.csv"), "mine");
        typed = "grades";
        export(Export.INSTANCE_CSV);
        assertThat(asked).containsExactly("Replace grades.csv?");
        assertThat(grades).hasContent("mine");
    }
}
