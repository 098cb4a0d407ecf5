package org.achci.problem;

import java.util.ArrayDeque;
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
    private final Adjacency parents;
    private final Adjacency children;

    private Precedence(Adjacency parents, Adjacency children) {
        this.parents = parents;
        this.children = children;
    }

    /**
     * Builds the graph from the arcs, without those that others imply.
     *
     * @param labels the label of each node, which gives the size of the graph and the names in an error
     * @throws CycleException if the arcs form a cycle
     * @throws IndexOutOfBoundsException if an arc names a node that does not exist
     */
    public static Precedence of(List<String> labels, Stream<Arc> arcs) {
        Adjacency reduced = TransitiveReduction.of(Adjacency.of(labels.size(), arcs), labels::get);
        return new Precedence(reduced.reversed(), reduced);
    }

    public int arcCount() {
        return children.arcCount();
    }

    /** Returns the arcs, ordered by parent and then by child. */
    public Stream<Arc> arcs() {
        return children.arcs();
    }

    public int parentCount(int node) {
        return parents.count(node);
    }

    public int parent(int node, int index) {
        return parents.get(node, index);
    }

    public IntStream parents(int node) {
        return parents.of(node);
    }

    public int childCount(int node) {
        return children.count(node);
    }

    public int child(int node, int index) {
        return children.get(node, index);
    }

    public IntStream children(int node) {
        return children.of(node);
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
        Adjacency kept =
                Adjacency.of(children.size(), arcs().filter(arc -> arc.parent() != source && arc.child() != sink));
        return new Precedence(kept.reversed(), kept);
    }

    int size() {
        return children.size();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Precedence that && children.equals(that.children);
    }

    @Override
    public int hashCode() {
        return children.hashCode();
    }
}
