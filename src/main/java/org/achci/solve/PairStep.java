package org.achci.solve;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.achci.problem.Tour;

/** The choice before one node of an errand goes in. Edge e runs from place e of the {@link #walk} to the next. */
public final class PairStep {
    private final ReducedProblem problem;
    private final Subtour subtour;
    private final Errand errand;
    private final List<Insertion> insertions;

    PairStep(ReducedProblem problem, Subtour subtour, Errand errand, List<Insertion> insertions) {
        this.problem = problem;
        this.subtour = subtour;
        this.errand = errand;
        this.insertions = List.copyOf(insertions);
    }

    public Errand errand() {
        return errand;
    }

    /** Of the errand's node, and then of any partner. */
    public List<Insertion> insertions() {
        return insertions;
    }

    /** Whether the errand's node is in, so that this step is its partner's. */
    public boolean placesPartner() {
        return subtour.contains(errand.node());
    }

    public Insertion chosen() {
        return insertions.get(placesPartner() ? 1 : 0);
    }

    public Tour walk() {
        return problem.walk(subtour.ring());
    }

    /** The latest parent of the node that goes in, if it has any. */
    public OptionalInt bound() {
        int start = subtour.validSegmentStart(chosen().node());
        return start == 0 ? OptionalInt.empty() : OptionalInt.of(subtour.node(start));
    }

    /** What going on each edge adds: for the errand's node, with its partner's best edge. It is infinite where that may not be. */
    public double[] added() {
        if (!placesPartner()) {
            return new ErrandPlacement(problem, subtour, errand).added;
        }
        double[] aboard = problem.instance().aboard(subtour.ring());
        double[] added = new double[subtour.size()];
        Arrays.fill(added, Double.POSITIVE_INFINITY);
        for (int edge = subtour.validSegmentStart(errand.partner());
                edge < added.length && problem.instance().cargo().holds(aboard[edge]);
                edge++) {
            added[edge] = subtour.price(errand.partner(), edge).detour();
        }
        return added;
    }

    /** The errands that are open, the longest first. While a partner goes in, its own leads. */
    public List<Errand> errands() {
        Stream<Errand> open = problem.nodes()
                .filter(node -> subtour.ready(node) && node != errand.partner())
                .mapToObj(node -> Errand.of(problem, subtour, node))
                .sorted(Errand.LONGEST_FIRST);
        return Stream.concat(Stream.of(errand).filter(own -> placesPartner()), open)
                .toList();
    }
}
