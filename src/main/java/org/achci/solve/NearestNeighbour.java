package org.achci.solve;

import java.util.stream.IntStream;
import org.achci.problem.Costs;
import org.achci.problem.Instance;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;

/**
 * The paper's yardstick, NN: from the depot, always go to the cheapest node whose parents are all visited, with ties
 * to the lowest. O(n²) time and O(n) memory.
 */
public final class NearestNeighbour {
    private NearestNeighbour() {}

    public static Result solve(Instance instance, Progress progress) {
        Precedence precedence = instance.precedence();
        Costs costs = instance.costs();
        int size = instance.size();
        int[] missingParents =
                IntStream.range(0, size).map(precedence::parentCount).toArray();
        int[] ready = new int[size];
        int readyCount = 0;
        for (int node = 0; node < size; node++) {
            if (missingParents[node] == 0 && node != instance.depot() && node != instance.end()) {
                ready[readyCount++] = node;
            }
        }

        int[] tour = new int[size];
        tour[0] = instance.depot();
        for (int place = 1; readyCount > 0; place++) {
            int slot = nearest(costs, tour[place - 1], ready, readyCount);
            int node = ready[slot];
            tour[place] = node;
            ready[slot] = ready[--readyCount];
            for (int c = 0; c < precedence.childCount(node); c++) {
                if (--missingParents[precedence.child(node, c)] == 0) {
                    ready[readyCount++] = precedence.child(node, c);
                }
            }
            progress.report((double) place / size);
        }
        if (instance.open()) {
            tour[size - 1] = instance.end();
        }
        return Result.of(instance, Tour.of(tour));
    }

    private static int nearest(Costs costs, int from, int[] ready, int readyCount) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int slot = 0; slot < readyCount; slot++) {
            double cost = costs.between(from, ready[slot]);
            if (cost <= least && (cost < least || ready[slot] < ready[nearest])) {
                nearest = slot;
                least = cost;
            }
        }
        return nearest;
    }
}
