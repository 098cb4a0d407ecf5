package org.achci.explore;

import java.util.Optional;
import java.util.stream.IntStream;
import org.achci.figure.picture.TourDifference;
import org.achci.problem.Arc;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/**
 * The nodes of an earlier and a later instance, matched by their labels. The order of a file settles ties, so each
 * instance is solved in its own order, and what comes of the earlier one is then put in the later one's numbers.
 *
 * @param renumbered for each earlier node its number in the later instance, or {@link TourDifference#GONE}
 */
public record Matching(Instance earlier, Instance later, Tour renumbered) {
    boolean sameNodes() {
        return earlier.size() == later.size() && renumbered.placeOf(TourDifference.GONE) < 0;
    }

    boolean sameOrder() {
        return earlier.labels().equals(later.labels());
    }

    /** Whether the two have the same nodes and constraints, and so the same feasible tours. */
    boolean sameConstraints() {
        if (sameOrder()) {
            return earlier.sameConstraintsAs(later);
        }
        return sameNodes()
                && now(earlier.depot()) == later.depot()
                && now(earlier.finish()) == later.finish()
                && earlier.precedence().arcCount() == later.precedence().arcCount()
                && earlier.precedence()
                        .arcs()
                        .allMatch(arc -> later.precedence().has(now(arc).orElseThrow()))
                && earlier.cargo().capacity() == later.cargo().capacity()
                && IntStream.range(0, earlier.size())
                        .allMatch(node -> earlier.loading(node) == later.loading(now(node)));
    }

    /** Whether an earlier node now lies elsewhere. */
    boolean moved(int node) {
        return now(node) != TourDifference.GONE && !earlier.position(node).equals(later.position(now(node)));
    }

    /** Returns the later number of an earlier node. */
    int now(int node) {
        return renumbered.node(node);
    }

    /** Returns an earlier constraint in the later numbers, unless one of its nodes is gone. */
    Optional<Arc> now(Arc arc) {
        return now(arc.parent()) == TourDifference.GONE || now(arc.child()) == TourDifference.GONE
                ? Optional.empty()
                : Optional.of(new Arc(now(arc.parent()), now(arc.child())));
    }

    Tour now(Tour tour) {
        return Tour.of(tour.nodes().map(this::now));
    }
}
