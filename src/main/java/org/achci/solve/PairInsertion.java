package org.achci.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.achci.problem.Instance;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;

/**
 * Pair insertion, which is ours and not the paper's. ACHCI places a parent with no thought for its child. This places
 * both at once, the longest errand first, on the two edges that add least and have room for the load all the way
 * between. It takes any precedence graph, O(n²) time and O(n) memory.
 */
public final class PairInsertion {
    private final ReducedProblem problem;
    private final Subtour subtour;
    private final List<Insertion> insertions = new ArrayList<>();
    private final List<Errand> done = new ArrayList<>();
    private final Map<Integer, Errand> open = new HashMap<>();
    private final TreeSet<Errand> byLength = new TreeSet<>(Errand.LONGEST_FIRST);

    private PairInsertion(Instance instance) {
        problem = new ReducedProblem(instance, HullOf.PARENTS, SearchStrategy.SCAN);
        subtour = new Subtour(problem, Rule.DETOUR, Tour.of(instance.depot()));
    }

    public static PairInsertion solve(Instance instance, Progress progress) {
        PairInsertion run = new PairInsertion(instance);
        run.problem.nodes().forEach(run::reconsider);
        while (!run.byLength.isEmpty()) {
            run.place(run.byLength.first());
            progress.report((double) run.insertions.size() / instance.size());
        }
        return run;
    }

    public Result result() {
        return Result.of(problem.instance(), problem.tour(subtour.ring()));
    }

    /** One for each node but the depot and an end: a parent's, and then its partner's. */
    public List<Insertion> insertions() {
        return Collections.unmodifiableList(insertions);
    }

    /** The choice that the given insertion was the answer to. */
    public PairStep step(int index) {
        Subtour before = new Subtour(problem, Rule.DETOUR, Run.ringAfter(index, insertions, subtour.ring()));
        Errand errand = done.get(index);
        int first = insertions.get(index).node() == errand.node() ? index : index - 1;
        return new PairStep(problem, before, errand, insertions.subList(first, first + (errand.alone() ? 1 : 2)));
    }

    private void place(Errand errand) {
        byLength.remove(errand);
        ErrandPlacement places = new ErrandPlacement(problem, subtour, errand);
        int edge = places.cheapest();
        insert(errand, errand.node(), edge);
        if (!errand.alone()) {
            insert(errand, errand.partner(), places.partnerEdge[edge] + 1);
        }
        // A child may now be ready, or wait for just one parent, whose partner it then is.
        Precedence precedence = problem.precedence();
        IntStream.of(errand.node(), errand.partner())
                .filter(node -> node != Errand.ALONE)
                .flatMap(precedence::children)
                .forEach(child -> {
                    reconsider(child);
                    precedence.parents(child).forEach(this::reconsider);
                });
    }

    private void insert(Errand errand, int node, int edge) {
        insertions.add(subtour.price(node, edge));
        done.add(errand);
        subtour.insert(node, edge);
    }

    private void reconsider(int node) {
        if (subtour.ready(node)) {
            Errand errand = Errand.of(problem, subtour, node);
            Optional.ofNullable(open.put(node, errand)).ifPresent(byLength::remove);
            byLength.add(errand);
        }
    }
}
