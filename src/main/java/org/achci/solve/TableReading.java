package org.achci.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.achci.problem.Cargo;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Tour;
import org.achci.solve.ScanGrowth.Ties;

/**
 * The two methods as the paper's Table 1 seems to have been computed, which we infer from its figures. ACHCI takes the
 * two-stage rule, and starts its subtour at a node of the hull. Precedence is then measured from that start, so the tour
 * is seldom feasible from the depot. Both take O(n²) time, ignore a capacity, and need a closed tour.
 */
public final class TableReading {
    /** The most nodes that callers should give, which take a few seconds. */
    public static final int MOST_NODES = 20_000;

    private TableReading() {}

    /** Returns the cheaper of the two directions, listed from its start. It is counter-clockwise on a tie. */
    public static Result tour(Instance instance, Progress progress) {
        Tour ring = firstRing(instance);
        // With the start in the depot's role, the real depot is one more node without a parent.
        Instance fromStart =
                instance.constrainedBy(ring.node(0), instance.precedence().arcs());
        ReducedProblem problem =
                new ReducedProblem(fromStart, new Variant(Rule.TWO_STAGE, HullOf.PARENTS), SearchStrategy.SCAN);
        return grow(problem, ring, progress.part(0, 0.5))
                .orCheaper(grow(problem, ring.reversed(), progress.part(0.5, 1)));
    }

    /** Returns the hull's corners and the start, counter-clockwise from the start. */
    private static Tour firstRing(Instance instance) {
        Tour hull = new Achci(instance, Method.PAPER, SearchStrategy.SCAN).initiateHull();

        for (int node : Layout.byDistanceFromCentroid(instance)) {
            int side = instance.precedence().parentCount(node) == 0
                    ? Hull.sideThrough(instance.position(node), hull, instance::position)
                    : Hull.INSIDE;
            if (side != Hull.INSIDE) {
                List<Integer> ring = new ArrayList<>(hull.nodes().boxed().toList());
                if (!ring.contains(node)) {
                    ring.add(side + 1, node);
                }
                return Tour.of(ring).readFrom(node);
            }
        }
        throw new IllegalStateException("a hull has a corner");
    }

    private static Result grow(ReducedProblem problem, Tour ring, Progress progress) {
        Subtour subtour = new Subtour(problem, ring);
        Growth growth = new ScanGrowth(problem, subtour, Ties.OF_THE_TABLE, null);
        while (!growth.isEmpty()) {
            growth.insert(growth.cheapest());
            progress.report((double) subtour.size() / problem.instance().size());
        }
        return Result.of(problem.instance(), subtour.ring());
    }

    /** Returns NN's tour from the depot, with ties going to the node that has been allowed for longest. */
    public static Result nearestNeighbour(Instance instance, Progress progress) {
        NearestSearch allowed = new NearestSearch.InList(instance.withCapacity(Cargo.NO_CAPACITY), true);
        IntStream outwards = Layout.byDistanceFromCentroid(instance).stream().mapToInt(Integer::intValue);
        return NearestNeighbour.solve(instance, allowed, outwards, progress);
    }
}
