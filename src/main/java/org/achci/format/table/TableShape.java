package org.achci.format.table;

import java.util.Locale;

/** What a user can say that a table holds, where its cells leave that open. */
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

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
