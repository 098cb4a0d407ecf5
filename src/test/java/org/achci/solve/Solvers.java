package org.achci.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/** The solver held to one way of searching, on one thread, for tests and benchmarks. */
public final class Solvers {
    private Solvers() {}

    public static Trace scanning(Instance instance, Variant method) {
        return new Achci(instance, method, SearchStrategy.SCAN).solve(Runnable::run, Progress.NONE);
    }

    public static Trace withTree(Instance instance, Variant method) {
        return new Achci(instance, method, SearchStrategy.TREE).solve(Runnable::run, Progress.NONE);
    }

    public static Result nnScanning(Instance instance) {
        return NearestNeighbour.solve(instance, Optional.empty(), Progress.NONE);
    }

    /** Grows a tour from the depot alone. A rule picks one of the ready nodes, which goes on its cheapest valid edge. */
    public static Run inserting(Instance instance, Function<List<Integer>, Integer> rule) {
        ReducedProblem problem =
                new ReducedProblem(instance, new Variant(Rule.DETOUR, HullOf.PARENTS), SearchStrategy.SCAN);
        Subtour subtour = new Subtour(problem, Tour.of(instance.depot()));
        List<Insertion> insertions = new ArrayList<>();
        while (problem.nodes().anyMatch(subtour::ready)) {
            int node = rule.apply(problem.nodes().filter(subtour::ready).boxed().toList());
            int edge = subtour.bestEdge(node);
            insertions.add(subtour.price(node, edge));
            subtour.insert(node, edge);
        }
        return new Run(problem, subtour.ring(), insertions);
    }
}
