package org.achci.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;
import org.jspecify.annotations.Nullable;

/**
 * Finds an optimal tour by Held and Karp's dynamic programme, restricted to the sets of visited nodes that respect
 * precedence and the capacity. A <i>state</i> is such a set together with the node that was visited last.
 *
 * <p>Without constraints it takes O(n² 2ⁿ) time and O(n 2ⁿ) memory, and constraints can reduce that greatly. The states
 * are counted first, so that an instance with too many is refused before memory is spent on it.
 */
public final class Optimum {
    /** Enough for 21 nodes without constraints, or 13 pickup and delivery pairs. */
    public static final int MOST_STATES = 12_000_000;

    public static final int MOST_NODES = 1_000;

    /** The cheapest path that visits some set of nodes and ends at this node, as a linked list that runs backwards. */
    private record State(int node, double cost, @Nullable State previous) {}

    /**
     * The data for one set of visited nodes: those that may come next, the load aboard, and a state for each possible
     * last node.
     */
    private record Visited(BitSet ready, double aboard, List<State> states) {}

    private final Instance instance;
    private final Precedence precedence;

    private Optimum(Instance instance) {
        this.instance = instance;
        this.precedence = instance.precedence();
    }

    /**
     * Returns whether the instance has at most this many states, and at most {@link #MOST_NODES} nodes. Counting stops
     * at the bound.
     */
    public static boolean within(Instance instance, int states) {
        Optimum optimum = new Optimum(instance);
        return instance.size() <= MOST_NODES
                && optimum.countStates(new BitSet(), optimum.readyAtFirst(), new BitSet(), states) <= states;
    }

    /** Returns, in words, the limit that an instance exceeds if it is too large. */
    public static String limitFor(Instance instance) {
        return instance.size() > MOST_NODES ? "1,000 nodes" : "12,000,000 states";
    }

    /**
     * Returns an optimal tour.
     *
     * @throws InputException if the instance has more than {@link #MOST_STATES} states or {@link #MOST_NODES} nodes
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public static Result solve(Instance instance, Progress progress) {
        if (!within(instance, MOST_STATES)) {
            throw new InputException(instance.name() + " is too large for a proven optimum: the limit is "
                    + limitFor(instance) + ". That allows 21 nodes without constraints, and more with them");
        }
        return new Optimum(instance).solve(progress);
    }

    private Result solve(Progress progress) {
        int inner = instance.size() - (instance.open() ? 2 : 1);
        Map<BitSet, Visited> layer =
                Map.of(new BitSet(), new Visited(readyAtFirst(), 0, List.of(new State(instance.depot(), 0, null))));
        for (int count = 0; count < inner; count++) {
            Map<BitSet, Visited> next = new LinkedHashMap<>();
            for (Map.Entry<BitSet, Visited> entry : layer.entrySet()) {
                progress.report((double) count / inner);
                extend(entry.getKey(), entry.getValue(), next);
            }
            layer = next;
        }
        List<Integer> walk = new ArrayList<>();
        for (State state = cheapestStep(layer.values().iterator().next(), instance.finish());
                state != null;
                state = state.previous()) {
            walk.add(state.node());
        }
        return Result.of(instance, Tour.of(walk).reversed().slice(0, instance.size()));
    }

    /** Adds to the next layer every state that visits one more node than this set. */
    private void extend(BitSet set, Visited visited, Map<BitSet, Visited> next) {
        BitSet ready = visited.ready();
        for (int node = ready.nextSetBit(0); node >= 0; node = ready.nextSetBit(node + 1)) {
            double aboard = visited.aboard() + instance.loading(node);
            if (!instance.cargo().holds(aboard)) {
                continue;
            }
            BitSet larger = (BitSet) set.clone();
            larger.set(node);
            Visited known = next.get(larger);
            if (known == null) {
                known = new Visited(readyAfter(node, larger, ready), aboard, new ArrayList<>());
                next.put(larger, known);
            }
            known.states().add(cheapestStep(visited, node));
        }
    }

    private State cheapestStep(Visited visited, int node) {
        State best = null;
        double least = Double.POSITIVE_INFINITY;
        for (State state : visited.states()) {
            double cost = state.cost() + instance.geometry().between(state.node(), node);
            if (cost < least) {
                best = state;
                least = cost;
            }
        }
        return new State(node, least, best);
    }

    /**
     * Counts by a depth-first search that reaches each set once: each branch adds one ready node, and the later
     * branches exclude that node.
     */
    private long countStates(BitSet set, BitSet ready, BitSet leftOut, long limit) {
        long count = ready.cardinality();
        BitSet branches = (BitSet) ready.clone();
        branches.andNot(leftOut);
        for (int node = branches.nextSetBit(0); node >= 0 && count <= limit; node = branches.nextSetBit(node + 1)) {
            set.set(node);
            count += countStates(set, readyAfter(node, set, ready), leftOut, limit - count);
            set.clear(node);
            leftOut.set(node);
        }
        leftOut.andNot(branches);
        return count;
    }

    private BitSet readyAtFirst() {
        BitSet ready = new BitSet();
        for (int node = 0; node < instance.size(); node++) {
            ready.set(node, node != instance.depot() && node != instance.end() && precedence.parentCount(node) == 0);
        }
        return ready;
    }

    private BitSet readyAfter(int node, BitSet visited, BitSet readyBefore) {
        BitSet ready = (BitSet) readyBefore.clone();
        ready.clear(node);
        for (int c = 0; c < precedence.childCount(node); c++) {
            int child = precedence.child(node, c);
            ready.set(child, precedence.parents(child).allMatch(visited::get));
        }
        return ready;
    }
}
