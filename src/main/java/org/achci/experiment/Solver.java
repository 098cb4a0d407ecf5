package org.achci.experiment;

import org.achci.problem.Instance;
import org.achci.solve.Progress;
import org.achci.solve.Result;

/** A method, as far as an experiment needs to know it. */
public interface Solver {
    MethodName name();

    /** Solves on the calling thread alone, so that it can be timed, and so that callers can fill the cores themselves. */
    Result solve(Instance instance, Progress progress);
}
