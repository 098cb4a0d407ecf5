package org.achci.ui.document;

import java.util.Optional;
import org.achci.figure.scene.Walkthrough;
import org.achci.problem.Instance;
import org.achci.solve.Solution;

/**
 * What the views draw.
 *
 *
 * @param solution missing while a large instance is first solved. While one is dragged it may be of positions a moment
 *     older than the instance's, but it always has the same nodes.
 * @param run what plays in Steps. It comes and goes with the solution.
 */
public record SolvedState(Instance instance, Optional<Solution> solution, Optional<Walkthrough> run) {}
