package org.achci.solve;

import java.util.Comparator;
import org.achci.problem.Costs;
import org.achci.problem.Precedence;

/**
 * What {@link PairInsertion} inserts in one go: a ready node, and if possible one of its children.
 *
 * @param partner the node's lowest child that has no other parent outside the subtour, or {@link #ALONE}
 * @param length the cost of a trip from the depot through the node and its partner, and back
 */
public record Errand(int node, int partner, double length) {
    public static final int ALONE = -1;

    static final Comparator<Errand> LONGEST_FIRST =
            Comparator.comparingDouble(Errand::length).reversed().thenComparingInt(Errand::node);

    static Errand of(ReducedProblem problem, Subtour subtour, int node) {
        Precedence precedence = problem.precedence();
        Costs costs = problem.costs();
        int partner = precedence
                .children(node)
                .filter(child ->
                        precedence.parents(child).allMatch(parent -> parent == node || subtour.contains(parent)))
                .findFirst()
                .orElse(ALONE);
        int depot = problem.depot();
        double out = costs.between(depot, node);
        return partner == ALONE
                ? new Errand(node, ALONE, out + costs.between(node, depot))
                : new Errand(node, partner, out + costs.between(node, partner) + costs.between(partner, depot));
    }

    public boolean alone() {
        return partner == ALONE;
    }
}
