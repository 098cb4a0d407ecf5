package org.achci.format.text;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.problem.Arc;
import org.achci.problem.CycleException;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;

/** Collects the arcs that a file lists with their line numbers, so that the error for a cycle can name a line. */
public final class ArcList {
    private static final int MOST_ARCS = 2_000_000;

    /**
     * The parent, the child and the line number of each arc in turn. A flat array takes a third of the memory that
     * objects would.
     */
    private int[] values = new int[48];

    private int count;

    /**
     * Adds an arc.
     *
     * @throws InputException if there are already 2,000,000
     */
    public void add(int parent, int child, int line) {
        if (count == MOST_ARCS) {
            throw new InputException("more listed constraints than the limit of 2,000,000");
        }
        if (3 * count == values.length) {
            values = Arrays.copyOf(values, 2 * values.length);
        }
        values[3 * count] = parent;
        values[3 * count + 1] = child;
        values[3 * count + 2] = line;
        count++;
    }

    public Stream<Arc> stream() {
        return IntStream.range(0, count).mapToObj(this::arc);
    }

    /** Returns the nodes with these arcs, and with the first as their depot. */
    public Instance constrain(Instance cloud) {
        return cloud.constrainedBy(0, precedence(cloud.labels(), stream()).arcs());
    }

    /**
     * Builds the precedence graph.
     *
     * @param all these arcs, and any others that the file implies
     * @throws InputException if the arcs form a cycle; it names the last line that has an arc of the cycle
     */
    public Precedence precedence(List<String> labels, Stream<Arc> all) {
        try {
            return Precedence.of(labels, all);
        } catch (CycleException e) {
            Tour cycle = e.cycle();
            Set<Arc> onCycle = IntStream.range(1, cycle.size())
                    .mapToObj(at -> new Arc(cycle.node(at - 1), cycle.node(at)))
                    .collect(Collectors.toSet());
            int line = IntStream.range(0, count)
                    .filter(i -> onCycle.contains(arc(i)))
                    .map(i -> values[3 * i + 2])
                    .max()
                    .orElseThrow(() -> e);
            throw new Line(line, "").error(String.valueOf(e.getMessage()));
        }
    }

    private Arc arc(int index) {
        return new Arc(values[3 * index], values[3 * index + 1]);
    }
}
