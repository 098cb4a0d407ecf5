package org.achci.method.insertion;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Insertion;
import org.achci.solve.Progress;
import org.achci.solve.Result;

/**
 * The record of a tour that grew from the depot alone.
 *
 * @param insertions in order, one for each node but the depot and the end of an open path
 */
public record InsertionRun(Instance instance, Result result, List<Insertion> insertions) {
    /**
     * Builds a tour by a rule, which picks a ready node and an edge of its valid segment for each subtour in turn.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public static InsertionRun grow(Instance instance, Function<PartialTour, Insertion> rule, Progress progress) {
        PartialTour subtour = new PartialTour(instance, Tour.of(instance.depot(), instance.finish()));
        List<Insertion> insertions = new ArrayList<>();
        while (subtour.outside().findAny().isPresent()) {
            progress.report((double) insertions.size() / instance.size());
            Insertion next = rule.apply(subtour);
            insertions.add(next);
            subtour = subtour.with(next);
        }
        return new InsertionRun(
                instance, Result.of(instance, subtour.walk().slice(0, instance.size())), List.copyOf(insertions));
    }

    /** Returns the subtour after so many insertions, in O(n) time. It is the whole tour without the later nodes. */
    public PartialTour after(int count) {
        BitSet later = new BitSet();
        insertions.subList(count, insertions.size()).forEach(insertion -> later.set(insertion.node()));
        return new PartialTour(
                instance, Tour.of(instance.walk(result.tour()).nodes().filter(node -> !later.get(node))));
    }
}
