package org.achci.figure.scene;

/**
 * How far an insertion's animation has come. It has three beats: the valid segment lights up with the scores, the edge
 * is picked, and the edge stretches to the node.
 *
 * @param phase from 0 as the step is entered to 1 at rest
 */
public record Animation(double phase) {
    public static final Animation AT_REST = new Animation(1);
    private static final double PICK = 0.3;
    private static final double STRETCH = 0.55;

    /** From 0 to 1 over the first beat. */
    public double lit() {
        return eased(phase / PICK);
    }

    public boolean picked() {
        return phase >= PICK;
    }

    /** From 0 to 1 over the last beat. */
    public double pulled() {
        return eased((phase - STRETCH) / (1 - STRETCH));
    }

    private static double eased(double amount) {
        double t = Math.max(0, Math.min(1, amount));
        return t * t * (3 - 2 * t);
    }
}
