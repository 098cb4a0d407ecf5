package org.achci.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Removes from a precedence graph the arcs that other arcs imply. It takes O(n) working memory, and O(arcs × n / 64)
 * time at worst.
 */
final class TransitiveReduction {
    private TransitiveReduction() {}

    static Adjacency of(Adjacency children, IntFunction<String> label) {
        int size = children.size();
        int[] parentCount = new int[size];
        children.arcs().forEach(arc -> parentCount[arc.child()]++);
        int[] order = topologicalOrder(children, parentCount.clone(), label);

        // Only an arc into a node with several parents can be implied. Take those nodes 64 at a time, one bit each.
        int[] places = IntStream.range(0, size)
                .filter(at -> parentCount[order[at]] > 1)
                .toArray();
        BitSet implied = new BitSet();
        for (int first = 0; first < places.length; first += Long.SIZE) {
            int last = Math.min(places.length, first + Long.SIZE) - 1;
            long[] bit = new long[size];
            for (int i = first; i <= last; i++) {
                bit[order[places[i]]] = 1L << (i - first);
            }
            markImplied(children, order, places[last], bit, implied);
        }
        if (implied.isEmpty()) {
            return children;
        }
        return Adjacency.of(
                size,
                IntStream.range(0, size)
                        .boxed()
                        .flatMap(node -> IntStream.range(0, children.count(node))
                                .filter(c -> !implied.get(children.arcNumber(node, c)))
                                .mapToObj(c -> new Arc(node, children.get(node, c)))));
    }

    /**
     * Marks the implied arcs into the nodes that have a bit. It goes through the topological order backwards and
     * collects each node's descendants; an arc is implied if its child is also a descendant of another child.
     */
    private static void markImplied(Adjacency children, int[] order, int lastPlace, long[] bit, BitSet implied) {
        long[] descendants = new long[order.length];
        for (int at = lastPlace; at >= 0; at--) {
            int node = order[at];
            long indirect = 0;
            long direct = 0;
            for (int c = 0; c < children.count(node); c++) {
                indirect |= descendants[children.get(node, c)];
                direct |= bit[children.get(node, c)];
            }
            for (int c = 0; (indirect & direct) != 0 && c < children.count(node); c++) {
                if ((indirect & bit[children.get(node, c)]) != 0) {
                    implied.set(children.arcNumber(node, c));
                }
            }
            descendants[node] = indirect | direct;
        }
    }

    /**
     * Sorts the nodes so that parents precede their children, by Kahn's algorithm.
     *
     * @throws CycleException if the graph has a cycle
     */
    private static int[] topologicalOrder(Adjacency children, int[] missingParents, IntFunction<String> label) {
        int[] order = new int[children.size()];
        int count = 0;
        for (int node = 0; node < order.length; node++) {
            if (missingParents[node] == 0) {
                order[count++] = node;
            }
        }
        for (int at = 0; at < count; at++) {
            for (int c = 0; c < children.count(order[at]); c++) {
                int child = children.get(order[at], c);
                if (--missingParents[child] == 0) {
                    order[count++] = child;
                }
            }
        }
        if (count < order.length) {
            throw new CycleException(cycleAmong(children.reversed(), node -> missingParents[node] > 0), label);
        }
        return order;
    }

    /**
     * Finds a cycle among the nodes that the sort could not place. Each of them has a parent that is stuck too, so
     * following those parents must return to a node that was seen before.
     */
    private static Tour cycleAmong(Adjacency parents, IntPredicate stuck) {
        Set<Integer> walked = new LinkedHashSet<>();
        int node = IntStream.range(0, parents.size()).filter(stuck).findFirst().orElseThrow();
        while (walked.add(node)) {
            node = parents.of(node).filter(stuck).findFirst().orElseThrow();
        }
        List<Integer> path = new ArrayList<>(walked);
        List<Integer> cycle = new ArrayList<>(path.subList(path.indexOf(node), path.size()));
        cycle.add(node);
        Collections.reverse(cycle);
        return Tour.of(cycle);
    }
}
