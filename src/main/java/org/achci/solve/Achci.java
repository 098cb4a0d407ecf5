package org.achci.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/**
 * The Adapted Convex Hull Cheapest Insertion heuristic of Goutham, Menon, Garrow and Stockar (arXiv:2303.05333).
 *
 * <p>It starts from the convex hull of the nodes that have no parent. It then grows that subtour one node at a time,
 * always by the cheapest insertion that keeps every parent before its child. It does this in both directions round the
 * hull, and keeps the cheaper tour. It accepts any precedence graph and asymmetric costs, but ignores a capacity.
 *
 * <p>It needs O(n) memory, and about O(n log n) time with {@link TreeGrowth} or O(n²) with {@link ScanGrowth}. The step
 * numbers in the comments are the paper's.
 */
public final class Achci {
    private static final Executor SECOND_THREAD = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "achci-clockwise");
        thread.setDaemon(true);
        return thread;
    });

    /** Progress is reported every 16 insertions, so that the two threads do not contend for the counter. */
    private static final int REPORT_EVERY = 16;

    private final ReducedProblem problem;
    private final Variant variant;

    private final SearchStrategy search;

    Achci(Instance instance, Variant variant, SearchStrategy search) {
        this.search = search;
        this.problem = new ReducedProblem(instance, variant, search);
        this.variant = variant;
    }

    /**
     * Solves the instance, with the two directions on two threads.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public static Trace solve(Instance instance, Variant variant, Progress progress) {
        return new Achci(instance, variant, SearchStrategy.QUICKEST).solve(SECOND_THREAD, progress);
    }

    /**
     * Returns the same trace as {@link #solve(Instance, Variant, Progress)}, but uses only the calling thread. This
     * suits timing, and callers that already keep every core busy.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public static Trace solveOnOneThread(Instance instance, Variant variant, Progress progress) {
        return new Achci(instance, variant, SearchStrategy.QUICKEST).solve(Runnable::run, progress);
    }

    /** Returns whether solving takes quadratic time, because no k-d tree applies. */
    public static boolean isQuadratic(Instance instance, Variant variant) {
        return !SearchStrategy.QUICKEST.usesTree(instance, variant.rule());
    }

    Trace solve(Executor executor, Progress progress) {
        Tour hull = initiateHull(); // Step 1
        AtomicInteger inserted = new AtomicInteger();
        Runnable onProgress = () -> progress.report(
                inserted.addAndGet(REPORT_EVERY) / (2.0 * problem.instance().size()));

        CompletableFuture<Run> clockwise = // Steps 6 and 7
                CompletableFuture.supplyAsync(() -> grow(hull.reversed(), onProgress), executor);
        Run counterClockwise = grow(hull, onProgress); // Steps 2 to 5
        return new Trace(problem.instance(), variant, hull, counterClockwise, Futures.join(clockwise)); // Step 8
    }

    /**
     * Returns the hull of the nodes without a parent. The depot is listed first, so that it is preferred to a
     * coincident node.
     */
    Tour initiateHull() {
        IntStream withoutParent =
                problem.nodes().filter(node -> problem.precedence().parentCount(node) == 0);
        return Hull.corners(
                IntStream.concat(IntStream.of(problem.depot()), withoutParent), problem.instance()::position);
    }

    Run grow(Tour ring, Runnable onProgress) {
        List<Insertion> insertions = new ArrayList<>();
        Subtour subtour = withDepot(new Subtour(problem, ring), insertions);
        Growth growth = search.growthOf(problem, subtour);
        while (!growth.isEmpty()) { // Step 5
            Growth.NextInsertion cheapest = growth.cheapest(); // Step 3
            insertions.add(problem.insertion(cheapest.node(), cheapest.from(), cheapest.to()));
            growth = growth.insert(cheapest); // Step 4
            if (insertions.size() % REPORT_EVERY == 0) {
                onProgress.run();
            }
        }
        return new Run(problem, growth.ring(), insertions);
    }

    /**
     * Inserts the depot if it is not a corner of the hull. That comes first, because precedence is measured from the
     * depot.
     */
    private Subtour withDepot(Subtour hull, List<Insertion> insertions) {
        int depot = problem.depot();
        if (hull.contains(depot)) {
            return hull;
        }
        int edge = hull.bestEdge(depot);
        insertions.add(hull.price(depot, edge));
        hull.insert(depot, edge);
        return new Subtour(problem, hull.ring());
    }
}
