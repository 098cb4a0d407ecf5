package org.achci.figure.walkthrough;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.achci.figure.picture.Panel;
import org.achci.figure.text.Sentence;
import org.achci.figure.text.Term;
import org.achci.problem.Instance;

/** The words and pictures at one position of a walkthrough. A step that chooses something is a {@link Decision}. */
public interface NarratedStep {
    String title();

    Sentence sentence();

    /** Returns the numbers of the outline's lines, counted from 1, that are highlighted. */
    Set<Integer> outlineLines();

    /**
     * Returns words such as "subtour costs 412".
     *
     * @param taken whether this step counts. It is false while the step is still a question.
     */
    Optional<String> costSoFar(boolean taken);

    /**
     * Returns one panel, or two. The phase runs from 0 as the step is entered to 1 at rest.
     *
     * @param drawn where the nodes are: the run's own instance, or a newer one while a drag is being solved
     */
    List<Panel> panels(double phase, Instance drawn);

    /** Returns the terms that are first met here. */
    default List<Term> terms() {
        return List.of();
    }

    /** What is shown in place of this step while a node is pointed at, if that node has anything to add. */
    default Optional<StepOverlay> whatIf(int node, Instance drawn) {
        return Optional.empty();
    }

    /** What Predict asks in place of this step, if anything. It must be cheap to make, as the player asks at every step. */
    default Optional<Question> question() {
        return Optional.empty();
    }
}
