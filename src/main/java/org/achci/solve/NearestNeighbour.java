package org.achci.solve;

import java.util.Optional;
import java.util.stream.IntStream;
import org.achci.problem.Instance;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;

/**
 * The nearest neighbour heuristic (NN), which is the paper's baseline. From the depot, it always goes to the cheapest
 * node whose parents have all been visited and whose load fits. Ties go to the lowest node.
 *
 * <p>It needs O(n) memory. It takes about O(n log n) time with a k-d tree, which it uses for planar costs without a
 * capacity, and otherwise O(n²).
 */
public final class NearestNeighbour {
    private NearestNeighbour() {}

    /**
     * Returns the nearest neighbour tour, which is always feasible.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public static Result solve(Instance instance, Progress progress) {
        return solve(instance, SearchStrategy.QUICKEST.treeFor(instance), progress);
    }

    static Result solve(Instance instance, Optional<KdTree> tree, Progress progress) {
        NearestSearch ready = tree.filter(each -> !instance.cargo().limited())
                .<NearestSearch>map(NearestSearch.InTree::new)
                .orElseGet(() -> new NearestSearch.InList(instance, false));
        return solve(instance, ready, IntStream.range(0, instance.size()), progress);
    }

    /** Solves with a search that is still empty. Those of the nodes that have no parent enter it in the order given. */
    static Result solve(Instance instance, NearestSearch ready, IntStream nodes, Progress progress) {
        Precedence precedence = instance.precedence();
        int size = instance.size();
        int[] missingParents =
                IntStream.range(0, size).map(precedence::parentCount).toArray();
        nodes.filter(node -> missingParents[node] == 0 && node != instance.depot() && node != instance.end())
                .forEachOrdered(ready::add);
        int[] tour = new int[size];
        tour[0] = instance.depot();
        for (int place = 1; !ready.isEmpty(); place++) {
            int node = ready.takeNearest(tour[place - 1]);
            tour[place] = node;
            for (int c = 0; c < precedence.childCount(node); c++) {
                if (--missingParents[precedence.child(node, c)] == 0) {
                    ready.add(precedence.child(node, c));
                }
            }
            progress.report((double) place / size);
        }
        if (instance.open()) {
            tour[size - 1] = instance.end();
        }
        return Result.of(instance, Tour.of(tour));
    }
}
