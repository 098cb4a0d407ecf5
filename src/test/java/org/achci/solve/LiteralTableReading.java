package org.achci.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.achci.problem.Instance;
import org.achci.problem.Point;

/** The table reading just as docs/experiment.md states it. It shares no code with the solver. */
record LiteralTableReading(Instance instance) {
    private double cost(int from, int to) {
        return instance.geometry().between(from, to);
    }

    private List<Integer> parents(int node) {
        return instance.precedence().parents(node).boxed().toList();
    }

    private List<Integer> ranked() {
        double x = 0;
        double y = 0;
        for (int node = 0; node < instance.size(); node++) {
            x += instance.position(node).x();
            y += instance.position(node).y();
        }
        Point centroid = new Point(x / instance.size(), y / instance.size());
        return IntStream.range(0, instance.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        node -> instance.position(node).squaredDistanceTo(centroid)))
                .toList();
    }

    /** Is positive if the way from a over b to c turns left. */
    private int turn(int a, int b, int c) {
        return along(a, b, true)
                .multiply(along(a, c, false))
                .compareTo(along(a, b, false).multiply(along(a, c, true)));
    }

    private BigDecimal along(int from, int to, boolean x) {
        Point start = instance.position(from);
        Point end = instance.position(to);
        return new BigDecimal(x ? end.x() : end.y()).subtract(new BigDecimal(x ? start.x() : start.y()));
    }

    private BigDecimal squaredLength(int from, int to) {
        return along(from, to, true).pow(2).add(along(from, to, false).pow(2));
    }

    /** Wraps a string round the nodes, from the leftmost one and counter-clockwise. */
    private List<Integer> hull(List<Integer> nodes) {
        List<Integer> corners = new ArrayList<>();
        int corner = Collections.min(
                nodes,
                Comparator.<Integer>comparingDouble(
                                node -> instance.position(node).x())
                        .thenComparingDouble(node -> instance.position(node).y()));
        while (!corners.contains(corner)) {
            corners.add(corner);
            int next = corner;
            for (int node : nodes) {
                int turn = turn(corner, next, node);
                if (turn < 0 || (turn == 0 && squaredLength(corner, node).compareTo(squaredLength(corner, next)) > 0)) {
                    next = node;
                }
            }
            corner = next;
        }
        return corners;
    }

    /** Returns the two directions, counter-clockwise first, each from the start. */
    List<List<Integer>> tours() {
        List<Integer> free =
                ranked().stream().filter(node -> parents(node).isEmpty()).toList();
        List<Integer> ring = hull(free);
        int start = -1;
        for (int node : free) {
            for (int side = 0; side < ring.size() && start < 0; side++) {
                if (turn(ring.get(side), ring.get((side + 1) % ring.size()), node) == 0) {
                    start = node;
                    if (!ring.contains(node)) {
                        ring.add(side + 1, node);
                    }
                }
            }
        }
        Collections.rotate(ring, -ring.indexOf(start));
        List<Integer> other = new ArrayList<>(ring);
        Collections.reverse(other.subList(1, other.size()));
        return List.of(grown(ring), grown(other));
    }

    private List<Integer> grown(List<Integer> tour) {
        while (tour.size() < instance.size()) {
            int bestNode = -1;
            int bestEdge = -1;
            double bestRatio = 0;
            for (int node = 0; node < instance.size(); node++) {
                if (tour.contains(node) || !tour.containsAll(parents(node))) {
                    continue;
                }
                int edge = -1;
                double least = 0;
                double ratio = 0;
                int first = parents(node).stream().mapToInt(tour::indexOf).max().orElse(0);
                for (int at = first; at < tour.size(); at++) {
                    int from = tour.get(at);
                    int to = tour.get((at + 1) % tour.size());
                    double via = cost(from, node) + cost(node, to);
                    if (edge < 0 || via - cost(from, to) < least) {
                        edge = at;
                        least = via - cost(from, to);
                        ratio = via == 0 && cost(from, to) == 0 ? 1 : via / cost(from, to);
                    }
                }
                if (bestNode < 0 || ratio < bestRatio) {
                    bestNode = node;
                    bestEdge = edge;
                    bestRatio = ratio;
                }
            }
            tour.add(bestEdge + 1, bestNode);
        }
        return tour;
    }

    List<Integer> nearestNeighbour() {
        List<Integer> tour = new ArrayList<>(List.of(instance.depot()));
        List<Integer> ranked = ranked();
        while (tour.size() < instance.size()) {
            int last = tour.get(tour.size() - 1);
            tour.add(Collections.min(
                    ranked.stream()
                            .filter(node -> !tour.contains(node) && tour.containsAll(parents(node)))
                            .toList(),
                    Comparator.<Integer>comparingDouble(node -> cost(last, node))
                            .thenComparingInt(node -> parents(node).stream()
                                    .mapToInt(tour::indexOf)
                                    .max()
                                    .orElse(0))));
        }
        return tour;
    }
}
