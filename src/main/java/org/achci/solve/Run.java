package org.achci.solve;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/**
 * The record of a tour that was built by insertion, such as one direction of ACHCI: its insertions in order, and the
 * resulting tour. Any intermediate subtour can be reconstructed from it in O(n) time.
 */
public final class Run {
    private final ReducedProblem problem;

    private final Tour ring;
    private final List<Insertion> insertions;
    private final Result result;

    Run(ReducedProblem problem, Tour ring, List<Insertion> insertions) {
        this.problem = problem;

        this.ring = ring;
        this.insertions = List.copyOf(insertions);
        this.result = Result.of(problem.instance(), problem.tour(ring));
    }

    public Instance instance() {
        return problem.instance();
    }

    public Result result() {
        return result;
    }

    /** Returns whether the tour is built from its end. */
    public boolean backwards() {
        return problem.backwards();
    }

    /** Returns whether a node has to wait for another: a parent, or a child if the tour is built backwards. */
    public boolean waits(int node) {
        return problem.precedence().parentCount(node) > 0;
    }

    /**
     * Returns, for each node, the {@link Step#bound} that it had, or else the depot. An insertion never reorders other nodes,
     * so the parent that was latest at the node's step is also latest in the whole ring.
     */
    public IntUnaryOperator bounds() {
        Subtour whole = new Subtour(problem, ring);
        return node -> whole.node(whole.validSegmentStart(node));
    }

    /** Returns the insertions in order. The first is the depot's, unless the first subtour has the depot. */
    public List<Insertion> insertions() {
        return insertions;
    }

    public Tour tour() {
        return result.tour();
    }

    public double cost() {
        return result.cost();
    }

    /** Returns the subtour after this many insertions, as it is driven and including its last edge. */
    public Tour walkAfter(int count) {
        return problem.walk(ringAfter(count));
    }

    /** Returns the cost of that subtour. One node alone costs nothing, even where its walk goes on to the end of a path. */
    public double costAfter(int count) {
        Tour walk = walkAfter(count);
        return count == insertions.size()
                ? cost()
                : walk.size() > 2 ? instance().length(walk) : 0;
    }

    /**
     * Reconstructs the state just before the insertion with this index.
     *
     * @throws IndexOutOfBoundsException if there is no such insertion
     */
    public Step step(int index) {
        Insertion chosen = insertions.get(index);
        return new Step(problem, new Subtour(problem, ringAfter(index)), chosen);
    }

    /**
     * Hands out every step in turn. That is far quicker than {@link #step} for each, because the steps share one growing
     * subtour. So a step is valid only during the call that gets it.
     */
    public void forEachStep(Consumer<Step> action) {
        int first = afterDepot();
        if (first > 0) {
            action.accept(step(0));
        }
        Subtour subtour = new Subtour(problem, ringAfter(first));
        for (Insertion insertion : insertions.subList(first, insertions.size())) {
            action.accept(new Step(problem, subtour, insertion));
            subtour.insert(insertion.node(), problem.edgeOf(insertion, subtour));
        }
    }

    /** Returns the index of the first insertion that is not the depot's. From there on, the subtour starts at the depot. */
    private int afterDepot() {
        return !insertions.isEmpty() && insertions.get(0).node() == problem.depot() ? 1 : 0;
    }

    /** Returns the indices of the insertions that have a part in {@link #forcedDetours}. */
    public IntStream constrainedInsertions(Progress progress) {
        double[] forced = forcedDetours(progress);
        return IntStream.range(0, forced.length).filter(index -> forced[index] > 0);
    }

    /**
     * Returns, for each insertion, the part of its detour that a constraint forced. That is its detour less that of
     * {@link Step#forbidden}, or 0 if there is no such edge. It replays the run, which takes about as long as solving did.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public double[] forcedDetours(Progress progress) {
        double[] forced = new double[insertions.size()];
        int first = afterDepot();
        ToDoubleFunction<Insertion> replay = problem.tree()
                .map(tree -> replayIn(tree, ringAfter(first)))
                .orElseGet(() -> replayOn(new Subtour(problem, ringAfter(first))));
        for (int index = first; index < insertions.size(); index++) {
            forced[index] = replay.applyAsDouble(insertions.get(index));
            progress.report((double) index / insertions.size());
        }
        return forced;
    }

    /** Returns a function that gives the forced part of an insertion's detour and, as a side effect, applies it to the subtour. */
    private ToDoubleFunction<Insertion> replayOn(Subtour subtour) {
        return insertion -> {
            double unforced = subtour.forbidden(insertion).orElse(insertion).detour();
            subtour.insert(insertion.node(), problem.edgeOf(insertion, subtour));
            return insertion.detour() - unforced;
        };
    }

    /** Does the same as {@link #replayOn}, with a k-d tree. */
    private ToDoubleFunction<Insertion> replayIn(KdTree tree, Tour start) {
        EdgeIndex edges = new EdgeIndex(tree, new LinkedRing(tree, problem.precedence(), start), problem.rule());
        return insertion -> {
            double forced = edges.forcedPartOf(insertion);
            edges.insert(
                    tree.slotOf[insertion.node()],
                    tree.slotOf[problem.backwards() ? insertion.to() : insertion.from()]);
            return forced;
        };
    }

    /**
     * Returns the subtour after this many insertions, as it was built. An insertion never reorders other nodes, so that is
     * the final ring without the nodes of the later insertions.
     */
    Tour ringAfter(int count) {
        BitSet later = new BitSet();
        insertions.subList(count, insertions.size()).forEach(insertion -> later.set(insertion.node()));
        return Tour.of(ring.nodes().filter(node -> !later.get(node)));
    }
}
