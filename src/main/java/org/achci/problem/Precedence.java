package org.achci.problem;

import static java.util.Objects.checkIndex;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The precedence constraints, as a directed acyclic graph with arcs from parents to children. Only its transitive
 * reduction is kept, since an arc that others imply changes no tour and would clutter the drawing.
 */
public final class Precedence {
    private static final int[] NONE = {};

    /** The parents and the children of each node, in ascending order. */
    private final int[][] parents;

    private final int[][] children;
    private final int arcCount;

    private Precedence(int[][] parents, int[][] children) {
        this.parents = parents;
        this.children = children;
        this.arcCount = Stream.of(children).mapToInt(list -> list.length).sum();
    }

    /**
     * Builds the graph from the arcs, without those that others imply.
     *
     * @param labels the label of each node, which gives the size of the graph and the names in an error
     * @throws CycleException if the arcs form a cycle
     * @throws IndexOutOfBoundsException if an arc names a node that does not exist
     */
    public static Precedence of(List<String> labels, Stream<Arc> arcs) {
        int[][] children = childLists(labels.size(), arcs);
        TransitiveReduction.reduce(children, labels::get);
        return withChildren(children);
    }

    private static Precedence withChildren(int[][] children) {
        return new Precedence(childLists(children.length, arcs(children).map(Arc::reversed)), children);
    }

    /** Returns the children of each node. An arc that is given twice is kept once. */
    private static int[][] childLists(int size, Stream<Arc> arcs) {
        long[] keys = arcs.mapToLong(
                        arc -> (long) checkIndex(arc.parent(), size) * size + checkIndex(arc.child(), size))
                .toArray();
        Arrays.sort(keys);
        int[][] lists = new int[size][];
        int[] children = new int[size];
        for (int node = 0, at = 0; node < size; node++) {
            int count = 0;
            for (; at < keys.length && keys[at] / size == node; at++) {
                if (at == 0 || keys[at] != keys[at - 1]) {
                    children[count++] = (int) (keys[at] % size);
                }
            }
            lists[node] = count == 0 ? NONE : Arrays.copyOf(children, count);
        }
        return lists;
    }

    public int arcCount() {
        return arcCount;
    }

    /** Returns the arcs, ordered by parent and then by child. */
    public Stream<Arc> arcs() {
        return arcs(children);
    }

    private static Stream<Arc> arcs(int[][] children) {
        return IntStream.range(0, children.length)
                .boxed()
                .flatMap(node -> Arrays.stream(children[node]).mapToObj(child -> new Arc(node, child)));
    }

    public int parentCount(int node) {
        return parents[node].length;
    }

    public int parent(int node, int index) {
        return parents[node][index];
    }

    public IntStream parents(int node) {
        return Arrays.stream(parents[node]);
    }

    public int childCount(int node) {
        return children[node].length;
    }

    public int child(int node, int index) {
        return children[node][index];
    }

    public IntStream children(int node) {
        return Arrays.stream(children[node]);
    }

    public boolean has(Arc arc) {
        return children(arc.parent()).anyMatch(child -> child == arc.child());
    }

    /** Returns every node that must precede this one, directly or through a chain of arcs. */
    public BitSet ancestors(int node) {
        BitSet found = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(node));
        while (!open.isEmpty()) {
            parents(open.pop()).filter(parent -> !found.get(parent)).forEach(parent -> {
                found.set(parent);
                open.push(parent);
            });
        }
        return found;
    }

    public Precedence reversed() {
        return new Precedence(children, parents);
    }

    /**
     * Returns the graph without the arcs out of a source and into a sink. No path passes through either, so the order
     * of the other nodes is unaffected.
     *
     * @param sink a node without children, or −1 for none
     */
    Precedence withoutArcsOf(int source, int sink) {
        if (childCount(source) == 0 && (sink < 0 || parentCount(sink) == 0)) {
            return this;
        }
        return withChildren(childLists(size(), arcs().filter(arc -> arc.parent() != source && arc.child() != sink)));
    }

    int size() {
        return children.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Precedence that && Arrays.deepEquals(children, that.children);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(children);
    }
}
