package org.achci.ui.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.achci.format.Hints;
import org.achci.format.Reading;
import org.achci.format.text.FileNames;

/**
 * The file that an instance or a lesson was read from, or last saved to.
 *
 * @param own whether it is in our own format, so that Save may write it without asking for a name
 * @param stamp what {@link #stampOf} gave when the file was read or written
 * @param unchecked the rules that it states and the instance lacks
 */
public record Origin(Path path, Hints hints, boolean own, String stamp, List<String> unchecked) {
    public static Origin ofOwnFile(Path path, String stamp) {
        return new Origin(path, Hints.NONE, true, stamp, List.of());
    }

    /** A lesson in the jar, which cannot be written. Its path is the name of a {@link BundledLesson}. */
    public static Origin ofBundled(String name) {
        return new Origin(Path.of(name), Hints.NONE, false, "", List.of());
    }

    /** Describes a file that has been read. The stamp must be from before the reading, so that no later change is missed. */
    public static Origin of(Path path, Hints hints, String stamp, Reading reading) {
        return new Origin(
                path, hints, reading.ownFormat() && FileNames.ending(path).equals("tsp"), stamp, reading.unchecked());
    }

    /** Returns a text that changes whenever the file is written, or an empty one if there is no such file. */
    public static String stampOf(Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            // Some file systems keep times only to two seconds. A save makes a new file, which has another key.
            return file.lastModifiedTime() + " " + file.size() + " " + file.fileKey();
        } catch (IOException e) {
            return "";
        }
    }

    /** Whether another window or program has written the file since. */
    boolean changedElsewhere() {
        String now = stampOf(path);
        return !now.isEmpty() && !now.equals(stamp);
    }
}
