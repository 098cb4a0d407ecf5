package org.achci.solve;

import java.util.Locale;

/** The nodes whose convex hull, with the depot, is ACHCI's first subtour. */
public enum HullOf {
    /** The nodes without a parent, as in the paper. */
    PARENTS,
    /** The nodes without a child, which is this project's variant. The tour is then built backwards. */
    CHILDREN;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
