package org.achci.figure.paint;

import static java.util.Objects.requireNonNull;

import java.net.URL;

/** The font files in the jar. This class does not initialise Java2D, so JavaFX can use it at the start. */
public enum FontFile {
    REGULAR("Inter-Regular.otf"),
    BOLD("Inter-Bold.otf"),
    ITALIC("Inter-Italic.otf"),
    BOLD_ITALIC("Inter-BoldItalic.otf");

    private final String fileName;

    FontFile(String fileName) {
        this.fileName = fileName;
    }

    public URL url() {
        return requireNonNull(FontFile.class.getResource("/com/formdev/flatlaf/fonts/inter/" + fileName));
    }
}
