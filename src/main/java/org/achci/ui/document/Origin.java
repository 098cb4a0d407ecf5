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
 * The file that an instance was read from, or last saved to.
 *
 * @param own whether it is in our own format, so that Save may write it without asking for a name
 * @param stamp what {@link #stampOf} gave when the file was read or written
 * @param unchecked the rules that it states and the instance lacks
 */
public record Origin(Path path, Hints hints, boolean own, String stamp, List<String> unchecked) {
    public Origin(Path path, Hints hints, boolean own, String stamp) {
        this(path, hints, own, stamp, List.of());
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

    /** Whether the file may be written. If another window or program has written it meanwhile, the user is asked. */
    public boolean mayBeReplaced(Dialogs dialogs) {
        String now = stampOf(path);
        return now.isEmpty()
                || now.equals(stamp)
                || dialogs.confirm(
                        "Replace the changes that were made to " + FileNames.name(path) + " elsewhere?",
                        "Another window or program has written the file since you opened or saved it. To keep both,"
                                + " cancel, and use Save as.",
                        "Replace");
    }
}
