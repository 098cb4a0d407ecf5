package org.achci.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sequence of nodes in visiting order: a whole tour from the depot, or any part of one. A node's
 * <i>place</i> is its index in the sequence.
 */
public final class Tour {
    private final int[] nodes;

    private Tour(int[] nodes) {
        this.nodes = nodes;
    }

    public static Tour of(int... nodes) {
        return new Tour(nodes.clone());
    }

    public static Tour of(IntStream nodes) {
        return new Tour(nodes.toArray());
    }

    public static Tour of(List<Integer> nodes) {
        return of(nodes.stream().mapToInt(Integer::intValue));
    }

    public int size() {
        return nodes.length;
    }

    public int node(int place) {
        return nodes[place];
    }

    public int last() {
        return nodes[nodes.length - 1];
    }

    public IntStream nodes() {
        return Arrays.stream(nodes);
    }

    /** Returns the first place of the node, or −1 if it is absent. It takes O(n) time. */
    public int placeOf(int node) {
        for (int place = 0; place < nodes.length; place++) {
            if (nodes[place] == node) {
                return place;
            }
        }
        return -1;
    }

    /** Returns the nodes at the places from {@code from}, inclusive, to {@code to}, exclusive. */
    public Tour slice(int from, int to) {
        return new Tour(Arrays.copyOfRange(nodes, from, to));
    }

    /** Returns this tour with the node appended. */
    public Tour then(int node) {
        return of(IntStream.concat(nodes(), IntStream.of(node)));
    }

    public Tour reversed() {
        return of(IntStream.range(0, nodes.length).map(place -> nodes[nodes.length - 1 - place]));
    }

    /** Returns this tour rotated to start at the given node, or unchanged if the node is absent. */
    public Tour readFrom(int node) {
        int start = Math.max(0, placeOf(node));
        return of(IntStream.range(0, nodes.length).map(place -> nodes[(start + place) % nodes.length]));
    }

    public BitSet asSet() {
        BitSet set = new BitSet();
        nodes().forEach(set::set);
        return set;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tour that && Arrays.equals(nodes, that.nodes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(nodes);
    }

    @Override
    public String toString() {
        return Arrays.toString(nodes);
    }
}
