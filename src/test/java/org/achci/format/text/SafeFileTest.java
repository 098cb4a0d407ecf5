package org.achci.format.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SafeFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aSecondSaveWorksOnANetworkShare(NetworkShare.Quirk quirk) {
        Path file = new NetworkShare(quirk).path(folder.resolve("work.tsp"));
        SafeFile.writeText(file, out -> out.write("first"));
        SafeFile.writeText(file, out -> out.write("second"));
        assertThat(folder.resolve("work.tsp")).hasContent("second");
        assertThat(folder.toFile().list()).containsExactly("work.tsp");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPrivateFileStaysPrivateAndALinkToItSurvives() throws IOException {
        Path file = Files.writeString(folder.resolve("marks.csv"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
        SafeFile.writeText(link, out -> out.write("new"));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }
}
