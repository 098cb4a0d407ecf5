package org.achci.lesson;

import org.achci.format.Reading;

/** An instance inside a lesson, with the text that it is saved as. */
public record StoredInstance(String name, String text, Reading reading) {
    /** Names are matched in any letter case. */
    public boolean isNamed(String other) {
        return name.equalsIgnoreCase(other);
    }
}
