package org.achci.figure.paint;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;

/**
 * What a figure shows besides its maps.
 *
 * @param grid whether each map has the grid that nodes snap to, which only the window's canvas asks for
 */
public record Display(Arcs arcs, Set<Detail> details, boolean legend, boolean grid) {
    public static final Display MAP_ONLY = new Display(Arcs.AUTOMATIC, Set.of(Detail.APPROXIMATE_MAPS));

    /** The first sight of a step: the map and a slim strip. */
    public static final Display WITH_STRIP = MAP_ONLY.with(Detail.STRIP, true);

    public Display {
        details = Set.copyOf(details);
    }

    public Display(Arcs arcs, Set<Detail> details) {
        this(arcs, details, true, false);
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

    public boolean has(Detail detail) {
        return details.contains(detail);
    }

    public Display with(Detail detail, boolean shown) {
        Set<Detail> changed = Stream.of(Detail.values())
                .filter(each -> each == detail ? shown : has(each))
                .collect(Collectors.toSet());
        return new Display(arcs, changed, legend, grid);
    }

    public Display withLegend(boolean shown) {
        return new Display(arcs, details, shown, grid);
    }

    public Display withGrid(boolean shown) {
        return new Display(arcs, details, legend, shown);
    }

    /**
     * Whether the costs are an asymmetric matrix, as in a SOP file. No positions can match such costs, so the map is
     * misleading.
     */
    public static boolean isAsymmetricMatrix(Instance instance) {
        return Display.approximate(instance) && !instance.geometry().symmetric();
    }

    /** Whether the positions were estimated from a matrix of costs, so that lengths on the map are not the costs. */
    public static boolean approximate(Instance instance) {
        return instance.geometry() instanceof Matrix matrix && matrix.approximate();
    }
}
