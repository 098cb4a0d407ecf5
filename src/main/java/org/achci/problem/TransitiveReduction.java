package org.achci.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Removes from a precedence graph the arcs that other arcs imply. It takes O(n) working memory, and O(arcs × n / 64)
 * time at worst.
 */
final class TransitiveReduction {
    private TransitiveReduction() {}

    /** Shortens each node's list of children in place. */
    static void reduce(int[][] children, IntFunction<String> label) {
        int size = children.length;
        int[] parentCount = new int[size];
        Stream.of(children).flatMapToInt(Arrays::stream).forEach(child -> parentCount[child]++);
        int[] order = topologicalOrder(children, parentCount.clone(), label);

        // Only an arc into a node with several parents can be implied. Take those nodes 64 at a time, one bit each.
        int[] places = IntStream.range(0, size)
                .filter(at -> parentCount[order[at]] > 1)
                .toArray();

        for (int first = 0; first < places.length; first += Long.SIZE) {
            int last = Math.min(places.length, first + Long.SIZE) - 1;
            long[] bit = new long[size];
            for (int i = first; i <= last; i++) {
                bit[order[places[i]]] = 1L << (i - first);
            }
            dropImplied(children, order, places[last], bit);
        }
    }

    /**
     * Drops the implied arcs into the nodes that have a bit. It goes through the topological order backwards and
     * collects each node's descendants; an arc is implied if its child is also a descendant of another child.
     */
    private static void dropImplied(int[][] children, int[] order, int lastPlace, long[] bit) {
        long[] descendants = new long[order.length];
        for (int at = lastPlace; at >= 0; at--) {
            int node = order[at];
            long indirect = 0;
            long direct = 0;
            for (int child : children[node]) {
                indirect |= descendants[child];
                direct |= bit[child];
            }
            long implied = indirect & direct;
            if (implied != 0) {
                children[node] = Arrays.stream(children[node])
                        .filter(child -> (implied & bit[child]) == 0)
                        .toArray();
            }
            descendants[node] = indirect | direct;
        }
    }

    /**
     * Sorts the nodes so that parents precede their children, by Kahn's algorithm.
     *
     * @throws CycleException if the graph has a cycle
     */
    private static int[] topologicalOrder(int[][] children, int[] missingParents, IntFunction<String> label) {
        int[] order = new int[children.length];
        int count = 0;
        for (int node = 0; node < order.length; node++) {
            if (missingParents[node] == 0) {
                order[count++] = node;
            }
        }
        for (int at = 0; at < count; at++) {
            for (int child : children[order[at]]) {
                if (--missingParents[child] == 0) {
                    order[count++] = child;
                }
            }
        }
        if (count < order.length) {
            throw new CycleException(cycleAmong(children, node -> missingParents[node] > 0), label);
        }
        return order;
    }

    /**
     * Finds a cycle among the nodes that the sort could not place. Each of them has a parent that is stuck too, so
     * following those parents must return to a node that was seen before.
     */
    private static Tour cycleAmong(int[][] children, IntPredicate stuck) {
        int[] stuckNodes = IntStream.range(0, children.length).filter(stuck).toArray();
        Map<Integer, Integer> stuckParent = new HashMap<>();
        for (int parent : stuckNodes) {
            Arrays.stream(children[parent]).forEach(child -> stuckParent.putIfAbsent(child, parent));
        }
        Set<Integer> walked = new LinkedHashSet<>();
        int node = stuckNodes[0];
        while (walked.add(node)) {
            node = requireNonNull(stuckParent.get(node));
        }
        List<Integer> path = new ArrayList<>(walked);
        List<Integer> cycle = new ArrayList<>(path.subList(path.indexOf(node), path.size()));
        cycle.add(node);
        Collections.reverse(cycle);
        return Tour.of(cycle);
    }
}
