package org.achci.solve;

import java.util.ArrayList;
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
 * Pair insertion, a heuristic that this project adds to the paper's. ACHCI places a parent without regard to its child,
 * whereas this places both at once.
 *
 * <p>It starts from the depot alone, and repeatedly takes the longest {@link Errand}. It inserts the errand's two nodes
 * on the edges that add the least cost, among those with room for the load all the way between them. It accepts any
 * precedence graph, and takes O(n²) time and O(n) memory.
 */
public final class PairInsertion {
    private final ReducedProblem problem;
    private final Subtour subtour;
    private final List<Insertion> insertions = new ArrayList<>();
    private final List<Errand> errandOfInsertion = new ArrayList<>();
    private final Map<Integer, Errand> errandOfNode = new HashMap<>();
    private final TreeSet<Errand> byLength = new TreeSet<>(Errand.LONGEST_FIRST);

    private final Run run;

    private PairInsertion(Instance instance, Progress progress) {
        problem = new ReducedProblem(instance, new Variant(Rule.DETOUR, HullOf.PARENTS), SearchStrategy.SCAN);
        subtour = new Subtour(problem, Tour.of(instance.depot()));
        problem.nodes().forEach(this::reconsider);
        while (!byLength.isEmpty()) {
            place(byLength.first());
            progress.report((double) insertions.size() / instance.size());
        }
        run = new Run(problem, subtour.ring(), insertions);
    }

    /**
     * Runs the heuristic, and returns the finished run. Its tour is always feasible.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public static PairInsertion solve(Instance instance, Progress progress) {
        return new PairInsertion(instance, progress);
    }

    public Result result() {
        return run.result();
    }

    /** Returns the run, in which a partner's insertion follows its parent's. */
    public Run run() {
        return run;
    }

    /**
     * Reconstructs the state just before the insertion with this index, in O(n) time.
     *
     * @throws IndexOutOfBoundsException if there is no such insertion
     */
    public PairStep step(int index) {
        Errand errand = errandOfInsertion.get(index);
        Subtour before = new Subtour(problem, run.ringAfter(index));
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
        // A child of the inserted nodes may now be ready. Or it may lack just one parent, and so become that parent's
        // partner.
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
        errandOfInsertion.add(errand);
        subtour.insert(node, edge);
    }

    /** Creates or updates the node's errand, if the node is ready. */
    private void reconsider(int node) {
        if (subtour.ready(node)) {
            Errand errand = Errand.of(problem, subtour, node);
            Optional.ofNullable(errandOfNode.put(node, errand)).ifPresent(byLength::remove);
            byLength.add(errand);
        }
    }
}
