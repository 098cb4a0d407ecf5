package org.achci.solve.improve;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.achci.problem.Precedence;

/** Removes some nodes from a route, and leaves the rest in an order that satisfies the constraints. */
final class Ruin {
    private static final int MOST_REMOVED = 15;
    private static final int LONGEST_STRING = 5;
    private static final int LONGEST_WINDOW = 50;
    private static final double SHARE_OF_WINDOWS = 0.3;
    private static final double SHARE_WITH_RELATIVES = 0.7;

    private final Precedence precedence;
    private final Distances distances;
    private final Route route;
    private final SplittableRandom random;
    private final int[] removed;
    private int count;

    Ruin(Precedence precedence, Distances distances, Route route, SplittableRandom random) {
        this.precedence = precedence;
        this.distances = distances;
        this.route = route;
        this.random = random;
        this.removed = new int[route.edges()];
    }

    /** Removes nodes by one of two methods, chosen at random, and returns them. */
    int[] remove() {
        count = 0;
        boolean withRelatives = random.nextDouble() < SHARE_WITH_RELATIVES;
        if (random.nextDouble() < SHARE_OF_WINDOWS) {
            disturbWindow(withRelatives);
            unload();
        } else {
            removeStrings(withRelatives);
        }
        route.closeGaps();
        return Arrays.copyOf(removed, count);
    }

    /**
     * Removes short runs of consecutive nodes near a random node, each optionally with one of its parents or children.
     */
    private void removeStrings(boolean withRelatives) {
        int wanted = 1 + random.nextInt(MOST_REMOVED);
        int centre = route.node(random.nextInt(1, route.edges()));
        int[] near = distances.nearest(centre);
        for (int n = -1; n < near.length && count < wanted; n++) {
            int place = route.placeOf(n < 0 ? centre : near[n]);
            int length = 1 + random.nextInt(LONGEST_STRING);
            int first = Math.max(1, place - random.nextInt(length));
            for (int at = first; place > 0 && at < Math.min(first + length, route.edges()) && count < wanted; at++) {
                int node = route.node(at);
                if (takeOut(node) && withRelatives) {
                    takeOutRelative(node);
                }
            }
        }
    }

    /**
     * Reverses a random range of places or swaps its two parts, and then removes each node that precedes one of its
     * parents.
     */
    private void disturbWindow(boolean withRelatives) {
        int length = 2 + random.nextInt(Math.min(LONGEST_WINDOW, route.edges() - 1) - 1);
        int from = 1 + random.nextInt(route.edges() - length);
        int to = from + length;
        if (random.nextBoolean()) {
            route.reverse(from, to);
        } else {
            route.swap(from, random.nextInt(from + 1, to), to);
        }
        for (int place = from; place < to; place++) {
            int node = route.node(place);
            for (int p = 0; p < precedence.parentCount(node); p++) {
                int parent = precedence.parent(node, p);
                // If the parent was removed, one of its ancestors may lie later in the route, so remove the child too.
                if (route.placeOf(parent) > place || route.placeOf(parent) == Route.ABSENT) {
                    takeOut(node);
                    if (withRelatives) {
                        takeOut(parent);
                    }
                    break;
                }
            }
        }
    }

    /** Removes each pair whose load no longer fits. */
    private void unload() {
        double aboard = 0;
        for (int place = 1; route.limited() && place < route.edges(); place++) {
            int node = route.node(place);
            if (route.placeOf(node) != Route.ABSENT && !route.holds(aboard + route.loading(node))) {
                takeOut(node);
            }
            aboard += route.placeOf(node) == Route.ABSENT ? 0 : route.loading(node);
        }
    }

    private void takeOutRelative(int node) {
        int parents = precedence.parentCount(node);
        int relatives = parents + precedence.childCount(node);
        if (relatives > 0) {
            int pick = random.nextInt(relatives);
            takeOut(pick < parents ? precedence.parent(node, pick) : precedence.child(node, pick - parents));
        }
    }

    private boolean takeOut(int node) {
        if (route.placeOf(node) == Route.ABSENT) {
            return false;
        }
        removed[count++] = node;
        route.takeOut(node);
        // Under a capacity, remove the other half of the pair too. Otherwise the load aboard would not balance.
        if (route.limited()) {
            IntStream.concat(precedence.parents(node), precedence.children(node))
                    .forEach(this::takeOut);
        }
        return true;
    }
}
