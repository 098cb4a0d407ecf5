package org.achci.format;

import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.List;

/** The instances of our own making, which travel inside the jar. */
public final class Examples {
    /** The one that the window opens with. */
    public static final String OPENING = "first-tour.tsp";

    /** From small to large. The lessons have instances of their own. */
    public static final List<String> FILES = List.of(
            OPENING, "bakery-round.csv", "paint-shop.sop", "town-60.tsp", "villages-150.tsp", "circuit-board-400.tsp");

    private Examples() {}

    public static Reading open(String fileName) {
        return (Reading) Inputs.read(
                fileName,
                () -> {
                    InputStream in = Examples.class.getResourceAsStream("instances/" + fileName);
                    if (in == null) {
                        throw new NoSuchFileException(fileName);
                    }
                    return in;
                },
                Hints.NONE);
    }
}
