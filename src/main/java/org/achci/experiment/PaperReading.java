package org.achci.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Arc;
import org.achci.problem.Cargo;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.solve.HullOf;
import org.achci.solve.Rule;
import org.achci.solve.Variant;

/** Four ways to read the paper, which lead from its text to its Table 1. Each keeps the changes of those before it. */
public enum PaperReading {
    TEXT("The method as the paper describes it."),
    EDGES("A node's edge is chosen by detour, and only the node by ratio."),
    PAIRS("Parents and children are both paired from the inside outwards."),
    TABLE("The tour starts at a node of the hull, and not at the depot.");

    private final String sentence;

    PaperReading(String sentence) {
        this.sentence = sentence;
    }

    /** Says what this reading adds. */
    public String sentence() {
        return sentence;
    }

    /** Returns the method that this reading puts in the place of the chosen one. {@link #TABLE} goes on to move its start. */
    public TourMethod method(TourMethod chosen) {
        return this == TEXT ? chosen : Methods.achci(new Variant(Rule.TWO_STAGE, HullOf.PARENTS));
    }

    /** Gives points this reading's distances, and its depot and constraints for one of the paper's layouts. */
    public Instance layOut(Instance points, Layout layout, long seed) {
        Instance measured = this == TEXT ? points : points.withRounding(false);
        return pairsInsideOut(layout) ? pairedInsideOut(measured, layout) : layout.apply(measured, seed);
    }

    /** Whether this reading's constraints are other than the layout's. */
    public boolean pairsInsideOut(Layout layout) {
        return compareTo(PAIRS) >= 0 && layout != Layout.RANDOM;
    }

    private static Instance pairedInsideOut(Instance points, Layout layout) {
        List<Integer> nodes = new ArrayList<>(Layout.byDistanceFromCentroid(points));
        int depot = nodes.remove(0);
        int half = nodes.size() / 2;
        int firstChild = layout == Layout.CENTRAL_CHILDREN ? 0 : nodes.size() - half;
        int firstParent = layout == Layout.CENTRAL_CHILDREN ? half : 0;
        // A spare last parent shares the last child, if there is one.
        IntStream parents = IntStream.range(0, half == 0 ? 0 : nodes.size() - half);
        return points.withCargo(Cargo.NONE)
                .constrainedBy(
                        depot,
                        parents.mapToObj(at ->
                                new Arc(nodes.get(firstParent + at), nodes.get(firstChild + Math.min(at, half - 1)))));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
