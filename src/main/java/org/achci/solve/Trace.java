package org.achci.solve;

import org.achci.problem.Instance;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;

/**
 * The complete record of an ACHCI run in both directions. Every picture and explanation is derived from it.
 *
 * @param hull the corners of the first subtour, counter-clockwise
 */
public record Trace(Instance instance, Variant variant, Tour hull, Run ccw, Run cw) {
    public Run run(Direction direction) {
        return direction == Direction.CCW ? ccw : cw;
    }

    /** Returns the cheaper of the two runs, and the counter-clockwise one on a tie. */
    public Run chosen() {
        return cw.cost() < ccw.cost() ? cw : ccw;
    }

    public Result result() {
        return new Result(chosen().tour(), chosen().cost());
    }

    /** Returns whether the node is among those whose hull was taken, whether or not it is a corner. */
    public boolean startsHull(int node) {
        Precedence precedence = instance.precedence();
        return node != instance.end()
                && (variant.backwards() ? precedence.childCount(node) : precedence.parentCount(node)) == 0;
    }
}
