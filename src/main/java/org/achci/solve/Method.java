package org.achci.solve;

import java.util.List;
import java.util.stream.Stream;

/** A variant of ACHCI. */
public record Method(Rule rule, HullOf hull) {
    public static final Method PAPER = new Method(Rule.RATIO, HullOf.PARENTS);

    /** The paper's comes first. */
    public static final List<Method> ALL = Stream.of(HullOf.values())
            .flatMap(hull -> Stream.of(Rule.values()).map(rule -> new Method(rule, hull)))
            .toList();

    public boolean backwards() {
        return hull == HullOf.CHILDREN;
    }

    /** The name in menus and reports, which marks what is not the paper's. */
    public String title() {
        if (equals(PAPER)) {
            return "Paper";
        }
        String name = switch (rule) {
            case RATIO -> "Ratio";
            case DETOUR -> "Detour";
            case TWO_STAGE -> "Two-stage";
        };
        return name + (backwards() ? ", children's hull" : "") + " (ours)";
    }
}
