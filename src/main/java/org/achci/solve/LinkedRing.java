package org.achci.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;

/**
 * A subtour as a doubly linked list of {@link KdTree} slots, starting at the depot. An edge is identified by the slot
 * that it leaves.
 *
 * <p>Each slot has an order label, its {@code place}, and there are gaps between the labels. So two slots can be
 * compared in constant time, and an insertion seldom has to relabel others. This is the usual solution to the
 * order-maintenance problem.
 */
final class LinkedRing {
    private static final long END = 1L << 62;

    final int depot;
    final int[] next;
    final long[] place;
    final double[] edgeCost;
    /** For each edge, the number of insertions that had been made when it was created. */
    final int[] createdAt;

    private final KdTree tree;
    private final Precedence precedence;
    private final int[] previous;
    private int insertions;

    LinkedRing(KdTree tree, Precedence precedence, Tour ring) {
        this.tree = tree;
        this.precedence = precedence;
        depot = tree.slotOf[ring.node(0)];
        next = new int[tree.size()];
        previous = new int[tree.size()];
        place = new long[tree.size()];
        edgeCost = new double[tree.size()];
        createdAt = new int[tree.size()];
        Arrays.fill(next, KdTree.NONE);
        for (int at = 0; at < ring.size(); at++) {
            int slot = tree.slotOf[ring.node(at)];
            place[slot] = at * (END / ring.size());
            link(slot, tree.slotOf[ring.node((at + 1) % ring.size())]);
        }
    }

    int insertions() {
        return insertions;
    }

    boolean contains(int slot) {
        return next[slot] != KdTree.NONE;
    }

    /**
     * Returns the first edge of a ready node's valid segment: the one that leaves its latest parent, or else the depot.
     */
    int validSegmentStart(int slot) {
        int node = tree.nodeAt[slot];
        int start = depot;
        for (int p = 0; p < precedence.parentCount(node); p++) {
            int parent = tree.slotOf[precedence.parent(node, p)];
            start = place[parent] > place[start] ? parent : start;
        }
        return start;
    }

    void insert(int slot, int edge) {
        insertions++;
        link(slot, next[edge]);
        link(edge, slot);
        place[slot] = place[edge] + (placeAfter(slot) - place[edge]) / 2;
        if (place[slot] == place[edge]) {
            spreadAround(slot);
        }
    }

    Tour tour() {
        IntStream.Builder nodes = IntStream.builder().add(tree.nodeAt[depot]);
        for (int slot = next[depot]; slot != depot; slot = next[slot]) {
            nodes.add(tree.nodeAt[slot]);
        }
        return Tour.of(nodes.build());
    }

    private void link(int from, int to) {
        next[from] = to;
        previous[to] = from;
        edgeCost[from] = tree.cost(from, to);
        createdAt[from] = insertions;
    }

    private long placeAfter(int slot) {
        return next[slot] == depot ? END : place[next[slot]];
    }

    /**
     * Relabels the slots around one that found no gap. It widens the range until there is enough room, and demands
     * wider gaps of a longer range, so that the same slots are seldom relabelled again.
     */
    private void spreadAround(int slot) {
        int first = previous[slot];
        int last = slot;
        long count = 2;
        while ((placeAfter(last) - place[first]) / count < count * count + 1024) {
            if (first != depot) {
                first = previous[first];
                count++;
            }
            if (next[last] != depot) {
                last = next[last];
                count++;
            }
        }
        long gap = (placeAfter(last) - place[first]) / count;
        for (int at = first; at != last; at = next[at]) {
            place[next[at]] = place[at] + gap;
        }
    }
}
