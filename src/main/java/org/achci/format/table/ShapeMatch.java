package org.achci.format.table;

import java.util.function.Supplier;
import org.achci.format.text.Parsed;

/**
 * How well a table matches one shape, such as points or a matrix, and the means to read it in that shape. The fit is
 * judged on the sheet's head. The reader then goes through all rows, and throws at the first that does not fit.
 *
 * @param name what a message calls the shape, such as "a matrix of costs"
 */
record ShapeMatch(String name, Fit fit, Supplier<Parsed> reader) {
    /** How much of a table a shape explains, from least to most. */
    enum Fit {
        NONE,
        /** The shape fits only if whole columns are ignored, or a matrix's diagonal that holds ordinary numbers. */
        PARTIAL,
        /** The table has the typical features of the shape, but some row does not fit. */
        FLAWED,
        /** The shape explains every cell below the title. */
        WHOLE,
        /** The headings name the shape's columns, as x and y do for points. */
        HEADED,
        /**
         * The column headings match the row names, as in a matrix. This outranks a header, since nodes may be called x
         * and y.
         */
        NAMES_MATCH
    }
}
