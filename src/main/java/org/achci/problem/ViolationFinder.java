package org.achci.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds all that is wrong with a tour, for {@link Violation#allOf}. */
final class ViolationFinder {
    private static final int NEVER = -1;

    private final Instance instance;
    private final Precedence precedence;
    private final Tour tour;
    private final int[] firstPlace;

    /** For each node, the last place of itself or, if it is missed, of the visited nodes that it has to follow. */
    private final int[] latest;

    private final List<Violation> found = new ArrayList<>();

    private ViolationFinder(Instance instance, Tour tour) {
        this.instance = instance;
        this.precedence = instance.precedence();
        this.tour = tour;
        this.firstPlace = new int[instance.size()];
        Arrays.fill(firstPlace, NEVER);
        for (int place = tour.size() - 1; place >= 0; place--) {
            firstPlace[tour.node(place)] = place;
        }
        this.latest = firstPlace.clone();
    }

    static List<Violation> of(Instance instance, Tour tour) {
        ViolationFinder audit = new ViolationFinder(instance, tour);
        audit.countVisits();
        audit.checkEnds();
        audit.passPlacesToMissedNodes();
        audit.checkOrderAndLoad();
        return List.copyOf(audit.found);
    }

    private boolean visited(int node) {
        return firstPlace[node] != NEVER;
    }

    private void countVisits() {
        int[] visits = new int[instance.size()];
        List<Integer> repeated = new ArrayList<>();
        for (int place = 0; place < tour.size(); place++) {
            if (++visits[tour.node(place)] == 2) {
                repeated.add(tour.node(place));
            }
        }
        repeated.forEach(node -> found.add(Violation.because("node " + instance.label(node) + " is visited "
                + (visits[node] == 2 ? "twice" : visits[node] + " times"))));
        IntStream.range(0, instance.size())
                .filter(node -> !visited(node))
                .forEach(node -> found.add(Violation.because("node " + instance.label(node) + " is never visited")));
    }

    private void checkEnds() {
        if (visited(instance.depot()) && tour.node(0) != instance.depot()) {
            found.add(Violation.because("the path must start at " + instance.label(instance.depot())));
        }
        if (instance.open() && visited(instance.end()) && tour.last() != instance.end()) {
            found.add(Violation.because("the path must end at " + instance.label(instance.end())));
        }
    }

    /** Goes through the tour backwards, so that the first place to reach a missed node is the latest. */
    private void passPlacesToMissedNodes() {
        Deque<Integer> open = new ArrayDeque<>();
        for (int place = tour.size() - 1; place >= 0; place--) {
            if (firstPlace[tour.node(place)] == place) {
                open.push(tour.node(place));
            }
            while (!open.isEmpty()) {
                for (int child : precedence.children(open.pop()).toArray()) {
                    if (latest[child] == NEVER) {
                        latest[child] = place;
                        open.push(child);
                    }
                }
            }
        }
    }

    private void checkOrderAndLoad() {
        double aboard = 0;
        for (int place = 0; place < tour.size(); place++) {
            int node = tour.node(place);
            if (firstPlace[node] == place) {
                checkParentsOf(node);
                double loading = instance.loading(node) != 0 && isInSoundPair(node) ? instance.loading(node) : 0;
                aboard += loading;
                if (loading > 0 && !instance.cargo().holds(aboard)) {
                    found.add(Violation.overload(instance, node));
                }
            }
        }
    }

    /**
     * Names the parents that come too late. The graph keeps no constraint that a chain implies, so a missed parent
     * stands for its own parents: otherwise a tour could hide a wrong order by leaving out the node between.
     */
    private void checkParentsOf(int node) {
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(node));
        while (!open.isEmpty()) {
            for (int parent : precedence.parents(open.pop()).toArray()) {
                if (latest[parent] > firstPlace[node] && seen.add(parent)) {
                    if (visited(parent)) {
                        found.add(Violation.outOfOrder(instance, parent, node));
                    } else {
                        open.push(parent);
                    }
                }
            }
        }
    }

    /** A pair that lacks a node or is out of order carries nothing, or that one slip would overload every later pickup. */
    private boolean isInSoundPair(int node) {
        int parent = precedence.childCount(node) > 0 ? node : precedence.parent(node, 0);
        return visited(parent) && firstPlace[parent] < firstPlace[precedence.child(parent, 0)];
    }
}
