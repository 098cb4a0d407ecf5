package org.achci.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.achci.problem.Costs;
import org.achci.problem.Matrix;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;

/** A growing subtour, stored in arrays. Edge p leaves the node at place p, and the last edge returns to place 0. */
final class Subtour {
    private static final int ABSENT = -1;

    private final ReducedProblem problem;
    private final Costs costs;
    private final Rule rule;
    /** The nodes in order, with the first repeated at the end. */
    private final int[] order;

    private final double[] edgeCost;
    private final int[] placeOf;
    private int size;

    /** Copies the ring, and rotates it to start at the depot if it includes the depot. */
    Subtour(ReducedProblem problem, Tour ring) {
        int capacity = problem.instance().size();
        this.problem = problem;
        this.costs = problem.costs();
        this.rule = problem.rule();
        this.size = ring.size();
        this.order = Arrays.copyOf(ring.readFrom(problem.depot()).nodes().toArray(), capacity + 1);
        this.edgeCost = new double[capacity];
        this.placeOf = new int[capacity];
        order[size] = order[0];
        Arrays.fill(placeOf, ABSENT);
        for (int place = 0; place < size; place++) {
            placeOf[order[place]] = place;
            edgeCost[place] = costs.between(order[place], order[place + 1]);
        }
    }

    int size() {
        return size;
    }

    int node(int place) {
        return order[place];
    }

    int placeOf(int node) {
        return placeOf[node];
    }

    double edgeCost(int edge) {
        return edgeCost[edge];
    }

    boolean contains(int node) {
        return placeOf[node] != ABSENT;
    }

    Tour ring() {
        return Tour.of(Arrays.copyOf(order, size));
    }

    /** Returns whether the node is outside the subtour and all its parents are inside. */
    boolean ready(int node) {
        Precedence precedence = problem.precedence();
        for (int p = 0; p < precedence.parentCount(node); p++) {
            if (!contains(precedence.parent(node, p))) {
                return false;
            }
        }
        return !contains(node);
    }

    /**
     * Returns the first edge of a ready node's valid segment: the one that leaves its latest parent, or else edge 0.
     */
    int validSegmentStart(int node) {
        Precedence precedence = problem.precedence();
        int start = 0;
        for (int p = 0; p < precedence.parentCount(node); p++) {
            start = Math.max(start, placeOf[precedence.parent(node, p)]);
        }
        return start;
    }

    /** Returns the best edge in a ready node's valid segment. */
    int bestEdge(int node) {
        int best = ABSENT;
        double bestScore = Double.POSITIVE_INFINITY;
        double bestDetour = 0;
        boolean symmetric = problem.symmetric();
        int start = validSegmentStart(node);
        double out = 0;
        for (int edge = start; edge < size; edge++) {
            double in = symmetric && edge > start ? out : costs.between(order[edge], node);
            out = costs.between(node, order[edge + 1]);
            if (rule.surelyAbove(in + out, edgeCost[edge], bestScore)) {
                continue;
            }
            double score = rule.edgeScore(in + out, edgeCost[edge]);
            double detour = in + out - edgeCost[edge];
            if (best == ABSENT || Rule.beats(score, detour, order[edge], bestScore, bestDetour, order[best])) {
                best = edge;
                bestScore = score;
                bestDetour = detour;
            }
        }
        return best;
    }

    /** Returns a ready node's insertions on the valid edges whose edge score is at most the limit. */
    List<Insertion> atMost(int node, double limit) {
        List<Insertion> found = new ArrayList<>();
        boolean symmetric = problem.symmetric();
        int start = validSegmentStart(node);
        double out = 0;
        for (int edge = start; edge < size; edge++) {
            double in = symmetric && edge > start ? out : costs.between(order[edge], node);
            out = costs.between(node, order[edge + 1]);
            if (!rule.surelyAbove(in + out, edgeCost[edge], limit)
                    && rule.edgeScore(in + out, edgeCost[edge]) <= limit) {
                found.add(price(node, edge));
            }
        }
        return found;
    }

    /** Returns the costs of inserting the node on the edge, without inserting it. */
    Insertion price(int node, int edge) {
        return problem.insertion(node, order[edge], order[edge + 1]);
    }

    /**
     * Returns the best insertion of the same node before its valid segment, if one has both a lower score and a lower
     * detour than the given one. That is the insertion that the constraint prevents.
     */
    Optional<Insertion> forbidden(Insertion valid) {
        int node = valid.node();
        double limit = rule.edgeScore(valid);
        double detourBelow = valid.clearlyLowerDetour();
        Insertion best = null;
        boolean symmetric = problem.symmetric();
        int last = validSegmentStart(node) - 1;
        double in = 0;
        for (int edge = last; edge >= 0; edge--) {
            double out = symmetric && edge < last ? in : costs.between(node, order[edge + 1]);
            in = costs.between(order[edge], node);
            if (rule.surelyAbove(in + out, edgeCost[edge], limit)) {
                continue;
            }
            double score = rule.edgeScore(in + out, edgeCost[edge]);
            boolean priced = in != Matrix.FORBIDDEN && out != Matrix.FORBIDDEN;
            if (priced && score < limit && in + out - edgeCost[edge] < detourBelow) {
                best = price(node, edge);
                limit = score;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Inserts the node on the edge. The two new edges have the indices {@code edge} and {@code edge + 1}. */
    void insert(int node, int edge) {
        System.arraycopy(order, edge + 1, order, edge + 2, size - edge);
        System.arraycopy(edgeCost, edge + 1, edgeCost, edge + 2, size - edge - 1);
        order[edge + 1] = node;
        edgeCost[edge] = costs.between(order[edge], node);
        edgeCost[edge + 1] = costs.between(node, order[edge + 2]);
        size++;
        for (int place = edge + 1; place < size; place++) {
            placeOf[order[place]] = place;
        }
    }
}
