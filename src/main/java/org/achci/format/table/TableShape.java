package org.achci.format.table;

import java.util.Locale;

/** The shapes that a user can choose for a table whose cells are ambiguous. */
public enum TableShape {
    POINTS("Points"),
    PLACES("Places"),
    ORDERS("Orders"),
    MATRIX("Costs");

    private final String title;

    TableShape(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Returns the shape's name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
