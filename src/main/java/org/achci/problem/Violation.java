package org.achci.problem;

import java.util.BitSet;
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
                return because("node " + instance.label(tour.node(place)) + " is visited twice");
            }
            seen.set(tour.node(place));
        }
        if (tour.size() < instance.size()) {
            return because("node " + instance.label(seen.nextClearBit(0)) + " is never visited");
        }
        if (tour.node(0) != instance.depot()) {
            return because("the path must start at " + instance.label(instance.depot()));
        }
        if (instance.open() && tour.last() != instance.end()) {
            return because("the path must end at " + instance.label(instance.end()));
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

    /** Returns the precedence or capacity constraint, if any, that forbids visiting the node after the given ones. */
    public static Optional<Violation> ofVisit(Instance instance, BitSet visited, int node) {
        double aboard = visited.stream().mapToDouble(instance::loading).sum() + instance.loading(node);
        return ofVisit(instance, visited, node, aboard);
    }

    private static Optional<Violation> ofVisit(Instance instance, BitSet visited, int node, double aboard) {
        Optional<Violation> order = ofOrder(instance, visited, node);
        return order.isPresent() || instance.cargo().holds(aboard)
                ? order
                : because("the load of " + instance.label(node) + " does not fit within the capacity");
    }

    private static Optional<Violation> ofOrder(Instance instance, BitSet visited, int node) {
        return instance.precedence()
                .parents(node)
                .filter(parent -> !visited.get(parent))
                .mapToObj(parent -> new Violation(
                        instance.label(parent) + " must come before " + instance.label(node),
                        Optional.of(new Arc(parent, node))))
                .findFirst();
    }

    private static Optional<Violation> because(String reason) {
        return Optional.of(new Violation(reason, Optional.empty()));
    }
}
