package org.achci.format.text;

import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;

/** Splits a file's name into its parts, and sorts names. */
public final class FileNames {
    /** The order of a file manager: letter case is ignored, and "sheet-2" comes before "sheet-10". */
    public static final Comparator<String> NATURAL_ORDER =
            Comparator.comparing(FileNames::sortKey).thenComparing(Comparator.naturalOrder());

    private static final Pattern NUMBER = Pattern.compile("0*(\\d+)");

    private FileNames() {}

    /** Puts each number's length before it, and makes a separator sort first, so that a folder's files stay together. */
    private static String sortKey(String name) {
        return NUMBER.matcher(name.toLowerCase(Locale.ROOT).replace(File.separatorChar, '\0'))
                .replaceAll(number ->
                        String.format(Locale.ROOT, "%03d%s", number.group(1).length(), number.group(1)));
    }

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
