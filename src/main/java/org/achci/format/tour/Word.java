package org.achci.format.tour;

import java.util.regex.Pattern;

/**
 * A word of a typed tour.
 *
 * @param index its place among all the words of the text
 * @param text a label as the instance spells it, a whole number in plain digits, or else the word as it is typed
 * @param nodeLike whether it is a node, or could be a slip for one
 * @param after the marks between it and the next word, without blanks, and with any line ends
 */
record Word(int line, int index, String text, Kind kind, boolean nodeLike, String after) {
    private static final Pattern STOP = Pattern.compile("[:.!?()\\[\\]{}←]|=(?!=*>)|<(?![-=]*>)");

    /** A list never mixes two kinds. Where some labels are numbers, all labels count as numbers. */
    enum Kind {
        LABEL,
        NUMBER,
        OTHER
    }

    /** Returns whether a mark follows that sets this word apart from the next, as in "a)" or "Hull:". */
    boolean stops() {
        return STOP.matcher(after).find();
    }

    boolean endsLine() {
        return after.endsWith("\n");
    }
}
