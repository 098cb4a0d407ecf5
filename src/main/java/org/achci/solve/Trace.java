package org.achci.solve;

import org.achci.problem.Instance;
import org.achci.problem.Tour;

/**
 * The complete record of an ACHCI run in both directions. Every picture and explanation is derived from it.
 *
 * @param hull the corners of the first subtour, counter-clockwise
 */
public record Trace(Instance instance, Variant variant, Tour hull, Run ccw, Run cw) {
    /** Returns the run whose ring was built in a direction. With the hull of the children, it is driven the other way. */
    public Run run(Direction direction) {
        return direction == Direction.CCW ? ccw : cw;
    }

    /** Returns the direction of the cheaper run, and counter-clockwise on a tie. */
    public Direction keptDirection() {
        return cw.cost() < ccw.cost() ? Direction.CW : Direction.CCW;
    }

    public Run chosen() {
        return run(keptDirection());
    }

    public Result result() {
        return chosen().result();
    }

    /** Returns whether the node is among those whose hull was taken, whether or not it is a corner. */
    public boolean startsHull(int node) {
        return node != instance.end() && !ccw.waits(node);
    }
}
