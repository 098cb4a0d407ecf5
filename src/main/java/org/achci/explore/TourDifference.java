package org.achci.explore;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.achci.figure.walkthrough.Walkthrough;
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
    static final int GONE = -1;

    public static TourDifference of(Walkthrough was, Walkthrough now) {
        Instance earlier = was.instance();
        Instance later = now.instance();
        Tour wasWalk = earlier.walk(was.result().tour());
        Tour nowWalk = later.walk(now.result().tour());
        Tour renumbered = renumbered(earlier, later);
        Tour translated = Tour.of(wasWalk.nodes().map(renumbered::node));
        return new TourDifference(
                wasWalk, nowWalk, onlyIn(translated, nowWalk, later), onlyIn(nowWalk, translated, later), renumbered);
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
        for (int edge = 0; edge < walk.size() - 1; edge++) {
            int from = walk.node(edge);
            int to = walk.node(edge + 1);
            only.set(edge, from == GONE || to == GONE || (next[from] != to && !(eitherWay && next[to] == from)));
        }
        return only;
    }
}
