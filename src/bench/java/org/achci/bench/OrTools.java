package org.achci.bench;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import com.google.ortools.constraintsolver.Solver;
import com.google.ortools.constraintsolver.main;
import com.google.protobuf.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;
import org.achci.problem.Tour;
import org.achci.solve.NearestNeighbour;
import org.achci.solve.Progress;
import org.achci.solve.Result;

/** OR-Tools' routing solver as a peer, given a native cost matrix so that it never calls back into Java. */
final class OrTools {
    static {
        Loader.loadNativeLibraries();
    }

    private OrTools() {}

    /** A first tour alone. */
    static Result construct(Instance instance, FirstSolutionStrategy.Value strategy) {
        return solve(
                        instance,
                        main.defaultRoutingSearchParameters().toBuilder()
                                .setFirstSolutionStrategy(strategy)
                                .setSolutionLimit(1))
                .orElseThrow();
    }

    /** Guided local search. It gets the whole budget from each of its two insertions, and the better result counts. */
    static Optional<Result> search(Instance instance, int seconds) {
        return Stream.of(
                        FirstSolutionStrategy.Value.PARALLEL_CHEAPEST_INSERTION,
                        FirstSolutionStrategy.Value.LOCAL_CHEAPEST_INSERTION)
                .limit(instance.open() ? 1 : 2)
                .flatMap(first -> solve(
                        instance,
                        main.defaultRoutingSearchParameters().toBuilder()
                                .setFirstSolutionStrategy(first)
                                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                                .setTimeLimit(Duration.newBuilder().setSeconds(seconds)))
                        .stream())
                .reduce(Result::orCheaper);
    }

    private static Optional<Result> solve(Instance instance, RoutingSearchParameters.Builder parameters) {
        int size = instance.size();
        RoutingIndexManager manager =
                new RoutingIndexManager(size, 1, new int[] {instance.depot()}, new int[] {instance.finish()});
        RoutingModel model = new RoutingModel(manager);
        long[][] costs = IntStream.range(0, size)
                .mapToObj(i -> IntStream.range(0, size)
                        .mapToLong(j -> instance.geometry().between(i, j) == Matrix.FORBIDDEN
                                ? 1_000_000_000
                                : (long) instance.geometry().between(i, j))
                        .toArray())
                .toArray(long[][]::new);
        model.setArcCostEvaluatorOfAllVehicles(model.registerTransitMatrix(costs));
        // A pickup and delivery pair on one vehicle is ordered without a dimension, which would slow its search.
        if (instance.open()) {
            model.addConstantDimension(1, size + 1, true, "place");
            RoutingDimension place = model.getMutableDimension("place");
            Solver solver = model.solver();
            instance.precedence()
                    .arcs()
                    .forEach(arc -> solver.addConstraint(solver.makeLess(
                            place.cumulVar(manager.nodeToIndex(arc.parent())),
                            place.cumulVar(manager.nodeToIndex(arc.child())))));
        } else {
            instance.precedence()
                    .arcs()
                    .forEach(arc -> model.addPickupAndDelivery(
                            manager.nodeToIndex(arc.parent()), manager.nodeToIndex(arc.child())));
        }
        if (instance.cargo().limited()) {
            model.addVectorDimension(
                    IntStream.range(0, size)
                            .mapToLong(node -> (long) instance.loading(node))
                            .toArray(),
                    (long) instance.cargo().capacity(),
                    true,
                    "aboard");
        }
        model.closeModelWithParameters(parameters.build());
        Assignment found = model.solveFromAssignmentWithParameters(
                instance.open() ? nearestNeighbour(instance, manager, model) : null, parameters.build());
        if (found == null) {
            return Optional.empty();
        }
        Tour tour = Tour.of(LongStream.iterate(
                        model.start(0), index -> !model.isEnd(index), index -> found.value(model.nextVar(index)))
                .mapToInt(manager::indexToNode));
        return Optional.of(Result.of(instance, instance.open() ? tour.then(instance.end()) : tour));
    }

    /** Its own constructions seldom find any feasible path under general precedence, so there it is handed NN's. */
    private static Assignment nearestNeighbour(Instance instance, RoutingIndexManager manager, RoutingModel model) {
        Tour inner = NearestNeighbour.solve(instance, Progress.NONE).tour().slice(1, instance.size() - 1);
        return model.readAssignmentFromRoutes(
                new long[][] {inner.nodes().mapToLong(manager::nodeToIndex).toArray()}, false);
    }
}
