package org.achci.solve;

import java.util.Optional;
import java.util.function.Function;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.ScanGrowth.Ties;

/**
 * Whether to find candidates by scanning or with a k-d tree. The tours are the same either way. The program always lets
 * {@link #QUICKEST} choose for ACHCI, and tests and benchmarks force one or the other.
 */
enum SearchStrategy {
    QUICKEST,
    SCAN,
    TREE;

    /** With fewer nodes than this, building a tree takes longer than it saves. */
    private static final int FEWEST_FOR_TREE = 400;

    /** With fewer ready nodes than this, as in a chain of constraints, scanning is the quicker way to start. */
    private static final int FEWEST_READY = 64;

    Optional<KdTree> treeFor(Instance instance) {
        return wantsTree(instance) ? Optional.of(new KdTree(instance)) : Optional.empty();
    }

    /**
     * Returns the growth to start with. Under {@link #QUICKEST}, it hands over to the other kind if that proves
     * quicker.
     */
    Growth growthOf(ReducedProblem problem, Subtour subtour) {
        if (!usesTree(problem.instance(), problem.rule())) {
            return new ScanGrowth(problem, subtour, Ties.OURS, null);
        }
        Function<Tour, Growth> toScan = ring -> new ScanGrowth(problem, new Subtour(problem, ring), Ties.OURS, null);
        Function<Tour, Growth> toTree = ring -> new TreeGrowth(problem, ring, this == QUICKEST ? toScan : null);
        long ready = problem.nodes().filter(subtour::ready).limit(FEWEST_READY).count();
        boolean startScanning = this == QUICKEST && ready < FEWEST_READY;
        return startScanning ? new ScanGrowth(problem, subtour, Ties.OURS, toTree) : toTree.apply(subtour.ring());
    }

    boolean usesTree(Instance instance, Rule rule) {
        return rule != Rule.TWO_STAGE && wantsTree(instance);
    }

    private boolean wantsTree(Instance instance) {
        return (this == TREE || (this == QUICKEST && instance.size() >= FEWEST_FOR_TREE)) && KdTree.fits(instance);
    }
}
