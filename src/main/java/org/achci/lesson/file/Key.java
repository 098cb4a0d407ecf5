package org.achci.lesson.file;

import java.util.Locale;

/** The keys of a scene block, in the order in which they are written. */
enum Key {
    INSTANCE,
    BEFORE,
    LAYOUT,
    SEED,
    CAPACITY,
    UNROUNDED,
    METHOD,
    RULE,
    HULL,
    TIDY,
    VIEW,
    LEFT,
    RIGHT,
    SWEEP,
    STEP,
    UNTIL,
    SHOW,
    SELECTED,
    ZOOM,
    CENTRE,
    TURN,
    GOAL,
    LOCKED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
