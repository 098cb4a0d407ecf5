package org.achci.figure.paint;

import org.achci.problem.Instance;

/**
 * What a figure has beside its maps.
 *
 * @param strip the order strip under each map
 * @param closeUp an inset for a small insertion, which would only flicker while steps or nodes move fast
 */
public record Display(Arcs arcs, boolean strip, boolean closeUp) {
    public static final Display MAP_ONLY = new Display(Arcs.AUTOMATIC, false, true);
    public static final Display WITH_STRIP = new Display(Arcs.AUTOMATIC, true, true);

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

    public Display withCloseUp(boolean wanted) {
        return new Display(arcs, strip, wanted);
    }
}
