package org.achci.solve.improve;

import java.util.SplittableRandom;
import org.achci.problem.Instance;
import org.achci.problem.Precedence;

/**
 * Reinserts removed nodes in random order, each at its cheapest valid place. A parent and its child are inserted
 * together.
 */
final class Repair {
    private final Precedence precedence;
    private final Precedence reversed;
    private final Distances distances;
    private final Route route;
    private final SplittableRandom random;

    /** For each removed node, the number of the last {@link #nearestPlace} search that visited it. */
    private final long[] visitedInSearch;

    private long searchNumber;

    Repair(Instance instance, Distances distances, Route route, SplittableRandom random) {
        this.precedence = instance.precedence();
        this.reversed = precedence.reversed();
        this.distances = distances;
        this.route = route;
        this.random = random;
        this.visitedInSearch = new long[instance.size()];
    }

    void reinsert(int[] nodes) {
        for (int left = nodes.length; left > 0; left--) {
            int pick = random.nextInt(left);
            int node = nodes[pick];
            nodes[pick] = nodes[left - 1];
            if (route.placeOf(node) != Route.ABSENT) {
                continue;
            }
            int child = absentChild(precedence, node);
            int parent = absentChild(reversed, node);
            if (child != Route.ABSENT) {
                insertPair(node, child);
            } else if (parent != Route.ABSENT) {
                insertPair(parent, node);
            } else {
                insert(node);
            }
        }
    }

    private void insert(int node) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int edge = firstEdge(node), end = edgeLimit(node); edge < end; edge++) {
            double detour = detour(node, edge);
            if (detour < least) {
                best = edge;
                least = detour;
            }
        }
        route.insert(node, best);
    }

    /**
     * Inserts a parent and its child in one scan. For each edge that the child could go on, it tries the parent both on
     * the best earlier edge and on the same edge.
     */
    private void insertPair(int parent, int child) {
        int parentEnd = edgeLimit(parent);
        int childStart = firstEdge(child);
        double between = distances.between(parent, child);
        int parentEdge = 0;
        double parentDetour = Double.POSITIVE_INFINITY;
        int bestParentEdge = 0;
        int bestChildEdge = 0;
        double least = Double.POSITIVE_INFINITY;
        // Under a capacity the parent has no parent of its own, so the scan starts at the depot with an empty vehicle.
        boolean limited = route.limited();
        double aboard = route.loading(parent);
        for (int edge = firstEdge(parent), end = edgeLimit(child); edge < end; edge++) {
            int from = route.node(edge);
            if (limited) {
                aboard += route.loading(from);
                if (!route.holds(aboard)) {
                    parentDetour = Double.POSITIVE_INFINITY;
                    continue;
                }
            }
            int to = route.node(edge + 1);
            double toParent =
                    edge < parentEnd ? distances.into(parent, from) - route.edgeCost(edge) : Double.POSITIVE_INFINITY;
            if (edge >= childStart) {
                double fromChild = distances.between(child, to);
                double apart = parentDetour + distances.into(child, from) + fromChild - route.edgeCost(edge);
                double together = toParent + between + fromChild;
                if (apart < least || together < least) {
                    bestParentEdge = together <= apart ? edge : parentEdge;
                    bestChildEdge = edge;
                    least = Math.min(apart, together);
                }
            }
            double detour = toParent + distances.between(parent, to);
            if (detour < parentDetour) {
                parentEdge = edge;
                parentDetour = detour;
            }
        }
        route.insert(child, bestChildEdge);
        route.insert(parent, bestParentEdge);
    }

    private double detour(int node, int edge) {
        return distances.into(node, route.node(edge))
                + distances.between(node, route.node(edge + 1))
                - route.edgeCost(edge);
    }

    private int absentChild(Precedence graph, int node) {
        for (int c = 0; c < graph.childCount(node); c++) {
            if (route.placeOf(graph.child(node, c)) == Route.ABSENT) {
                return graph.child(node, c);
            }
        }
        return Route.ABSENT;
    }

    /** Returns the first edge that the node may go on: the one that leaves its latest ancestor in the route. */
    private int firstEdge(int node) {
        searchNumber++;
        return -nearestPlace(reversed, node, -1, 0);
    }

    /**
     * Returns the first edge that is too late for the node: the one that leaves its earliest descendant in the route.
     */
    private int edgeLimit(int node) {
        searchNumber++;
        return nearestPlace(precedence, node, 1, route.edges());
    }

    /**
     * Returns the minimum of the bound and {@code sign × place} over the node's children in the graph. For a child that
     * has been removed, it looks at that child's children instead.
     */
    private int nearestPlace(Precedence graph, int node, int sign, int bound) {
        int least = bound;
        for (int c = 0; c < graph.childCount(node); c++) {
            int child = graph.child(node, c);
            if (route.placeOf(child) != Route.ABSENT) {
                least = Math.min(least, sign * route.placeOf(child));
            } else if (visitedInSearch[child] != searchNumber) {
                visitedInSearch[child] = searchNumber;
                least = nearestPlace(graph, child, sign, least);
            }
        }
        return least;
    }
}
