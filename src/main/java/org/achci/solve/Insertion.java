package org.achci.solve;

/**
 * The insertion of a node k between consecutive nodes i and j, in the direction in which the tour is driven.
 *
 * @param in C(i,k)
 * @param out C(k,j)
 * @param edge C(i,j)
 */
public record Insertion(int node, int from, int to, double in, double out, double edge) {
    /** A generous bound on the relative rounding error of a sum of costs that are not whole. */
    private static final double ROUNDING = 1e-10;

    /** Returns C(i,k) + C(k,j), the cost of going from i to j via k. */
    public double via() {
        return in + out;
    }

    /** Returns the cost that the insertion adds to the tour. */
    public double detour() {
        return via() - edge;
    }

    /**
     * Returns the paper's score, {@link #via} over C(i,j). If C(i,j) is 0, it is 1 when via is 0 too, and otherwise
     * infinite.
     */
    public double ratio() {
        return Rule.ratio(via(), edge);
    }

    /** Returns the limit below which another detour is lower than this one by more than rounding error. */
    double clearlyLowerDetour() {
        return detour() - (via() == Math.rint(via()) && edge == Math.rint(edge) ? 0 : ROUNDING * via());
    }
}
