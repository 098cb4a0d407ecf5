package org.achci.solve;

/** Which nodes the first hull goes round, beside the depot. */
public enum HullOf {
    /** The paper's: the nodes without a parent. */
    PARENTS("parents"),
    /** Ours: the nodes without a child. The tour is then built backwards. */
    CHILDREN("children");

    private final String id;

    HullOf(String id) {
        this.id = id;
    }

    @Override
    public String toString() {
        return id;
    }
}
