package org.achci.format.text;

import java.util.ArrayList;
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

    private record Listed(int parent, int child, int line) {
        Arc arc() {
            return new Arc(parent, child);
        }
    }

    private final List<Listed> arcs = new ArrayList<>();

    /**
     * Adds an arc.
     *
     * @throws InputException if there are already 2,000,000
     */
    public void add(int parent, int child, int line) {
        if (arcs.size() == MOST_ARCS) {
            throw new InputException("more listed constraints than the limit of 2,000,000");
        }
        arcs.add(new Listed(parent, child, line));
    }

    public Stream<Arc> stream() {
        return arcs.stream().map(Listed::arc);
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
            int line = arcs.stream()
                    .filter(listed -> onCycle.contains(listed.arc()))
                    .mapToInt(Listed::line)
                    .max()
                    .orElseThrow(() -> e);
            throw new Line(line, "").error(String.valueOf(e.getMessage()));
        }
    }
}
