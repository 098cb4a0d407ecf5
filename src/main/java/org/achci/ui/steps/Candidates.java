package org.achci.ui.steps;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.achci.figure.story.InsertionWords;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Insertion;
import org.achci.solve.Progress;
import org.achci.solve.Step;

/** The rows below the sentence: why this node at an insertion, and the visiting order once the tour is chosen. */
final class Candidates {
    /** A node outside the subtour. One that waits has no ratio or detour. */
    record Candidate(int node, String label, String edge, String ratio, String detour) {
        boolean waiting() {
            return ratio.isEmpty();
        }
    }

    /** A stop of the finished tour, with the stops that had to come before it. */
    record Visit(int node, String place, String label, String after) {}

    private Candidates() {}

    /** The ready nodes by rank, and then the waiting ones. */
    static List<Candidate> of(Step step, Progress progress) {
        Instance instance = step.instance();
        List<Insertion> ready = step.ranking(progress);
        int[] waiting = step.outside().filter(node -> !step.ready(node)).toArray();
        return onDemand(
                ready.size() + waiting.length,
                row -> row < ready.size()
                        ? ready(instance, ready.get(row))
                        : waiting(step, waiting[row - ready.size()]));
    }

    private static Candidate ready(Instance instance, Insertion best) {
        return new Candidate(
                best.node(),
                instance.label(best.node()),
                instance.label(best.from()) + " → " + instance.label(best.to()),
                Numbers.ratio(best.ratio()),
                Numbers.grouped(best.detour()));
    }

    private static Candidate waiting(Step step, int node) {
        return new Candidate(
                node,
                step.instance().label(node),
                new InsertionWords(step).waiting(node).text(),
                "",
                "");
    }

    /** A table shows a dozen rows, and wording all of 85,900 would take longer than ranking them. */
    private static <R> List<R> onDemand(int count, IntFunction<R> row) {
        return new java.util.AbstractList<>() {
            @Override
            public R get(int index) {
                return row.apply(index);
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    static List<Visit> of(Instance instance, Tour tour) {
        int[] placeOf = new int[instance.size()];
        IntStream.range(0, tour.size()).forEach(place -> placeOf[tour.node(place)] = place);
        IntFunction<Visit> visit = node -> new Visit(
                node,
                placeOf[node] == 0 ? "start" : Numbers.ordinal(placeOf[node]),
                instance.label(node),
                instance.precedence()
                        .parents(node)
                        .mapToObj(parent -> instance.label(parent) + " (" + Numbers.ordinal(placeOf[parent]) + ")")
                        .collect(joining(", ")));
        return onDemand(tour.size(), place -> visit.apply(tour.node(place)));
    }
}
