package org.achci.lesson;

import java.text.Normalizer;
import org.achci.format.Reading;

/** An instance inside a lesson, with the text that it is saved as. */
public record StoredInstance(String name, String text, Reading reading) {
    /** Whether two names differ at most in their letter case, and in how their accents are encoded. */
    public static boolean alike(String one, String other) {
        return Normalizer.normalize(one, Normalizer.Form.NFC)
                .equalsIgnoreCase(Normalizer.normalize(other, Normalizer.Form.NFC));
    }

    public boolean isNamed(String other) {
        return alike(name, other);
    }
}
