package org.achci.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import org.achci.format.tsplib.TsplibWriter;
import org.achci.problem.InputException;
import org.achci.problem.Instance;

/** An instance as a string, for keeping inside another file. */
public final class InstanceText {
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
        Hints inUtf8 = new Hints(List.of(), Optional.of(UTF_8));
        if (Inputs.read(name, () -> new ByteArrayInputStream(text.getBytes(UTF_8)), inUtf8)
                instanceof Reading reading) {
            return reading;
        }
        throw new InputException(name + " is a tour, and not an instance");
    }
}
