package org.achci.explore;

import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.achci.figure.walkthrough.Construction;
import org.achci.problem.Tour;

/**
 * Finds where two constructions over the same nodes part for good. That is not their first difference: runs often add the
 * same nodes in another order and then meet again.
 */
final class Parting {
    private Parting() {}

    /**
     * Returns how many nodes are still missing from the largest partial tour that the two have in common, if they have any.
     *
     * <p>A step never reorders the nodes that are in, so a partial tour is the finished one without its latest nodes. Two
     * of them are equal if they lack the same nodes and have the rest in the same order. If the order agrees with some
     * nodes missing, it agrees with more missing too, so a binary search finds the fewest in O(n log n) time.
     */
    static OptionalInt missingAtLastMeeting(Construction was, Construction now, Matching nodes) {
        Tour earlier = nodes.now(was.result().tour());
        int[] candidates = countsWithTheSameMissing(nodes.now(was.added()), now.added());
        int low = 0;
        int high = candidates.length;
        while (low < high) {
            int middle = (low + high) / 2;
            BitSet missing = now.added()
                    .slice(now.added().size() - candidates[middle], now.added().size())
                    .asSet();
            if (without(earlier, missing).equals(without(now.result().tour(), missing))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low < candidates.length ? OptionalInt.of(candidates[low]) : OptionalInt.empty();
    }

    /** Every count, in rising order, for which the last so many nodes of the two are the same set. */
    private static int[] countsWithTheSameMissing(Tour one, Tour other) {
        IntStream.Builder counts = IntStream.builder();
        BitSet inJustOne = new BitSet();
        for (int count = 1; count <= Math.min(one.size(), other.size()); count++) {
            inJustOne.flip(one.node(one.size() - count));
            inJustOne.flip(other.node(other.size() - count));
            if (inJustOne.isEmpty()) {
                counts.add(count);
            }
        }
        return counts.build().toArray();
    }

    private static Tour without(Tour tour, BitSet missing) {
        return Tour.of(tour.nodes().filter(node -> !missing.get(node)));
    }
}
