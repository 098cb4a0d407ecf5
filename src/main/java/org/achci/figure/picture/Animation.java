package org.achci.figure.picture;

/**
 * The progress of an insertion's animation. It has three stages: the valid segment and the scores appear, the edge is
 * picked, and the edge stretches to the node.
 *
 * @param phase from 0 as the step is entered to 1 at rest
 */
public record Animation(double phase) {
    public static final Animation AT_REST = new Animation(1);
    private static final double PICK = 0.3;
    private static final double STRETCH = 0.55;

    /** How far the scores have appeared, from 0 to 1 over the first stage. */
    public double appeared() {
        return eased(phase / PICK);
    }

    public boolean picked() {
        return phase >= PICK;
    }

    /** How far the edge has stretched to the node, from 0 to 1 over the last stage. */
    public double stretched() {
        return eased((phase - STRETCH) / (1 - STRETCH));
    }

    private static double eased(double amount) {
        double t = Math.max(0, Math.min(1, amount));
        return t * t * (3 - 2 * t);
    }
}
