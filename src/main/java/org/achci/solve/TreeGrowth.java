package org.achci.solve;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;
import org.jspecify.annotations.Nullable;

/**
 * Finds ACHCI's insertions with a k-d tree, in about O(n log n) time. It needs costs that are distances in the plane,
 * and a rule that picks the edge and the node by the same score. Each step is then simply the valid combination of a
 * node and an edge that has the lowest score.
 *
 * <p>Each combination is owned by whichever came later: the edge being created, or the node becoming ready. So a new
 * edge searches the ready nodes once, a newly ready node searches the edges once, and a heap holds each owner's best
 * result. If the other half of an entry has since been used up, its score is still a lower bound, and the owner
 * searches again only when the entry reaches the top of the heap.
 *
 * <p>Owners are identified by their {@link KdTree} slot. A slot stands for its node until that is inserted, and from
 * then on for the edge that leaves the node.
 */
final class TreeGrowth implements Growth {
    /**
     * An owner's best insertion, of a node on the edge that leaves {@code from}.
     *
     * @param foundAt the number of insertions that had been made when it was found
     */
    private record Entry(int owner, int foundAt, double score, double detour, int node, int from)
            implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            if (score == other.score && detour == other.detour && node == other.node) {
                return Integer.compare(from, other.from);
            }
            return Rule.beats(score, detour, node, other.score, other.detour, other.node) ? -1 : 1;
        }
    }

    private final ReducedProblem problem;
    private final Rule rule;
    private final KdTree tree;
    private final LinkedRing ring;
    private final ReadyIndex ready;
    private final EdgeIndex edges;
    private final PriorityQueue<Entry> heap = new PriorityQueue<>();
    private final int[] missingParents;
    /**
     * Creates the growth that takes over if the tree proves slower than scanning, or is null to use the tree until the
     * end.
     */
    private final @Nullable Function<Tour, Growth> successor;
    /** The highest score that has reached the top of the heap so far. */
    private double highestScore;

    TreeGrowth(ReducedProblem problem, Tour start, @Nullable Function<Tour, Growth> successor) {
        this.problem = problem;
        this.rule = problem.rule();
        this.tree = problem.tree().orElseThrow();
        this.successor = successor;
        Precedence precedence = problem.precedence();
        ring = new LinkedRing(tree, precedence, start);
        ready = new ReadyIndex(tree, ring, rule);
        edges = new EdgeIndex(tree, ring, rule);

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
    public NextInsertion cheapest() {
        while (true) {
            Entry top = heap.remove();
            int owner = top.owner();
            // The slot has come to stand for a newer edge, which has an entry of its own.
            if (ring.createdAt[owner] > top.foundAt()) {
                continue;
            }
            highestScore = Math.max(highestScore, top.score());
            if (top.node() == KdTree.NONE) {
                searchNodes(owner, owner, Double.POSITIVE_INFINITY);
                continue;
            }
            int node = tree.slotOf[top.node()];
            int edge = tree.slotOf[top.from()];
            if (owner == edge && ring.contains(node)) {
                searchNear(edge, edge);
            } else if (owner == node && ring.createdAt[edge] > top.foundAt()) {
                searchEdges(node);
            } else {
                return new NextInsertion(top.node(), top.from(), tree.nodeAt[ring.next[edge]]);
            }
        }
    }

    @Override
    public Growth insert(NextInsertion cheapest) {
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
                searchEdges(tree.slotOf[child]);
            }
        }
        return successor != null && slowerThanScanning() ? successor.apply(ring()) : this;
    }

    @Override
    public Tour ring() {
        return ring.tour();
    }

    /**
     * Detects that the tree prunes too little. That happens when nearly all scores tie, as for collinear or coincident
     * nodes.
     */
    private boolean slowerThanScanning() {
        return ready.work + edges.work > (long) (ring.insertions() + 50) * (100 + tree.size() / 12);
    }

    /**
     * Searches for an edge's best node, but only up to about twice the highest score so far. Most edges are split, or
     * the run ends, before a higher score could win.
     */
    private void searchNear(int edge, int near) {
        searchNodes(
                edge,
                near,
                rule.picksEdgeByRatio() ? 2 * Math.max(1, highestScore) : 2 * highestScore + ring.edgeCost[edge]);
    }

    /**
     * Puts the edge's best node on the heap. If no node scores within the ceiling, it puts a placeholder there instead,
     * which sorts before every real entry with the ceiling's score and triggers a full search when it reaches the top.
     */
    private void searchNodes(int edge, int near, double ceiling) {
        int node = ready.bestFor(edge, near, ceiling);
        if (node != KdTree.NONE) {
            heap.add(new Entry(
                    edge, ring.insertions(), ready.score, ready.detour, tree.nodeAt[node], tree.nodeAt[edge]));
        } else if (ceiling < Double.POSITIVE_INFINITY) {
            heap.add(new Entry(edge, ring.insertions(), ceiling, Double.NEGATIVE_INFINITY, KdTree.NONE, 0));
        }
    }

    /** Puts the node's best edge on the heap. */
    private void searchEdges(int node) {
        int edge = edges.bestFor(node);
        heap.add(new Entry(node, ring.insertions(), edges.score, edges.detour, tree.nodeAt[node], tree.nodeAt[edge]));
    }
}
