package org.achci.problem;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The precedence graph: arcs parent ≺ child that form no cycle. An arc that others imply is not kept, since it changes
 * no tour and would clutter the drawing.
 */
public final class Precedence {
    private final Adjacency parents;
    private final Adjacency children;

    private Precedence(Adjacency parents, Adjacency children) {
        this.parents = parents;
        this.children = children;
    }

    /**
     * Reduces the arcs to those that no others imply.
     *
     * @throws CycleException if the arcs form a cycle, which it spells out with the labels
     */
    public static Precedence of(List<String> labels, Stream<Arc> arcs) {
        Adjacency reduced = TransitiveReduction.of(Adjacency.of(labels.size(), arcs), labels::get);
        return new Precedence(reduced.reversed(), reduced);
    }

    public int arcCount() {
        return children.arcCount();
    }

    /** Ordered by parent, then by child. */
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

    /** Every node that must come before this one, by an arc or by a chain of them. */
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

    /** Drops the arcs out of a node without parents and into one without children. No other arc depends on them. */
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
