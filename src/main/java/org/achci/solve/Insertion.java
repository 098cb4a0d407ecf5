package org.achci.solve;

/**
 * A node k put between consecutive nodes i and j, in the direction that the tour is driven.
 *
 * @param in C(i,k)
 * @param out C(k,j)
 * @param edge C(i,j)
 */
public record Insertion(int node, int from, int to, double in, double out, double edge) {
    public double via() {
        return in + out;
    }

    public double detour() {
        return via() - edge;
    }

    public double ratio() {
        return Rule.ratio(via(), edge);
    }
}
