package org.achci.problem;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The reason why a tour is infeasible.
 *
 * @param reason a clause for the user, such as "3 must come before 5"
 * @param arc the precedence constraint that is broken, if that is the reason
 */
public record Violation(String reason, Optional<Arc> arc) {
    /** Returns the first of {@link #allOf}, or empty if the tour is feasible. */
    public static Optional<Violation> of(Instance instance, Tour given) {
        return allOf(instance, given).stream().findFirst();
    }

    /**
     * Returns every violation: the repeated nodes, the missed ones, a wrong start or end, and then along the tour each
     * broken constraint and each pickup that does not fit. A repeated node counts where it is first visited. A constraint
     * that a chain of others implies is named only if the nodes between are missed. A closed tour may start at any node.
     */
    public static List<Violation> allOf(Instance instance, Tour given) {
        return ViolationFinder.of(instance, instance.open() ? given : given.readFrom(instance.depot()));
    }

    /** Returns the precedence or capacity constraint, if any, that forbids visiting the node after the given ones. */
    public static Optional<Violation> ofVisit(Instance instance, BitSet visited, int node) {
        double aboard = visited.stream().mapToDouble(instance::loading).sum() + instance.loading(node);
        return instance.precedence()
                .parents(node)
                .filter(parent -> !visited.get(parent))
                .mapToObj(parent -> outOfOrder(instance, parent, node))
                .findFirst()
                .or(() -> instance.cargo().holds(aboard) ? Optional.empty() : Optional.of(overload(instance, node)));
    }

    static Violation outOfOrder(Instance instance, int parent, int child) {
        return new Violation(
                instance.label(parent) + " must come before " + instance.label(child),
                Optional.of(new Arc(parent, child)));
    }

    static Violation overload(Instance instance, int node) {
        return because("the load of " + instance.label(node) + " does not fit within the capacity");
    }

    static Violation because(String reason) {
        return new Violation(reason, Optional.empty());
    }
}
