package org.achci.figure.picture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/**
 * The edges in which two tours differ. Their instances may differ too: nodes are matched by their labels. Where costs are
 * symmetric, an edge is the same in either direction.
 *
 * @param lost edges of the earlier walk
 * @param gained edges of the later walk
 * @param renumbered for each earlier node its number in the later instance, or {@link #GONE}
 */
public record TourDifference(Tour was, Tour now, BitSet lost, BitSet gained, Tour renumbered) {
    public static final int GONE = -1;

    /** Compares two walks, each with its last edge. */
    public static TourDifference of(Instance earlier, Tour was, Instance later, Tour now) {
        Tour renumbered = renumbered(earlier, later);
        Tour translated = Tour.of(was.nodes().map(renumbered::node));
        return new TourDifference(was, now, onlyIn(translated, now, later), onlyIn(now, translated, later), renumbered);
    }

    /** Draws the lost edges, on the nodes of the earlier instance. */
    public List<Mark> lostStrokes(Instance earlier, StrokeKind kind) {
        return strokes(earlier, was, lost, kind);
    }

    /** Draws the gained edges, on the nodes of the later instance. */
    public List<Mark> gainedStrokes(Instance later, StrokeKind kind) {
        return strokes(later, now, gained, kind);
    }

    private static List<Mark> strokes(Instance instance, Tour walk, BitSet edges, StrokeKind kind) {
        return edges.stream()
                .<Mark>mapToObj(edge -> new Mark.Stroke(
                        kind, List.of(instance.position(walk.node(edge)), instance.position(walk.node(edge + 1)))))
                .toList();
    }

    private static Tour renumbered(Instance earlier, Instance later) {
        if (earlier.labels().equals(later.labels())) {
            return Tour.of(IntStream.range(0, later.size()));
        }
        Map<String, Integer> numbers = new HashMap<>();
        IntStream.range(0, later.size()).forEach(node -> numbers.put(later.label(node), node));
        return Tour.of(earlier.labels().stream().mapToInt(label -> numbers.getOrDefault(label, GONE)));
    }

    private static BitSet onlyIn(Tour walk, Tour other, Instance instance) {
        int[] next = new int[instance.size()];
        Arrays.fill(next, GONE);
        for (int edge = 0; edge < other.size() - 1; edge++) {
            if (other.node(edge) != GONE) {
                next[other.node(edge)] = other.node(edge + 1);
            }
        }
        boolean eitherWay = instance.geometry().symmetric();
        BitSet only = new BitSet();
        // The walk of a single node leads from it to itself, which is no edge.
        if (walk.size() == 2 && walk.node(0) == walk.node(1)) {
            return only;
        }
        for (int edge = 0; edge < walk.size() - 1; edge++) {
            int from = walk.node(edge);
            int to = walk.node(edge + 1);
            boolean missing = from == GONE || to == GONE || (next[from] != to && !(eitherWay && next[to] == from));
            only.set(edge, missing);
        }
        return only;
    }
}
