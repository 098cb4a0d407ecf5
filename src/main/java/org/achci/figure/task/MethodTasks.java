package org.achci.figure.task;

import java.util.List;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.problem.Instance;
import org.achci.solve.Result;

/** What a method brings to a worksheet. */
public interface MethodTasks {
    /**
     * Returns the tasks that work the method by hand, up to its tour.
     *
     * @param secondGiven whether a second direction, if the method has one, is printed and not asked for
     */
    List<Task> steps(Instance instance, boolean secondGiven);

    /**
     * Asks why the method's run and a rival method end as they do. The question is the same whichever tour is cheaper,
     * since the task before it asks which one is. By default it asks from which insertion on the two disagree.
     */
    default Task why(Walkthrough run, Result other, String rival, boolean secondGiven) {
        List<Construction> tours = run.constructions();
        return DivergenceTask.task(run.instance(), secondGiven ? tours.subList(0, 1) : tours, other, rival);
    }
}
