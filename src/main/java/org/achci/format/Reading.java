package org.achci.format;

import java.util.List;
import java.util.OptionalDouble;
import org.achci.problem.Instance;

/**
 * An instance that was read from a file, with the notes and other facts that came with it.
 *
 * @param notes sentences for the user on what was guessed, and on the parts of the file that were not used
 * @param ownFormat whether this program saved the file, so that overwriting it loses nothing
 * @param capacity the capacity that the file states. The instance has it only if this program saved the file; otherwise
 *     the caller may apply it with {@link Instance#withCapacity}.
 */
public record Reading(Instance instance, List<String> notes, boolean ownFormat, OptionalDouble capacity)
        implements Content {
    public Reading(Instance instance, List<String> notes, boolean ownFormat) {
        this(instance, notes, ownFormat, OptionalDouble.empty());
    }

    public Reading {
        notes = List.copyOf(notes);
    }
}
