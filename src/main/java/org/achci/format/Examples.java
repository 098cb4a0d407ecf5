package org.achci.format;

import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import org.achci.format.text.Bytes;

/** The instances of our own making, which travel inside the jar. */
public final class Examples {
    /** The one that the window opens with. */
    public static final String OPENING = "first-tour.tsp";

    /** From small to large. The lessons have instances of their own. */
    public static final List<String> FILES = List.of(
            OPENING, "bakery-round.csv", "paint-shop.sop", "town-60.tsp", "villages-150.tsp", "circuit-board-400.tsp");

    private Examples() {}

    public static Reading open(String fileName) {
        Bytes bytes = () -> Optional.ofNullable(Examples.class.getResourceAsStream("instances/" + fileName))
                .orElseThrow(() -> new NoSuchFileException(fileName));
        return (Reading) Inputs.read(fileName, bytes, Hints.NONE);
    }
}
