package org.achci.format.table;

import java.util.List;
import java.util.Locale;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;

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

    /** Returns the shape that an instance was read as, from columns with these roles. */
    public static TableShape of(Instance instance, List<Column> roles) {
        if (!(instance.geometry() instanceof Coordinates coordinates)) {
            return MATRIX;
        }
        if (roles.contains(Column.TO_X) || roles.contains(Column.TO_LAT)) {
            return ORDERS;
        }
        return coordinates.metric().geographic() ? PLACES : POINTS;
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
