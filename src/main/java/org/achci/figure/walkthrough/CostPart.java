package org.achci.figure.walkthrough;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.text.Rounding;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Insertion;

/**
 * One of the amounts that add up to a tour's cost.
 *
 * @param node whose detour it is, or at which the leg arrives. It is {@link #NO_NODE} for the hull.
 * @param walk the hull, the way from one neighbour through the node to the other, or the leg, as it is driven
 * @param position the step of the walkthrough that shows it
 */
public record CostPart(Kind kind, int node, double cost, Tour walk, int position) {
    public static final int NO_NODE = -1;

    /** What the amount is the cost of. */
    public enum Kind {
        HULL,
        DETOUR,
        LEG
    }

    public static CostPart hull(Tour walk, double length, int position) {
        return new CostPart(Kind.HULL, NO_NODE, length, walk, position);
    }

    /** The detours of insertions that are made one to a step, from a position on. */
    public static Stream<CostPart> detours(List<Insertion> insertions, int firstPosition) {
        return IntStream.range(0, insertions.size()).mapToObj(index -> {
            Insertion each = insertions.get(index);
            Tour walk = Tour.of(each.from(), each.node(), each.to());
            return new CostPart(Kind.DETOUR, each.node(), Rounding.detour(each), walk, firstPosition + index);
        });
    }

    /** The legs of a tour. The operator gives the position that shows the first leg for 1, the second for 2, and so on. */
    public static List<CostPart> legs(Instance instance, Tour tour, IntUnaryOperator position) {
        Tour walk = instance.walk(tour);
        return IntStream.range(1, walk.size())
                .mapToObj(place -> {
                    Tour leg = walk.slice(place - 1, place + 1);
                    return new CostPart(Kind.LEG, leg.last(), instance.length(leg), leg, position.applyAsInt(place));
                })
                .toList();
    }
}
