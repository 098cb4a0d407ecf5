package org.achci.method.achci;

import java.util.List;
import org.achci.figure.task.MethodTasks;
import org.achci.figure.task.Miss;
import org.achci.figure.task.Task;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.problem.Instance;
import org.achci.solve.Method;
import org.achci.solve.Result;

/** A variant of ACHCI by hand. */
public record AchciTasks(Method variant) implements MethodTasks {
    @Override
    public List<Task> steps(Instance instance, boolean secondGiven) {
        return TraceTasks.of(instance, variant, secondGiven);
    }

    @Override
    public Miss miss(Walkthrough run, Result cheaper, String rival) {
        return Miss.byInsertion(run, cheaper, rival);
    }

    @Override
    public String nameSpeltOut() {
        return "ACHCI stands for Adapted Convex Hull Cheapest Insertion.";
    }
}
