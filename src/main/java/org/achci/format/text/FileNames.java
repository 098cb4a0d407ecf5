package org.achci.format.text;

import java.nio.file.Path;
import java.util.Locale;

/** Splits a file's name into its parts. */
public final class FileNames {
    private FileNames() {}

    /** Returns the name without its folder, its extension, and any ".gz" after that. */
    public static String stem(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
                .replaceFirst("(?i)\\.gz\\z", "");
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** Returns the extension in lower case and without the dot, or an empty string if there is none. */
    public static String ending(Path path) {
        String name = name(path);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    public static String name(Path path) {
        return String.valueOf(path.getFileName());
    }
}
