package org.achci.solve.improve;

import org.achci.problem.Precedence;

/**
 * Swaps adjacent segments near the changes for as long as that pays. A swap reverses nothing, so it suits asymmetric
 * costs, and it is valid unless an arc leads from the left segment to the right one.
 *
 * <p>A swap that pays makes at least one of its three edges cheaper. So the search starts from a cheaper edge out of a
 * changed node, tries it as each of the three, and scans for the one cut that is then left to choose.
 */
final class Descent {
    private static final int NEIGHBOURS = 6;
    private static final int LONGEST_SCAN = 50;

    /** A gain counts only above this share of the edges that go, so that rounding cannot make the search circle. */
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
                        ? growRight(place + 1, target) || growLeft(place + 1, target)
                        : target > 0 && split(target, place + 1);
                if (swapped) {
                    break;
                }
            }
        }
    }

    private boolean growRight(int from, int middle) {
        int limit = Math.min(route.edges(), middle + LONGEST_SCAN);
        for (int to = middle + 1; to <= limit && !hasParentIn(route.node(to - 1), from, middle); to++) {
            if (swapIfCheaper(from, middle, to)) {
                return true;
            }
        }
        return false;
    }

    private boolean growLeft(int middle, int to) {
        int limit = Math.max(1, middle - LONGEST_SCAN);
        for (int from = middle - 1; from >= limit && lastChildBefore(route.node(from), to) < middle; from--) {
            if (swapIfCheaper(from, middle, to)) {
                return true;
            }
        }
        return false;
    }

    private boolean split(int from, int to) {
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
