package org.achci.solve;

import java.util.Arrays;
import java.util.function.Function;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;
import org.jspecify.annotations.Nullable;

/**
 * Finds ACHCI's insertions in about O(n log n) time, where costs are distances in the plane and one score picks both
 * the edge and the node. A step is then simply the least valid pair of a node and an edge.
 *
 * <p>A pair belongs to the younger of its two halves, and a heap has each owner's best. So a new edge searches the
 * ready nodes once, and a newly ready node the edges. An entry whose other half is gone is still a lower bound, and its
 * owner searches again only when it comes to the top. A slot owns its node's entry first, and then that of its edge.
 */
final class TreeGrowth implements Growth {
    private final ReducedProblem problem;
    private final Rule rule;
    private final KdTree tree;
    private final LinkedRing ring;
    private final ReadyIndex ready;
    private final EdgeIndex edges;
    private final InsertionHeap heap;
    private final int[] missingParents;
    private final int[] readySince;
    private final @Nullable Function<Tour, Growth> successor;
    /** The highest score that has come to the top. */
    private double level;

    TreeGrowth(ReducedProblem problem, Rule rule, Tour start, @Nullable Function<Tour, Growth> successor) {
        this.problem = problem;
        this.rule = rule;
        this.tree = problem.tree().orElseThrow();
        this.successor = successor;
        Precedence precedence = problem.precedence();
        ring = new LinkedRing(tree, precedence, start);
        ready = new ReadyIndex(tree, ring, rule);
        edges = new EdgeIndex(tree, ring, rule);
        heap = new InsertionHeap(tree.size());
        readySince = new int[tree.size()];
        missingParents = new int[tree.size()];
        Arrays.setAll(missingParents, precedence::parentCount);
        start.nodes().flatMap(precedence::children).forEach(child -> missingParents[child]--);
        for (int slot = 0; slot < tree.size(); slot++) {
            if (!ring.contains(slot) && missingParents[tree.nodeAt[slot]] == 0) {
                ready.add(slot);
            }
        }
        start.nodes().forEach(node -> searchNear(tree.slotOf[node], tree.slotOf[node]));
    }

    @Override
    public boolean isEmpty() {
        return ready.isEmpty();
    }

    @Override
    public Choice cheapest() {
        while (true) {
            int owner = heap.topOwner();
            level = Math.max(level, heap.topScore());
            if (heap.topNode() == KdTree.NONE) {
                searchNodes(owner, owner, Double.POSITIVE_INFINITY);
                continue;
            }
            int node = tree.slotOf[heap.topNode()];
            int edge = tree.slotOf[heap.topFrom()];
            if (owner == edge && ring.contains(node)) {
                searchNear(edge, edge);
            } else if (owner == node && ring.born[edge] > readySince[node]) {
                searchEdges(node);
            } else {
                return new Choice(heap.topNode(), heap.topFrom(), tree.nodeAt[ring.next[edge]]);
            }
        }
    }

    @Override
    public Growth insert(Choice cheapest) {
        int node = tree.slotOf[cheapest.node()];
        int edge = tree.slotOf[cheapest.from()];
        ready.remove(node);
        edges.insert(node, edge);
        searchNear(edge, node);
        searchNear(node, node);
        Precedence precedence = problem.precedence();
        for (int c = 0; c < precedence.childCount(cheapest.node()); c++) {
            int child = precedence.child(cheapest.node(), c);
            if (--missingParents[child] == 0) {
                ready.add(tree.slotOf[child]);
                readySince[tree.slotOf[child]] = ring.insertions();
                searchEdges(tree.slotOf[child]);
            }
        }
        return successor != null && slowerThanScanning() ? successor.apply(ring()) : this;
    }

    @Override
    public Tour ring() {
        return ring.tour();
    }

    /** Where nearly everything ties, as on a line or a heap of coincident nodes, no box can be cut off. */
    private boolean slowerThanScanning() {
        return ready.work + edges.work > (long) (ring.insertions() + 50) * (100 + tree.size() / 12);
    }

    /** Most edges are split, or the run ends, before a pair that is far above the level could win. */
    private void searchNear(int edge, int near) {
        searchNodes(edge, near, rule.picksEdgeByRatio() ? 2 * Math.max(1, level) : 2 * level + ring.edgeCost[edge]);
    }

    /** With no pair up to the ceiling, the entry is the ceiling itself, ahead of every pair that has that score. */
    private void searchNodes(int edge, int near, double ceiling) {
        int node = ready.bestFor(edge, near, ceiling);
        if (node != KdTree.NONE) {
            heap.put(edge, ready.score, ready.detour, tree.nodeAt[node], tree.nodeAt[edge]);
        } else if (ceiling < Double.POSITIVE_INFINITY) {
            heap.put(edge, ceiling, Double.NEGATIVE_INFINITY, KdTree.NONE, 0);
        } else {
            heap.remove(edge);
        }
    }

    private void searchEdges(int node) {
        int edge = edges.bestFor(node, ready.validSegmentStart(node), readySince[node]);
        if (edge == KdTree.NONE) {
            heap.remove(node);
        } else {
            heap.put(node, edges.score, edges.detour, tree.nodeAt[node], tree.nodeAt[edge]);
        }
    }
}
