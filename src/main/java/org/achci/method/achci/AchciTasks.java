package org.achci.method.achci;

import java.util.List;
import org.achci.figure.task.DivergenceTask;
import org.achci.figure.task.MethodTasks;
import org.achci.figure.task.Task;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.problem.Instance;
import org.achci.solve.Result;
import org.achci.solve.Variant;

/** A variant of ACHCI by hand. */
public record AchciTasks(Variant variant) implements MethodTasks {
    @Override
    public List<Task> steps(Instance instance, boolean secondGiven) {
        return TraceTasks.of(instance, variant, secondGiven);
    }

    @Override
    public Task why(Walkthrough run, Result other, String rival, boolean secondGiven) {
        List<Construction> tours = run.constructions();
        return DivergenceTask.task(run.instance(), secondGiven ? tours.subList(0, 1) : tours, other, rival);
    }

    @Override
    public String nameSpeltOut() {
        return "ACHCI stands for Adapted Convex Hull Cheapest Insertion.";
    }
}
