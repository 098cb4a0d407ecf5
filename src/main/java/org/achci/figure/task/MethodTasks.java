package org.achci.figure.task;

import java.util.List;
import java.util.Optional;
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
     * since the task before it asks which one is.
     */
    Task why(Walkthrough run, Result other, String rival, boolean secondGiven);

    /** Asks for the method's tour on another method's sheet. If this is empty, the sheet gives the tour. */
    default Optional<Task> asYardstick(Instance instance) {
        return Optional.empty();
    }

    /** A sentence that spells out the method's name at the head of a sheet, unless a task does that. */
    default String nameSpeltOut() {
        return "";
    }
}
