package org.achci.format.table;

import java.io.IOException;
import org.achci.format.text.Found;

/**
 * A shape's answer to a table. The fit is judged on the first rows. Reading then goes through them all, and throws at
 * the first line that the shape cannot place.
 *
 * @param name the shape in a sentence, such as "a matrix of costs"
 */
record Claim(String name, Fit fit, Reader reader) {
    /** How much of a table a shape accounts for, from least to most. */
    enum Fit {
        NONE,
        /** It leaves over whole columns, or a diagonal of ordinary numbers. */
        LEFTOVER,
        /** The table has the marks of the shape, but some line is out of place. */
        FLAWED,
        /** It accounts for every cell below any title. */
        WHOLE,
        /** A header names the shape. */
        HEADED,
        /** The headings across match those down, which is surer still, since nodes may be called x and y. */
        CROSSED
    }

    interface Reader {
        Found read() throws IOException;
    }
}
