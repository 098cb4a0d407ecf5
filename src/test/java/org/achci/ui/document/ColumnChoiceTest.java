package org.achci.ui.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.achci.format.Hints;
import org.achci.format.Inputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ColumnChoiceTest {
    @TempDir
    Path folder;

    private Path file(String content) throws IOException {
        return Files.writeString(folder.resolve("stops.csv"), content);
    }

    private static String remarkOn(Path file) {
        return ColumnChoice.read(file, Hints.NONE).remark();
    }

    @Test
    void theRemarkLeavesOutTheHeadingsAndAdviceThatACommandPrints() throws IOException {
        Path file = file("a,b\n1,2\n3,4\n");
        assertThat(remarkOn(file))
                .isEqualTo("Line 1: the header names no coordinates: neither x and y, nor lat and lon.");
        assertThatThrownBy(() -> Inputs.instance(file))
                .hasMessageContaining("lat and lon. The headings are \"a\", \"b\"; say what each holds with --columns");
    }

    @Test
    void theRemarkIsWholeWhateverACellSays() throws IOException {
        assertThat(remarkOn(file("x,y\n1,2\n3,4\n5,Oops. The headings are wrong\n")))
                .isEqualTo("Line 4: the coordinate \"Oops. The headings are wrong\" is not a number.");
    }

    @Test
    void theRemarkOnAMissingFileIsTheReasonAndNotThePath() {
        assertThat(remarkOn(folder.resolve("gone.csv"))).isEqualTo("No such file or folder.");
    }

    @Test
    void theRemarkOnATourDoesNotRepeatThePath() throws IOException {
        assertThat(remarkOn(file("TYPE: TOUR\nTOUR_SECTION\n1\n2\n-1\n")))
                .isEqualTo("This is a tour, not an instance.");
    }
}
