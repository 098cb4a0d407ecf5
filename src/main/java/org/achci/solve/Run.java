package org.achci.solve;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.achci.problem.Tour;

/** One direction of ACHCI: the insertions in order, and the tour they make. Any subtour follows in O(n) time. */
public final class Run {
    private final ReducedProblem problem;
    private final Rule rule;
    private final Direction direction;
    private final Tour ring;
    private final List<Insertion> insertions;
    private final Result result;

    Run(ReducedProblem problem, Rule rule, Direction direction, Tour ring, List<Insertion> insertions) {
        this.problem = problem;
        this.rule = rule;
        this.direction = direction;
        this.ring = ring;
        this.insertions = List.copyOf(insertions);
        this.result = Result.of(problem.instance(), problem.tour(ring));
    }

    /** The way round that the ring was built. With the children's hull it is driven the other way. */
    public Direction direction() {
        return direction;
    }

    /** The first is the depot's, unless that is a corner of the hull. */
    public List<Insertion> insertions() {
        return insertions;
    }

    Optional<KdTree> tree() {
        return problem.tree();
    }

    public Tour tour() {
        return result.tour();
    }

    public double cost() {
        return result.cost();
    }

    /** The subtour after so many insertions, as it is driven, with its last edge. */
    public Tour walkAfter(int count) {
        return problem.walk(ringAfter(count));
    }

    /** The choice that the given insertion was the answer to. */
    public Step step(int index) {
        return new Step(problem, rule, new Subtour(problem, rule, ringAfter(index)), insertions.get(index));
    }

    /** The insertions at which a constraint forbade a cheaper edge. It replays the run, which takes about as long. */
    public BitSet constrainedInsertions(Progress progress) {
        BitSet constrained = new BitSet();
        int first = !insertions.isEmpty() && insertions.get(0).node() == problem.depot() ? 1 : 0;
        Predicate<Insertion> replay = problem.tree()
                .map(tree -> replayIn(tree, ringAfter(first)))
                .orElseGet(() -> replayOn(new Subtour(problem, rule, ringAfter(first))));
        for (int index = first; index < insertions.size(); index++) {
            constrained.set(index, replay.test(insertions.get(index)));
            progress.report((double) index / insertions.size());
        }
        return constrained;
    }

    /** Tells whether an insertion is constrained, and then makes it. */
    private Predicate<Insertion> replayOn(Subtour subtour) {
        return insertion -> {
            boolean constrained = subtour.forbidden(insertion).isPresent();
            subtour.insert(insertion.node(), problem.edgeOf(insertion, subtour));
            return constrained;
        };
    }

    private Predicate<Insertion> replayIn(KdTree tree, Tour start) {
        EdgeIndex edges = new EdgeIndex(tree, new LinkedRing(tree, problem.precedence(), start), rule);
        return insertion -> {
            boolean constrained = edges.forbidsCheaper(insertion);
            edges.insert(
                    tree.slotOf[insertion.node()],
                    tree.slotOf[problem.backwards() ? insertion.to() : insertion.from()]);
            return constrained;
        };
    }

    /** An insertion never reorders the nodes already there, so a subtour is the tour without its later nodes. */
    private Tour ringAfter(int count) {
        return ringAfter(count, insertions, ring);
    }

    static Tour ringAfter(int count, List<Insertion> insertions, Tour finalRing) {
        BitSet later = new BitSet();
        insertions.subList(count, insertions.size()).forEach(insertion -> later.set(insertion.node()));
        return Tour.of(finalRing.nodes().filter(node -> !later.get(node)));
    }
}
