package org.achci.format;

import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import org.achci.format.text.ByteSource;
import org.achci.format.text.FileErrors;
import org.achci.format.text.TextFile;

/** The example instances that were made for this project, and are packaged in the jar. */
public final class Examples {
    /** The example that the window shows at the start. */
    public static final String OPENING = "first-tour.tsp";

    /** The examples that the menu offers, from small to large.  */
    public static final List<String> FILES = List.of(
            OPENING, "bakery-round.csv", "paint-shop.sop", "town-60.tsp", "villages-150.tsp", "circuit-board-400.tsp");

    private Examples() {}

    /**
     * Reads an example.
     *
     * @throws org.achci.problem.InputException if the jar has no such file
     */
    public static Reading open(String fileName) {
        return (Reading) Inputs.read(fileName, bytes(fileName), Hints.NONE);
    }

    /**
     * Returns the text of a packaged file, such as a lesson.
     *
     * @throws org.achci.problem.InputException if the jar has no such file
     */
    public static String text(String fileName) {
        return FileErrors.naming(fileName, () -> new TextFile(fileName, bytes(fileName)).text());
    }

    private static ByteSource bytes(String fileName) {
        return () -> Optional.ofNullable(Examples.class.getResourceAsStream("instances/" + fileName))
                .orElseThrow(() -> new NoSuchFileException(fileName));
    }
}
