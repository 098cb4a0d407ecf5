package org.achci.solve.improve;

import org.achci.problem.Precedence;

/**
 * Swaps adjacent segments near the recent changes, until no such swap lowers the cost. This is the 3-opt move that
 * reverses nothing, so it suits asymmetric costs. It is valid unless an arc leads from the left segment to the right
 * one.
 *
 * <p>An improving swap replaces at least one of its three edges with a cheaper one. So the search takes a cheaper edge
 * out of a changed node, which fixes two of the three cuts, and scans for the third. The segments are the places [from,
 * middle) and [middle, to).
 */
final class Descent {
    private static final int NEIGHBOURS = 6;
    private static final int LONGEST_SCAN = 50;

    /**
     * A gain must exceed this fraction of the removed edges' cost, so that rounding error cannot make the search cycle.
     */
    private static final double TOLERANCE = 1e-12;

    private final Precedence precedence;
    private final Distances distances;
    private final Route route;

    Descent(Precedence precedence, Distances distances, Route route) {
        this.precedence = precedence;
        this.distances = distances;
        this.route = route;
    }

    void descend() {
        for (int node = route.nextTouched(); node != Route.ABSENT; node = route.nextTouched()) {
            int place = route.placeOf(node);
            int[] near = distances.nearest(node);
            for (int n = 0;
                    n < Math.min(NEIGHBOURS, near.length) && distances.between(node, near[n]) < route.edgeCost(place);
                    n++) {
                int target = route.placeOf(near[n]);
                boolean swapped = target > place
                        ? tryRightEnds(place + 1, target) || tryLeftEnds(place + 1, target)
                        : target > 0 && tryMiddles(target, place + 1);
                if (swapped) {
                    break;
                }
            }
        }
    }

    /** Tries each end for the right segment, and makes the first swap that improves. Returns whether there was one. */
    private boolean tryRightEnds(int from, int middle) {
        int limit = Math.min(route.edges(), middle + LONGEST_SCAN);
        for (int to = middle + 1; to <= limit && !hasParentIn(route.node(to - 1), from, middle); to++) {
            if (swapIfCheaper(from, middle, to)) {
                return true;
            }
        }
        return false;
    }

    /** Tries each start for the left segment, and makes the first swap that improves. Returns whether there was one. */
    private boolean tryLeftEnds(int middle, int to) {
        int limit = Math.max(1, middle - LONGEST_SCAN);
        for (int from = middle - 1; from >= limit && lastChildBefore(route.node(from), to) < middle; from--) {
            if (swapIfCheaper(from, middle, to)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Tries each cut between the two segments, and makes the first swap that improves. Returns whether there was one.
     */
    private boolean tryMiddles(int from, int to) {
        int lastChild = 0;
        for (int middle = from + 1; middle < Math.min(to, from + LONGEST_SCAN); middle++) {
            lastChild = Math.max(lastChild, lastChildBefore(route.node(middle - 1), to));
            if (lastChild < middle && swapIfCheaper(from, middle, to)) {
                return true;
            }
        }
        return false;
    }

    private boolean swapIfCheaper(int from, int middle, int to) {
        double before = route.edgeCost(from - 1) + route.edgeCost(middle - 1) + route.edgeCost(to - 1);
        double after = distances.between(route.node(from - 1), route.node(middle))
                + distances.between(route.node(to - 1), route.node(from))
                + distances.between(route.node(middle - 1), route.node(to));
        if (after >= before * (1 - TOLERANCE) || !route.holdsSwapped(from, middle, to)) {
            return false;
        }
        route.swap(from, middle, to);
        return true;
    }

    private boolean hasParentIn(int node, int from, int to) {
        for (int p = 0; p < precedence.parentCount(node); p++) {
            int place = route.placeOf(precedence.parent(node, p));
            if (place >= from && place < to) {
                return true;
            }
        }
        return false;
    }

    /** Returns the last place before the limit that holds a child of the node, or 0 if there is none. */
    private int lastChildBefore(int node, int limit) {
        int last = 0;
        for (int c = 0; c < precedence.childCount(node); c++) {
            int place = route.placeOf(precedence.child(node, c));
            if (place < limit) {
                last = Math.max(last, place);
            }
        }
        return last;
    }
}
