package org.achci.format.text;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import org.junit.jupiter.api.Test;

class FileErrorsTest {
    private static void failWith(IOException failure) {
        FileErrors.naming("cannot write run.pdf", () -> {
            throw failure;
        });
    }

    /** This is what Windows throws for a move onto a file that a viewer has open. */
    @Test
    void aRefusedReplacementPointsToTheProgramThatHasTheFileOpen() {
        assertThatThrownBy(() -> failWith(new AccessDeniedException(".achci-1.tmp", "run.pdf", null)))
                .hasMessage(
                        "cannot write run.pdf: it cannot be replaced; if another program has it open, close it there");
    }

    @Test
    void aFileThatMayNotBeWrittenIsAMatterOfPermission() {
        assertThatThrownBy(() -> failWith(new AccessDeniedException("run.pdf")))
                .hasMessage("cannot write run.pdf: permission denied");
    }
}
