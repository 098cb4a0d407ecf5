package org.achci.figure.paint;

import org.achci.problem.Instance;
import org.achci.problem.Matrix;

/**
 * The options for what a figure shows besides its maps.
 *
 * @param strip whether the order strip is drawn under each map
 * @param closeUp whether a small insertion gets an inset. It is turned off during fast playback and drags, where it
 *     would flicker.
 * @param tangledMaps whether the map of a {@link #tangle} is drawn. If not, the strip takes all the room.
 * @param reach whether a step has the ellipses within which a node would beat the chosen one
 */
public record Display(Arcs arcs, boolean strip, boolean closeUp, boolean tangledMaps, boolean reach) {
    public static final Display MAP_ONLY = new Display(Arcs.AUTOMATIC, false, true, true, false);
    public static final Display WITH_STRIP = new Display(Arcs.AUTOMATIC, true, true, true, false);

    /** Which constraints are drawn. */
    public enum Arcs {
        /** All of them if they are few, and otherwise those of the nodes that the step is about. */
        AUTOMATIC,
        ALL,
        NONE;

        public boolean drawsAll(Instance instance, int few) {
            return this == ALL || (this == AUTOMATIC && instance.precedence().arcCount() <= few);
        }
    }

    public Display with(boolean closeUpWanted, boolean mapNeeded) {
        return new Display(arcs, strip, closeUpWanted, tangledMaps || mapNeeded, reach);
    }

    public Display withStrip() {
        return new Display(arcs, true, true, tangledMaps, reach);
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
