package org.achci.explore;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.achci.problem.Arc;
import org.achci.problem.Cargo;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Matrix;
import org.achci.problem.Point;

/** Changes to many nodes or constraints at once. */
public final class BulkEdits {
    /** Own constraints count as one of the paper's central layouts if this share of them points that way. */
    private static final double CLEAR_MAJORITY = 0.75;

    private BulkEdits() {}

    /**
     * Reverses every arc that has an end among some nodes. A pair keeps its load.
     *
     * @throws InputException if that closes a cycle, or if the constraints are part of the costs, as in a SOP
     */
    public static Instance reversed(Instance instance, BitSet nodes) {
        requireReversible(instance);
        Predicate<Arc> chosen = arc -> nodes.get(arc.parent()) || nodes.get(arc.child());
        Map<Integer, Double> loads = new HashMap<>();
        instance.precedence()
                .arcs()
                .forEach(arc -> loads.put(
                        chosen.test(arc) ? arc.child() : arc.parent(),
                        instance.cargo().load(arc.parent())));
        return instance.withCargo(Cargo.NONE)
                .constrainedBy(
                        instance.depot(),
                        instance.precedence().arcs().map(arc -> chosen.test(arc) ? arc.reversed() : arc))
                .withCargo(new Cargo(loads, instance.cargo().capacity()));
    }

    static void requireReversible(Instance instance) {
        if (instance.geometry() instanceof Matrix matrix
                && matrix.constraints().findAny().isPresent()) {
            throw new InputException("the constraints of " + instance.name()
                    + " are part of its matrix, which has no costs for their reverse");
        }
    }

    /** The layout that is most like an instance's constraints, for a suite to be set beside it. */
    public static Layout resembled(Instance instance) {
        if (instance.precedence().arcCount() == 0) {
            return Layout.NONE;
        }
        Point centre = Point.centroid(instance.geometry().positions());
        long inwards = instance.precedence()
                .arcs()
                .filter(arc -> instance.position(arc.parent()).distanceTo(centre)
                        > instance.position(arc.child()).distanceTo(centre))
                .count();
        double share = (double) inwards / instance.precedence().arcCount();
        return share >= CLEAR_MAJORITY
                ? Layout.CENTRAL_CHILDREN
                : share <= 1 - CLEAR_MAJORITY ? Layout.CENTRAL_PARENTS : Layout.RANDOM;
    }
}
