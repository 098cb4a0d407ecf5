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
 * <p>It starts from the hull of the nodes that wait for no other, and grows that ring one node at a time, always by
 * the cheapest insertion that keeps every parent before its child. It takes any precedence graph, and asymmetric
 * costs. It needs O(n) memory, and about O(n log n) time with {@link TreeGrowth}, or O(n²) with {@link ScanGrowth}.
 * The comments number the paper's steps.
 */
public final class Achci {
    private static final Executor SECOND_THREAD = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "achci-clockwise");
        thread.setDaemon(true);
        return thread;
    });

    /** The two directions would else spend their time on one counter. */
    private static final int REPORT_EVERY = 16;

    private final ReducedProblem problem;
    private final Method method;

    private final SearchStrategy search;

    Achci(Instance instance, Method method, SearchStrategy search) {
        this.search = search;
        this.problem = new ReducedProblem(instance, method.hull(), search);
        this.method = method;
    }

    /** Runs the two directions in parallel. */
    public static Trace solve(Instance instance, Method method, Progress progress) {
        return new Achci(instance, method, SearchStrategy.QUICKEST).solve(SECOND_THREAD, progress);
    }

    /** Gives the same trace on the calling thread alone: for timing, and for callers that fill the cores themselves. */
    public static Trace solveOnOneThread(Instance instance, Method method, Progress progress) {
        return new Achci(instance, method, SearchStrategy.QUICKEST).solve(Runnable::run, progress);
    }

    Trace solve(Executor executor, Progress progress) {
        Tour hull = initiateHull(); // Step 1
        AtomicInteger inserted = new AtomicInteger();
        Runnable onProgress = () -> progress.report(
                inserted.addAndGet(REPORT_EVERY) / (2.0 * problem.instance().size()));

        CompletableFuture<Run> clockwise = // Steps 6 and 7
                CompletableFuture.supplyAsync(() -> grow(Direction.CW, hull.reversed(), onProgress), executor);
        Run counterClockwise = grow(Direction.CCW, hull, onProgress); // Steps 2 to 5
        return new Trace(problem.instance(), method, hull, counterClockwise, Futures.join(clockwise)); // Step 8
    }

    /** The depot is given first, so that it stands for any node in the same place. */
    private Tour initiateHull() {
        IntStream withoutParent =
                problem.nodes().filter(node -> problem.precedence().parentCount(node) == 0);
        return Hull.corners(
                IntStream.concat(IntStream.of(problem.depot()), withoutParent), problem.instance()::position);
    }

    private Run grow(Direction direction, Tour ring, Runnable onProgress) {
        List<Insertion> insertions = new ArrayList<>();
        Subtour subtour = withDepot(new Subtour(problem, method.rule(), ring), insertions);
        Growth growth = search.growthOf(problem, method.rule(), subtour);
        while (!growth.isEmpty()) { // Step 5
            Growth.Choice cheapest = growth.cheapest(); // Step 3
            insertions.add(problem.insertion(cheapest.node(), cheapest.from(), cheapest.to()));
            growth = growth.insert(cheapest); // Step 4
            if (insertions.size() % REPORT_EVERY == 0) {
                onProgress.run();
            }
        }
        return new Run(problem, method.rule(), direction, growth.ring(), insertions);
    }

    /** "Before" means nothing until the ring has a start, so a depot that is no corner goes in first. */
    private Subtour withDepot(Subtour hull, List<Insertion> insertions) {
        int depot = problem.depot();
        if (hull.contains(depot)) {
            return hull;
        }
        int edge = hull.bestEdge(depot);
        insertions.add(hull.price(depot, edge));
        hull.insert(depot, edge);
        return new Subtour(problem, method.rule(), hull.ring());
    }
}
