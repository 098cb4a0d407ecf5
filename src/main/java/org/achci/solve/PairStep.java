package org.achci.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A step of {@link PairInsertion}, which is part of an errand. */
public final class PairStep extends Step {
    private final Errand errand;
    private final List<Insertion> insertions;

    PairStep(ReducedProblem problem, Subtour subtour, Errand errand, List<Insertion> insertions) {
        super(problem, subtour, insertions.get(subtour.contains(errand.node()) ? 1 : 0));
        this.errand = errand;
        this.insertions = List.copyOf(insertions);
    }

    public Errand errand() {
        return errand;
    }

    /** Returns the insertion of the errand's node, followed by that of its partner if it has one. */
    public List<Insertion> insertions() {
        return insertions;
    }

    /** Returns whether this step inserts the partner, the errand's node being in the subtour already. */
    public boolean placesPartner() {
        return subtour.contains(errand.node());
    }

    /**
     * Returns the cost that inserting on each edge would add, which is infinite where it is not allowed. For the
     * errand's node, this includes inserting the partner on its best edge.
     */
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

    /**
     * Returns the errands to choose from, longest first. In a step that inserts a partner, the current errand comes
     * first.
     */
    public List<Errand> errands() {
        Stream<Errand> open = problem.nodes()
                .filter(node -> subtour.ready(node) && node != errand.partner())
                .mapToObj(node -> Errand.of(problem, subtour, node))
                .sorted(Errand.LONGEST_FIRST);
        return Stream.concat(Stream.of(errand).filter(own -> placesPartner()), open)
                .toList();
    }
}
