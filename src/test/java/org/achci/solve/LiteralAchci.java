package org.achci.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.achci.problem.Costs;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;

/**
 * The method as it is written down, in O(n³): every node on every valid edge at every step. It is the oracle of the
 * tests and the baseline of the benchmark, and shares no code with the solver.
 */
public final class LiteralAchci {
    /** A node on its best edge, in the direction that the ring is built. */
    public record Option(int node, int from, int to, double ratio, double detour) {}

    /** Hears of each step: the ring before it, and each ready node's best edge with the winner first. */
    public interface Listener {
        void onStep(List<Integer> ring, List<Option> ranking);
    }

    private final Instance instance;
    private final Rule rule;
    private final boolean backwards;
    private final Costs costs;
    private final int[][] parents;

    public LiteralAchci(Instance instance, Variant method) {
        this.instance = instance;
        this.rule = method.rule();
        this.backwards = method.backwards();
        this.costs = instance.costs();
        this.parents = IntStream.range(0, instance.size())
                .mapToObj(node -> (backwards
                                ? instance.precedence().children(node)
                                : instance.precedence().parents(node))
                        .toArray())
                .toArray(int[][]::new);
    }

    public Tour tour(Direction direction, Listener listener) {
        List<Integer> ring = hull();
        if (direction == Direction.CW) {
            Collections.reverse(ring);
        }
        if (!ring.contains(instance.depot())) {
            insertCheapest(ring, new int[] {instance.depot()}, listener);
        }
        Collections.rotate(ring, -ring.indexOf(instance.depot()));
        int[] nodes = IntStream.range(0, instance.size())
                .filter(node -> node != instance.end())
                .toArray();
        while (ring.size() < nodes.length) {
            insertCheapest(ring, nodes, listener);
        }
        if (backwards) {
            Collections.reverse(ring.subList(1, ring.size()));
        }
        return instance.open() ? Tour.of(ring).then(instance.end()) : Tour.of(ring);
    }

    private void insertCheapest(List<Integer> ring, int[] nodes, Listener listener) {
        int[] order = IntStream.rangeClosed(0, ring.size())
                .map(at -> ring.get(at % ring.size()))
                .toArray();
        int[] place = new int[instance.size()];
        Arrays.fill(place, -1);
        IntStream.range(0, ring.size()).forEach(at -> place[order[at]] = at);
        List<Option> ranking = new ArrayList<>();
        for (int k : nodes) {
            if (place[k] < 0 && Arrays.stream(parents[k]).allMatch(parent -> place[parent] >= 0)) {
                ranking.add(bestEdge(
                        k,
                        order,
                        Arrays.stream(parents[k])
                                .map(parent -> place[parent])
                                .max()
                                .orElse(0)));
            }
        }
        ranking.sort(
                Comparator.<Option>comparingDouble(option -> rule == Rule.DETOUR ? option.detour() : option.ratio())
                        .thenComparingDouble(Option::detour)
                        .thenComparingInt(Option::node));
        listener.onStep(ring, ranking);
        ring.add(place[ranking.get(0).from()] + 1, ranking.get(0).node());
    }

    private Option bestEdge(int k, int[] order, int first) {
        Option best = null;
        double bestScore = 0;
        for (int at = first; at < order.length - 1; at++) {
            int i = order[at];
            int j = order[at + 1];
            double via = cost(i, k) + cost(k, j);
            double edge = cost(i, j);
            double ratio = edge > 0 ? via / edge : via == 0 ? 1 : Double.POSITIVE_INFINITY;
            double detour = via - edge;
            double score = rule == Rule.RATIO ? ratio : detour;
            if (best == null
                    || score < bestScore
                    || (score == bestScore
                            && (detour < best.detour() || (detour == best.detour() && i < best.from())))) {
                best = new Option(k, i, j, ratio, detour);
                bestScore = score;
            }
        }
        return best;
    }

    /** The cost of an edge of the ring as it is built. */
    public double cost(int i, int j) {
        int from = backwards ? j : i;
        int to = backwards ? i : j;
        return from == to ? 0 : costs.between(from, to == instance.depot() ? instance.finish() : to);
    }

    /** Gift wrapping, in exact arithmetic. */
    private List<Integer> hull() {
        Map<Point, Integer> standIns = new HashMap<>(Map.of(instance.position(instance.depot()), instance.depot()));
        IntStream.range(0, instance.size())
                .filter(node -> node != instance.end() && parents[node].length == 0)
                .forEach(node -> standIns.putIfAbsent(instance.position(node), node));
        Comparator<Point> leftToRight = Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y);
        Point start = Collections.min(standIns.keySet(), leftToRight);
        Map<Point, Exact> exact = new HashMap<>();
        standIns.keySet()
                .forEach(point -> exact.put(point, new Exact(new BigDecimal(point.x()), new BigDecimal(point.y()))));
        List<Integer> ring = new ArrayList<>();
        Point at = start;
        do {
            ring.add(standIns.get(at));
            Point next = at;
            for (Point other : standIns.keySet()) {
                int turn = turn(exact.get(at), exact.get(next), exact.get(other));
                boolean beyond = next.equals(at)
                        || Integer.signum(leftToRight.compare(next, other))
                                == Integer.signum(leftToRight.compare(at, next));
                if (turn < 0 || (turn == 0 && beyond)) {
                    next = other;
                }
            }
            at = next;
        } while (!at.equals(start));
        return ring;
    }

    private record Exact(BigDecimal x, BigDecimal y) {}

    private static int turn(Exact a, Exact b, Exact c) {
        BigDecimal left = b.x().subtract(a.x()).multiply(c.y().subtract(a.y()));
        BigDecimal right = b.y().subtract(a.y()).multiply(c.x().subtract(a.x()));
        return left.subtract(right).signum();
    }
}
