package org.achci.format;

import java.util.List;
import java.util.OptionalDouble;
import org.achci.problem.Instance;

/**
 * An instance that was read from a file, with the notes and other facts that came with it.
 *
 * @param notes sentences for the user on what was guessed, and on the parts of the file that were not used
 * @param doubt sentences on what is probably not as it was meant, or an empty string. They are among the notes too.
 * @param unchecked the rules that the file states and the instance lacks, such as "time windows"
 * @param ownFormat whether this program saved the file, so that overwriting it loses nothing
 * @param capacity the capacity that the file states. The instance lacks it if the file has no pairs, or a load is
 *     above it.
 */
public record Reading(
        Instance instance,
        List<String> notes,
        String doubt,
        List<String> unchecked,
        boolean ownFormat,
        OptionalDouble capacity)
        implements Content {
    public Reading {
        notes = List.copyOf(notes);
        unchecked = List.copyOf(unchecked);
    }
}
