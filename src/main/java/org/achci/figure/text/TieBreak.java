package org.achci.figure.text;

import java.util.Comparator;
import java.util.stream.Stream;

/** A rule that settles a tie. If several apply to one tie, the sentence names the last of them in this list. */
public enum TieBreak {
    LOWER_DETOUR("the lower detour"),
    FILE_ORDER("the order of the file"),
    ROUNDING("rounding error");

    private final String words;

    TieBreak(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }

    /** Returns this rule if two tied values are exactly equal. Otherwise it is rounding error that parts them. */
    public TieBreak between(double one, double other) {
        return one == other ? this : ROUNDING;
    }

    /** Tells of a tie with the named rivals, given what settled it against each. It is empty if there are none. */
    public static Sentence tell(Sentence rivals, Stream<TieBreak> againstEach) {
        return againstEach
                .max(Comparator.naturalOrder())
                .map(settling -> Sentence.format(" That is a tie with {}, which {} settles.", rivals, settling.words))
                .orElse(Sentence.NONE);
    }
}
