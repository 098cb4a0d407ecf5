package org.achci.solve;

import java.util.Arrays;
import org.achci.problem.Costs;
import org.achci.problem.Instance;

/** The set of nodes that nearest neighbour may visit next, with a search for the nearest of them. */
interface NearestSearch {
    void add(int node);

    boolean isEmpty();

    /** Removes and returns the node that is cheapest to go to, and the lowest one on a tie. */
    int takeNearest(int from);

    /** Scans every node, and skips a parent whose load does not fit. */
    final class InList implements NearestSearch {
        private final Instance instance;
        private final Costs costs;
        private double aboard;
        private final int[] nodes;
        private int count;

        /** Whether a tie goes to the node that was added first, and not to the lowest. */
        private final boolean firstComeWins;

        InList(Instance instance, boolean firstComeWins) {
            this.firstComeWins = firstComeWins;
            this.instance = instance;
            costs = instance.costs();
            nodes = new int[instance.size()];
        }

        @Override
        public void add(int node) {
            nodes[count++] = node;
        }

        @Override
        public boolean isEmpty() {
            return count == 0;
        }

        @Override
        public int takeNearest(int from) {
            int nearest = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int at = 0; at < count; at++) {
                double cost = costs.between(from, nodes[at]);
                if (cost <= least
                        && (cost < least || (!firstComeWins && nodes[at] < nodes[nearest]))
                        && instance.cargo().holds(aboard + instance.loading(nodes[at]))) {
                    nearest = at;
                    least = cost;
                }
            }
            int node = nodes[nearest];
            aboard += instance.loading(node);
            System.arraycopy(nodes, nearest + 1, nodes, nearest, --count - nearest);
            return node;
        }
    }

    /** Searches a k-d tree, and prunes the boxes that are further away than the best node so far. It ignores loads. */
    final class InTree implements NearestSearch {
        private static final int EMPTY = Integer.MAX_VALUE;

        private final KdTree tree;
        private final boolean[] present;
        /** For each box, the lowest node in it that is present, or EMPTY. */
        private final int[] lowest;

        private int origin;
        private int nearest;
        private double least;
        private double squaredReach;

        InTree(KdTree tree) {
            this.tree = tree;
            present = new boolean[tree.size()];
            lowest = new int[2 * tree.leaves];
            Arrays.fill(lowest, EMPTY);
        }

        @Override
        public void add(int node) {
            present[tree.slotOf[node]] = true;
            for (int box = tree.leafOf[tree.slotOf[node]]; box > 0 && node < lowest[box]; box /= 2) {
                lowest[box] = node;
            }
        }

        @Override
        public boolean isEmpty() {
            return lowest[KdTree.ROOT] == EMPTY;
        }

        @Override
        public int takeNearest(int from) {
            origin = tree.slotOf[from];
            nearest = EMPTY;
            least = Double.POSITIVE_INFINITY;
            squaredReach = Double.POSITIVE_INFINITY;
            search(tree.leafOf[origin]);
            for (int box = tree.leafOf[origin]; box > KdTree.ROOT; box /= 2) {
                search(box ^ 1);
            }
            remove(nearest);
            return nearest;
        }

        private void search(int box) {
            // Once a cost of 0 is found, only a lower node can win. This avoids visiting every one of many coincident
            // nodes.
            if (lowest[box] >= (least == 0 ? nearest : EMPTY)
                    || tree.squaredDistanceToBox(origin, box) > squaredReach) {
                return;
            }
            if (box < tree.leaves) {
                double lower = tree.squaredDistanceToBox(origin, 2 * box);
                double upper = tree.squaredDistanceToBox(origin, 2 * box + 1);
                int first = lower < upper || (lower == upper && lowest[2 * box] < lowest[2 * box + 1])
                        ? 2 * box
                        : 2 * box + 1;
                search(first);
                search(first ^ 1);
                return;
            }
            for (int slot = tree.first(box); slot < tree.end(box); slot++) {
                if (present[slot] && tree.squaredDistance(origin, slot) <= squaredReach) {
                    offer(slot);
                }
            }
        }

        private void offer(int slot) {
            double cost = tree.cost(origin, slot);
            if (cost < least || (cost == least && tree.nodeAt[slot] < nearest)) {
                nearest = tree.nodeAt[slot];
                least = cost;
                squaredReach = tree.reach(cost, 1) * tree.reach(cost, 1);
            }
        }

        private void remove(int node) {
            int box = tree.leafOf[tree.slotOf[node]];
            present[tree.slotOf[node]] = false;
            int other = EMPTY;
            for (int slot = tree.first(box); slot < tree.end(box); slot++) {
                other = Math.min(other, present[slot] ? tree.nodeAt[slot] : EMPTY);
            }
            for (; box > 0 && lowest[box] == node; box /= 2) {
                lowest[box] = other;
                other = Math.min(other, lowest[box ^ 1]);
            }
        }
    }
}
