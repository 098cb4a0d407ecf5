package org.achci.format;

import java.util.List;
import org.achci.problem.Instance;

/**
 * An instance as it was read.
 *
 * @param notes what the file holds that is not used, and whatever else its reader should know
 * @param ownFormat whether we saved the file, so that saving over it loses nothing
 */
public record Reading(Instance instance, List<String> notes, boolean ownFormat) implements Content {

    public Reading {
        notes = List.copyOf(notes);
    }
}
