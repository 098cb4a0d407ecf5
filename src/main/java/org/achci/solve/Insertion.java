package org.achci.solve;

/**
 * The insertion of a node k between consecutive nodes i and j, in the direction in which the tour is driven.
 *
 * @param in C(i,k)
 * @param out C(k,j)
 * @param edge C(i,j)
 */
public record Insertion(int node, int from, int to, double in, double out, double edge) {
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
}
