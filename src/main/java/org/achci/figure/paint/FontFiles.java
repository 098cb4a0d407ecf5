package org.achci.figure.paint;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.achci.format.text.SafeFile;
import org.achci.problem.InputException;

/** The font files in the jar. This class does not initialise Java2D, so JavaFX can use it at the start. */
public final class FontFiles {
    public static final URL REGULAR = inter("Inter-Regular.otf");
    public static final URL BOLD = inter("Inter-Bold.otf");
    public static final URL ITALIC = inter("Inter-Italic.otf");
    public static final URL BOLD_ITALIC = inter("Inter-BoldItalic.otf");

    private FontFiles() {}

    /**
     * Copies a font into the user's home, and returns the copy if that could be written. Java2D and JavaFX load a font
     * only from a file. They unpack one into the temporary folder themselves, so this is for when that is full or
     * read-only.
     */
    public static Optional<Path> copyToHome(URL font) {
        Path folder = Path.of(System.getProperty("user.home"), ".achci", "fonts");
        Path copy = folder.resolve(font.getPath().substring(font.getPath().lastIndexOf('/') + 1));
        try {
            // A copy is complete or absent. It is not written again, as Windows refuses to replace a font in use.
            if (!Files.isRegularFile(copy)) {
                SafeFile.createFolder(folder);
                SafeFile.write(copy, out -> {
                    try (InputStream in = font.openStream()) {
                        in.transferTo(out);
                    }
                });
            }
            return Optional.of(copy);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static URL inter(String name) {
        return requireNonNull(FontFiles.class.getResource("/com/formdev/flatlaf/fonts/inter/" + name));
    }
}
