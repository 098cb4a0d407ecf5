package org.achci.solve;

import java.util.List;
import java.util.stream.Stream;

/** A variant of ACHCI: a scoring rule, and the hull to start from. */
public record Variant(Rule rule, HullOf hull) {

    /** Every variant, with the paper's first. */
    public static final List<Variant> ALL = Stream.of(HullOf.values())
            .flatMap(hull -> Stream.of(Rule.values()).map(rule -> new Variant(rule, hull)))
            .toList();

    /** Returns whether the tour is built from its end, as it is from the hull of the children. */
    public boolean backwards() {
        return hull == HullOf.CHILDREN;
    }
}
