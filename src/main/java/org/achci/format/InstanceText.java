package org.achci.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.achci.format.text.ByteSource;
import org.achci.format.text.FileException;
import org.achci.format.text.Line;
import org.achci.format.tsplib.TsplibWriter;
import org.achci.problem.Cargo;
import org.achci.problem.InputException;
import org.achci.problem.Instance;

/** An instance as a string, for keeping inside another file. */
public final class InstanceText {
    private static final Pattern OWN_CARGO = Pattern.compile("(?im)^\\h*ACHCI_FORMAT[\\h:]+2\\b");

    private InstanceText() {}

    /** Writes the instance in our own format, which keeps all of it. */
    public static String of(Instance instance) {
        return TsplibWriter.text(instance);
    }

    /**
     * Reads a string in any of the text formats.
     *
     * @param name stands for the file's name in messages, and names an instance that has no name of its own
     * @throws InputException if the text is no instance
     */
    public static Reading read(String name, String text) {
        return read(name, text.getBytes(UTF_8));
    }

    /**
     * Reads the bytes of a file in any format.
     *
     * @throws InputException if they are no instance
     */
    public static Reading read(String name, byte[] bytes) {
        if (Inputs.read(name, ByteSource.of(bytes), Hints.NONE) instanceof Reading reading) {
            return reading;
        }
        throw new InputException(name + " is a tour, and not an instance");
    }

    /**
     * Reads a string that stands inside another file.
     *
     * @param linesBefore how many lines of that file come before it
     * @throws InputException if the text is no instance. A line that it names is a line of that file.
     */
    public static Reading readBlock(String name, String text, int linesBefore) {
        Reading reading = readOrAccept(name, text, linesBefore);
        // A saved lesson must show what it showed, and at first only our own format had its capacity applied unasked.
        Instance shown = OWN_CARGO.matcher(text).find()
                ? reading.instance()
                : reading.instance().withCapacity(Cargo.NO_CAPACITY);
        // The block counts as saved by us, so that no doubt about it keeps the lesson from opening.
        return new Reading(shown, reading.notes(), "", reading.unchecked(), true, reading.capacity());
    }

    private static Reading readOrAccept(String name, String text, int linesBefore) {
        try {
            return read(name, text);
        } catch (Doubt doubt) {
            // The release put a linked file into a lesson as it was, and a lesson that it saved must still open.
            return doubt.reading();
        } catch (FileException e) {
            Matcher located = Pattern.compile("(?s)line (\\d+): (.*)").matcher(e.reason());
            boolean hasLine = located.matches();
            throw new Line(linesBefore + (hasLine ? Integer.parseInt(located.group(1)) : 0), "")
                    .error("in the instance " + name + ", " + (hasLine ? located.group(2) : e.reason()));
        }
    }
}
