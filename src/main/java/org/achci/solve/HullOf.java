package org.achci.solve;

import java.util.Locale;

/** Which nodes the first hull goes round, beside the depot. */
public enum HullOf {
    /** The paper's: the nodes without a parent. */
    PARENTS,
    /** Ours: the nodes without a child. The tour is then built backwards. */
    CHILDREN;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
