package org.achci.problem;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A directed graph as sorted adjacency lists, packed into two arrays (compressed sparse rows). */
final class Adjacency {
    private final int[] starts;
    private final int[] targets;

    private Adjacency(int[] starts, int[] targets) {
        this.starts = starts;
        this.targets = targets;
    }

    /** Builds the graph on nodes 0 to {@code size - 1}. An arc that is given twice is kept once. */
    static Adjacency of(int size, Stream<Arc> arcs) {
        long[] keys = arcs.mapToLong(arc ->
                        (long) Objects.checkIndex(arc.parent(), size) * size + Objects.checkIndex(arc.child(), size))
                .toArray();
        Arrays.sort(keys);
        int[] starts = new int[size + 1];
        int[] targets = new int[keys.length];
        int count = 0;
        for (int i = 0; i < keys.length; i++) {
            if (i == 0 || keys[i] != keys[i - 1]) {
                starts[(int) (keys[i] / size) + 1]++;
                targets[count++] = (int) (keys[i] % size);
            }
        }
        for (int node = 0; node < size; node++) {
            starts[node + 1] += starts[node];
        }
        return new Adjacency(starts, Arrays.copyOf(targets, count));
    }

    int size() {
        return starts.length - 1;
    }

    int arcCount() {
        return targets.length;
    }

    int count(int node) {
        return starts[node + 1] - starts[node];
    }

    int get(int node, int index) {
        return targets[starts[node] + index];
    }

    /** Returns a unique index, below {@link #arcCount}, for the node's arc at the given index. */
    int arcNumber(int node, int index) {
        return starts[node] + index;
    }

    IntStream of(int node) {
        return Arrays.stream(targets, starts[node], starts[node + 1]);
    }

    Stream<Arc> arcs() {
        return IntStream.range(0, size()).boxed().flatMap(node -> of(node).mapToObj(target -> new Arc(node, target)));
    }

    Adjacency reversed() {
        return of(size(), arcs().map(Arc::reversed));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Adjacency that
                && Arrays.equals(starts, that.starts)
                && Arrays.equals(targets, that.targets);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(targets);
    }
}
