package org.achci.format;

import java.util.Objects;
import org.achci.format.text.FileException;
import org.jspecify.annotations.Nullable;

/**
 * The refusal of a file that can be read, but probably not as its author meant. A command prints it like any other
 * error, and the window asks whether the reading is meant.
 */
public final class Doubt extends FileException {
    private static final long serialVersionUID = 1;
    private final transient @Nullable Reading reading;

    /**
     * Creates the refusal.
     *
     * @param cause full sentences on what is in doubt, which the window shows too
     * @param remedy a sentence that names the option which settles it
     */
    public Doubt(String file, String cause, String remedy, Reading reading) {
        super(file, cause, " " + remedy);
        this.reading = reading;
    }

    /** Returns what the file gives if the reading is meant. The causes of doubt are among its notes. */
    public Reading reading() {
        return Objects.requireNonNull(reading);
    }
}
