package org.achci.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.achci.format.text.ByteSource;
import org.achci.format.text.FileErrors;
import org.achci.format.text.FileException;
import org.achci.format.text.Line;
import org.achci.format.text.Parsed;
import org.achci.format.text.TextFile;
import org.achci.problem.InputException;
import org.achci.problem.Instance;

/**
 * A file to be marked, before it is read as a tour.
 *
 * @param name its name in a list of marks
 * @param path the file, or the archive that holds it
 */
public record HandInFile(String name, Path path, ByteSource bytes) {
    /** A file that is no tour of the instance gets an error, so that it does not stop the others. */
    public HandIn read(Instance instance) {
        try {
            return HandIn.read(this, instance);
        } catch (InputException e) {
            return unread(e);
        }
    }

    public HandIn unread(InputException cause) {
        String reason = cause instanceof FileException named ? named.reason() : String.valueOf(cause.getMessage());
        return new HandIn(name, Optional.empty(), reason, List.of(), false);
    }

    /** Returns all that may name its instance: its name, and its text if that can be read. */
    public String words() {
        try {
            Parsed.TourIds read = HandInText.read(name, bytes, 0);
            return read.numbering() == Parsed.Numbering.TYPED
                    ? read.rows().stream().map(Line::text).collect(Collectors.joining("\n", name + "\n", ""))
                    : name + "\n" + FileErrors.naming(name, () -> new TextFile(name, bytes).text());
        } catch (InputException e) {
            return name;
        }
    }
}
