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
    /** Returns the first violation along the tour, or empty if it is feasible. A closed tour may start at any node. */
    public static Optional<Violation> of(Instance instance, Tour given) {
        Tour tour = instance.open() ? given : given.readFrom(instance.depot());
        BitSet seen = new BitSet();
        for (int place = 0; place < tour.size(); place++) {
            if (seen.get(tour.node(place))) {
                return Optional.of(repeated(instance, tour.node(place), 2));
            }
            seen.set(tour.node(place));
        }
        if (tour.size() < instance.size()) {
            return Optional.of(missed(instance, seen.nextClearBit(0)));
        }
        if (tour.node(0) != instance.depot()) {
            return Optional.of(wrongStart(instance));
        }
        if (instance.open() && tour.last() != instance.end()) {
            return Optional.of(wrongEnd(instance));
        }
        seen.clear();
        double[] aboard = instance.aboard(tour);
        for (int place = 0; place < tour.size(); place++) {
            Optional<Violation> violation = ofVisit(instance, seen, tour.node(place), aboard[place]);
            if (violation.isPresent()) {
                return violation;
            }
            seen.set(tour.node(place));
        }
        return Optional.empty();
    }

    /**
     * Returns every violation: the repeated nodes, the missed ones, a wrong start or end, and then along the tour each
     * broken constraint and each pickup that does not fit. A repeated node counts where it is first visited. A constraint
     * that a chain of others implies is named only if the nodes between are missed. A closed tour may start at any node.
     */
    public static List<Violation> allOf(Instance instance, Tour given) {
        return Audit.of(instance, instance.open() ? given : given.readFrom(instance.depot()));
    }

    /** Returns the precedence or capacity constraint, if any, that forbids visiting the node after the given ones. */
    public static Optional<Violation> ofVisit(Instance instance, BitSet visited, int node) {
        double aboard = visited.stream().mapToDouble(instance::loading).sum() + instance.loading(node);
        return ofVisit(instance, visited, node, aboard);
    }

    private static Optional<Violation> ofVisit(Instance instance, BitSet visited, int node, double aboard) {
        Optional<Violation> order = ofOrder(instance, visited, node);
        return order.isPresent() || instance.cargo().holds(aboard) ? order : Optional.of(overload(instance, node));
    }

    private static Optional<Violation> ofOrder(Instance instance, BitSet visited, int node) {
        return instance.precedence()
                .parents(node)
                .filter(parent -> !visited.get(parent))
                .mapToObj(parent -> outOfOrder(instance, parent, node))
                .findFirst();
    }

    static Violation repeated(Instance instance, int node, int visits) {
        return because("node " + instance.label(node) + " is visited " + (visits == 2 ? "twice" : visits + " times"));
    }

    static Violation missed(Instance instance, int node) {
        return because("node " + instance.label(node) + " is never visited");
    }

    static Violation wrongStart(Instance instance) {
        return because("the path must start at " + instance.label(instance.depot()));
    }

    static Violation wrongEnd(Instance instance) {
        return because("the path must end at " + instance.label(instance.end()));
    }

    static Violation outOfOrder(Instance instance, int parent, int child) {
        return new Violation(
                instance.label(parent) + " must come before " + instance.label(child),
                Optional.of(new Arc(parent, child)));
    }

    static Violation overload(Instance instance, int node) {
        return because("the load of " + instance.label(node) + " does not fit within the capacity");
    }

    private static Violation because(String reason) {
        return new Violation(reason, Optional.empty());
    }
}
