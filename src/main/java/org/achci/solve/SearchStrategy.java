package org.achci.solve;

import java.util.Optional;
import java.util.function.Function;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/** How candidates are looked for. The answers are the same; only tests and benchmarks ask for one way. */
enum SearchStrategy {
    QUICKEST,
    SCAN,
    TREE;

    /** Below this, building a tree takes longer than it saves. */
    private static final int FEWEST_FOR_TREE = 400;

    /** With fewer ready nodes than this, as in a chain, there is little to scan. */
    private static final int FEWEST_READY = 64;

    Optional<KdTree> treeFor(Instance instance) {
        return wantsTree(instance) ? Optional.of(new KdTree(instance)) : Optional.empty();
    }

    /** Each way may hand over to the other, where its work shows that the other would be quicker. */
    Growth growthOf(ReducedProblem problem, Rule rule, Subtour subtour) {
        if (rule == Rule.TWO_STAGE || !wantsTree(problem.instance())) {
            return new ScanGrowth(problem, rule, subtour, null);
        }
        Function<Tour, Growth> toScan = ring -> new ScanGrowth(problem, rule, new Subtour(problem, rule, ring), null);
        Function<Tour, Growth> toTree = ring -> new TreeGrowth(problem, rule, ring, this == QUICKEST ? toScan : null);
        long ready = problem.nodes().filter(subtour::ready).limit(FEWEST_READY).count();
        boolean startScanning = this == QUICKEST && ready < FEWEST_READY;
        return startScanning ? new ScanGrowth(problem, rule, subtour, toTree) : toTree.apply(subtour.ring());
    }

    private boolean wantsTree(Instance instance) {
        return (this == TREE || (this == QUICKEST && instance.size() >= FEWEST_FOR_TREE)) && KdTree.fits(instance);
    }
}
