package org.achci;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What target/achci.jar holds. */
class JarIT {
    private static List<String> entries() throws IOException {
        try (JarFile jar = new JarFile("target/achci.jar")) {
            return jar.stream().map(ZipEntry::getName).toList();
        }
    }

    private static byte[] read(String name) throws IOException {
        try (JarFile jar = new JarFile("target/achci.jar")) {
            return jar.getInputStream(jar.getEntry(name)).readAllBytes();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "%s.dll,prism_d3d,win/WinApplication,d3d/D3DPipeline,directwrite/DWFactory",
        "lib%s.so,glassgtk3,gtk/GtkApplication,es2/X11GLFactory,freetype/FTFactory",
        "lib%s.dylib,prism_es2,mac/MacApplication,es2/MacGLFactory,coretext/CTFactory"
    })
    void hasEachSystemsLibrariesAndClasses(String pattern, String own, String glass, String prism, String font)
            throws IOException {
        assertThat(entries())
                .containsAll(
                        Stream.of("glass", "prism_sw", "prism_common", "decora_sse", "javafx_font", "javafx_iio", own)
                                .map(name -> pattern.replace("%s", name))
                                .toList())
                .contains(
                        "com/sun/glass/ui/" + glass + ".class",
                        "com/sun/prism/" + prism + ".class",
                        "com/sun/javafx/font/" + font + ".class");
    }

    @Test
    void theLibrariesAreForTheRightProcessors() throws IOException {
        java.nio.ByteBuffer windows =
                java.nio.ByteBuffer.wrap(read("glass.dll")).order(java.nio.ByteOrder.LITTLE_ENDIAN);
        assertThat(windows.getShort(windows.getInt(0x3C) + 4)).as("PE: x64").isEqualTo((short) 0x8664);
        assertThat(read("libglass.so")[18]).as("ELF: x64").isEqualTo((byte) 0x3E);
        assertThat(Arrays.copyOfRange(read("libglass.dylib"), 4, 8))
                .as("Mach-O: arm64")
                .containsExactly(0x0C, 0, 0, 1);
    }

    @Test
    void everyLibraryIsListedAndNoticesAreCarried() throws IOException {
        List<String> listed = new String(read("META-INF/licences/libraries.tsv"), UTF_8)
                .lines()
                .skip(1)
                .flatMap(line -> Stream.of(line.split("\t", -1)[4].split(" ", -1)))
                .toList();
        assertThat(entries().stream()
                        .filter(name -> name.endsWith(".class")
                                && !name.startsWith("org/achci/")
                                && !name.startsWith("META-INF/"))
                        .filter(name -> listed.stream().noneMatch(name::startsWith))
                        .map(name -> name.replaceFirst("/[^/]*$", ""))
                        .distinct())
                .isEmpty();
        assertThat(entries())
                .contains("META-INF/licences/LGPL-2.1.txt", "META-INF/licences/Classpath-exception.txt")
                .anyMatch(name -> name.matches("META-INF/licences/pdfbox-.*/NOTICE"));
    }
}
