package org.achci.explore;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.picture.TourDifference;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.CostPart;
import org.achci.figure.walkthrough.Decision;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.problem.Arc;

/**
 * The part of a tour's cost that changed most in the direction of the total. A node has no part where it is a corner of
 * the hull, or is not in the instance, and then counts as 0.
 *
 * @param was in the earlier instance's numbers
 * @param total by how much the whole tour got longer, which is negative if it got shorter
 * @param constraint the one that forced the dearer of the two parts, in the later instance's numbers
 */
public record Costliest(
        Matching nodes, Optional<CostPart> was, Optional<CostPart> now, double total, Optional<Arc> constraint) {
    private record Pair(Optional<CostPart> was, Optional<CostPart> now) {
        double growth() {
            return Rounding.difference(cost(now), cost(was));
        }
    }

    /** Holds two runs of one method against each other, in O(n) time. It is empty if they cost the same. */
    static Optional<Costliest> of(Walkthrough was, Walkthrough now, Matching nodes) {
        double total = Rounding.difference(now.result().cost(), was.result().cost());
        if (total == 0) {
            return Optional.empty();
        }
        double sign = Math.signum(total);
        return pairs(was, now, nodes)
                .filter(pair -> sign * pair.growth() > 0)
                .reduce((best, next) -> Rounding.below(sign * best.growth(), sign * next.growth()) ? next : best)
                .map(pair -> new Costliest(
                        nodes,
                        pair.was,
                        pair.now,
                        total,
                        total > 0
                                ? forcing(now, pair.now)
                                : forcing(was, pair.was).flatMap(nodes::now)));
    }

    /** The parts in the order that settles a tie: the hull, the later instance's nodes, and the nodes that are gone. */
    private static Stream<Pair> pairs(Walkthrough was, Walkthrough now, Matching nodes) {
        int size = nodes.later().size();
        CostPart[] earlier = new CostPart[1 + size + nodes.earlier().size()];
        CostPart[] later = new CostPart[earlier.length];
        for (CostPart part : was.costParts()) {
            int node = part.node();
            boolean gone = node != CostPart.NO_NODE && nodes.now(node) == TourDifference.GONE;
            earlier[node == CostPart.NO_NODE ? 0 : 1 + (gone ? size + node : nodes.now(node))] = part;
        }
        now.costParts().forEach(part -> later[part.node() == CostPart.NO_NODE ? 0 : 1 + part.node()] = part);
        return IntStream.range(0, earlier.length)
                .mapToObj(at -> new Pair(Optional.ofNullable(earlier[at]), Optional.ofNullable(later[at])));
    }

    private static Optional<Arc> forcing(Walkthrough run, Optional<CostPart> part) {
        return part.flatMap(each -> run.decision(each.position())).flatMap(Decision::forcedBy);
    }

    private static double cost(Optional<CostPart> part) {
        return part.map(CostPart::cost).orElse(0.0);
    }

    public double wasCost() {
        return cost(was);
    }

    public double nowCost() {
        return cost(now);
    }

    /** Whether this part is under half of the change, so that it does not explain the change alone. */
    public boolean oneOfMany() {
        return Rounding.below(2 * Math.abs(nowCost() - wasCost()), Math.abs(total));
    }

    /** The node's label. The hull has none. */
    public Optional<String> label() {
        return kind() == CostPart.Kind.HULL
                ? Optional.empty()
                : now.map(part -> nodes.later().label(part.node()))
                        .or(() -> was.map(part -> nodes.earlier().label(part.node())));
    }

    /** The node in the later instance. It is empty for the hull, and for a node that is gone. */
    OptionalInt node() {
        return kind() == CostPart.Kind.HULL
                ? OptionalInt.empty()
                : IntStream.of(now.map(CostPart::node)
                                .orElseGet(() -> nodes.now(was.orElseThrow().node())))
                        .filter(node -> node != TourDifference.GONE)
                        .findFirst();
    }

    CostPart.Kind kind() {
        return now.or(() -> was).orElseThrow().kind();
    }

    /** The step of the later run that shows the part. For a node that has become a corner, that is the hull's. */
    OptionalInt position(Walkthrough later) {
        if (now.isPresent() || node().isEmpty()) {
            return now.stream().mapToInt(CostPart::position).findFirst();
        }
        return later.costParts().stream()
                .filter(part -> part.kind() == CostPart.Kind.HULL)
                .mapToInt(CostPart::position)
                .findFirst();
    }

    /** Words such as "F now adds 63, where it added 1: it must follow L." They name nodes by their later numbers. */
    public Sentence sentence() {
        return new CostliestWords(this).sentence();
    }
}
