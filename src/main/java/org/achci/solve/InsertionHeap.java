package org.achci.solve;

import java.util.Arrays;

/**
 * An indexed 4-ary min-heap that holds at most one candidate insertion for each owner in {@link TreeGrowth}. Entries
 * are ordered by score, then by detour, then by the node, and then by the first node of the edge.
 */
final class InsertionHeap {
    private static final int ABSENT = -1;
    private static final int BRANCHES = 4;
    /**
     * An entry is four consecutive longs, for cache locality: the score, the detour, the two nodes packed together, and
     * the owner.
     */
    private static final int WIDTH = 4;

    private final long[] entries;
    private final int[] placeOf;
    private int size;

    InsertionHeap(int capacity) {
        entries = new long[WIDTH * capacity];
        placeOf = new int[capacity];
        Arrays.fill(placeOf, ABSENT);
    }

    double topScore() {
        return Double.longBitsToDouble(flipIfNegative(entries[0]));
    }

    int topOwner() {
        return (int) entries[3];
    }

    int topNode() {
        return (int) (entries[2] >> 32);
    }

    int topFrom() {
        return (int) entries[2];
    }

    /** Adds the owner's entry, or replaces the one that it has. */
    void put(int owner, double score, double detour, int node, int from) {
        settle(
                placeOf[owner] == ABSENT ? size++ : placeOf[owner],
                sortableBits(score),
                sortableBits(detour),
                (long) node << 32 | from,
                owner);
    }

    void remove(int owner) {
        int place = placeOf[owner];
        placeOf[owner] = ABSENT;
        if (place != ABSENT && place < --size) {
            int last = WIDTH * size;
            settle(place, entries[last], entries[last + 1], entries[last + 2], (int) entries[last + 3]);
        }
    }

    /** Maps a double to a long with the same ordering. Adding zero turns -0.0 into 0.0. */
    private static long sortableBits(double value) {
        return flipIfNegative(Double.doubleToRawLongBits(value + 0.0));
    }

    private static long flipIfNegative(long bits) {
        return bits ^ (bits >> 63 & Long.MAX_VALUE);
    }

    /** Sifts an entry up or down from a vacant position, and stores it where it belongs. */
    private void settle(int hole, long score, long detour, long nodes, int owner) {
        int place = hole;
        while (place > 0 && precedes(score, detour, nodes, (place - 1) / BRANCHES)) {
            place = fill(place, (place - 1) / BRANCHES);
        }
        for (int first = BRANCHES * place + 1; place >= hole && first < size; first = BRANCHES * place + 1) {
            int least = first;
            for (int child = first + 1; child < Math.min(size, first + BRANCHES); child++) {
                least = precedes(entries[WIDTH * child], entries[WIDTH * child + 1], entries[WIDTH * child + 2], least)
                        ? child
                        : least;
            }
            if (precedes(score, detour, nodes, least)) {
                break;
            }
            place = fill(place, least);
        }
        entries[WIDTH * place] = score;
        entries[WIDTH * place + 1] = detour;
        entries[WIDTH * place + 2] = nodes;
        entries[WIDTH * place + 3] = owner;
        placeOf[owner] = place;
    }

    private int fill(int hole, int from) {
        System.arraycopy(entries, WIDTH * from, entries, WIDTH * hole, WIDTH);
        placeOf[(int) entries[WIDTH * hole + 3]] = hole;
        return from;
    }

    private boolean precedes(long score, long detour, long nodes, int place) {
        int at = WIDTH * place;
        if (score != entries[at]) {
            return score < entries[at];
        }
        return detour != entries[at + 1] ? detour < entries[at + 1] : nodes < entries[at + 2];
    }
}
