package org.achci.figure.paint;

import org.achci.problem.Instance;

/**
 * What a figure has beside its maps.
 *
 * @param strip the order strip under each map
 * @param closeUp an inset for a small insertion, which would only flicker while steps or nodes move fast
 * @param tangledMaps whether a map is drawn even where it is a {@link #tangle}, and its strip says more
 */
public record Display(Arcs arcs, boolean strip, boolean closeUp, boolean tangledMaps) {
    public static final Display MAP_ONLY = new Display(Arcs.AUTOMATIC, false, true, true);
    public static final Display WITH_STRIP = new Display(Arcs.AUTOMATIC, true, true, true);

    /** Which constraints are drawn. */
    public enum Arcs {
        /** All while they are few, else those of the nodes in play. */
        AUTOMATIC,
        ALL,
        NONE;

        boolean drawsAll(Instance instance, int few) {
            return this == ALL || (this == AUTOMATIC && instance.precedence().arcCount() <= few);
        }
    }

    public Display with(boolean closeUpWanted, boolean mapNeeded) {
        return new Display(arcs, strip, closeUpWanted, tangledMaps || mapNeeded);
    }

    /** Whether no positions can match the costs, as those of a SOP differ with the direction. */
    public static boolean tangle(Instance instance) {
        return MapFrame.approximate(instance) && !instance.geometry().symmetric();
    }
}
