package org.achci.format;

import java.util.List;
import java.util.OptionalDouble;
import org.achci.problem.Instance;

/**
 * An instance as it was read.
 *
 * @param notes what the file holds that is not used, and whatever else its reader should know
 * @param ownFormat whether we saved the file, so that saving over it loses nothing
 * @param capacity the one that the file states. It applies only if asked for, unless the file is our own.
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
