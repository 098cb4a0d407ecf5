package org.achci.figure.paint;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;

/** What a figure shows besides its maps. */
public record Display(Arcs arcs, Set<Part> parts) {
    public static final Display MAP_ONLY = new Display(Arcs.AUTOMATIC, Set.of(Part.LEGEND, Part.TANGLED_MAPS));

    /** The first sight of a step: the map and a slim strip. */
    public static final Display WITH_STRIP = MAP_ONLY.with(Part.STRIP, true);

    public Display {
        parts = Set.copyOf(parts);
    }

    /** Something that a figure may have or lack. */
    public enum Part {
        LEGEND,
        /** The order strip under each map. */
        STRIP,
        /** The strip in full: the node's score on each edge, the nodes that are still to come, and the other constraints. */
        BARS,
        /** A column beside the map, which magnifies an insertion that is too small to read. */
        CLOSE_UP,
        /** The ellipses within which a node would beat the chosen one. */
        REACH,
        /** The map of a {@link Display#tangle}. Without it, the strip takes all the room. */
        TANGLED_MAPS,
        /** The {@link Grid} under each map. It is an aid to editing, so only the window's canvas asks for it. */
        GRID
    }

    /** Which constraints are drawn. */
    public enum Arcs {
        /** Those of the node that a step is about. A picture that is about no node has all, unless they would hide it. */
        AUTOMATIC,
        ALL,
        NONE;

        public boolean drawsAll(Instance instance, int few) {
            return this == ALL || (this == AUTOMATIC && instance.precedence().arcCount() <= few);
        }
    }

    public boolean has(Part part) {
        return parts.contains(part);
    }

    public Display with(Part part, boolean wanted) {
        return new Display(
                arcs,
                Stream.of(Part.values())
                        .filter(each -> each == part ? wanted : has(each))
                        .collect(Collectors.toSet()));
    }

    /**
     * Whether the costs are an asymmetric matrix, as in a SOP file. No positions can match such costs, so the map is
     * misleading.
     */
    public static boolean tangle(Instance instance) {
        return Display.approximate(instance) && !instance.geometry().symmetric();
    }

    /** Whether the positions were estimated from a matrix of costs, so that lengths on the map are not the costs. */
    public static boolean approximate(Instance instance) {
        return instance.geometry() instanceof Matrix matrix && matrix.approximate();
    }
}
