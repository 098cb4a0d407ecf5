package org.achci.solve;

import java.util.Optional;
import org.achci.problem.Instance;

/** How candidates are looked for. The answers are the same; only tests and benchmarks ask for one way. */
enum Search {
    QUICKEST,
    SCAN,
    TREE;

    /** Below this, building a tree takes longer than it saves. */
    private static final int FEWEST_FOR_TREE = 400;

    Optional<KdTree> treeFor(Instance instance) {
        boolean wanted = this == TREE || (this == QUICKEST && instance.size() >= FEWEST_FOR_TREE);
        return wanted && KdTree.fits(instance) ? Optional.of(new KdTree(instance)) : Optional.empty();
    }
}
