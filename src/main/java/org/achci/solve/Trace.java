package org.achci.solve;

import org.achci.problem.Instance;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;

/**
 * All that ACHCI did, from which every picture and sentence follows.
 *
 * @param hull the corners, counter-clockwise
 */
public record Trace(Instance instance, Method method, Tour hull, Run ccw, Run cw) {
    public Run run(Direction direction) {
        return direction == Direction.CCW ? ccw : cw;
    }

    /** The cheaper direction, and counter-clockwise on a tie. */
    public Run chosen() {
        return cw.cost() < ccw.cost() ? cw : ccw;
    }

    public Result result() {
        return new Result(chosen().tour(), chosen().cost());
    }

    /** Whether the hull was taken round this node. */
    public boolean startsHull(int node) {
        Precedence precedence = instance.precedence();
        return node != instance.end()
                && (method.backwards() ? precedence.childCount(node) : precedence.parentCount(node)) == 0;
    }
}
