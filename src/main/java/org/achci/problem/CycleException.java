package org.achci.problem;

import static java.util.stream.Collectors.joining;

import java.util.function.IntFunction;

/** The constraints form a cycle, so no tour can meet them. */
public final class CycleException extends InputException {
    private static final long serialVersionUID = 1;
    private static final int MOST_NAMED = 20;

    private final transient Tour cycle;

    CycleException(Tour cycle, IntFunction<String> label) {
        super("the constraints form a precedence cycle: "
                + cycle.nodes()
                        .limit(Math.min(MOST_NAMED, cycle.size() - 1))
                        .mapToObj(label)
                        .collect(joining(" before "))
                + (cycle.size() - 1 > MOST_NAMED ? " before … before " : " before ")
                + label.apply(cycle.node(0)));
        this.cycle = cycle;
    }

    /** Returns the nodes of the cycle, with the first repeated at the end. */
    public Tour cycle() {
        return cycle;
    }
}
