package org.achci.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A travelling salesperson problem with precedence constraints. Nodes are numbered from 0 in file order, and labels are
 * the names that people see.
 *
 * <p>Every method that returns a changed copy checks it as the constructor does, and throws the same exceptions.
 *
 * @param end the last node of an open path, or {@link #NO_END} for a tour that returns to the depot
 * @param namesDepot whether the depot was chosen explicitly, rather than defaulting to the first node
 * @param constrained whether the constraints are stated, even if there are none, rather than left to a {@link Layout}
 */
public record Instance(
        String name,
        List<String> labels,
        Geometry geometry,
        Precedence precedence,
        int depot,
        int end,
        boolean namesDepot,
        boolean constrained,
        Cargo cargo) {
    public static final int NO_END = -1;

    /**
     * Checks the parts against each other. It drops the arcs out of the depot and into the end, which every tour
     * satisfies.
     *
     * @throws InputException if there are no nodes, the depot is also the end, the depot has a parent or the end a
     *     child; or if there is a capacity, and a node is in two constraints or a single load exceeds it
     * @throws IllegalArgumentException if the labels, the geometry and the precedence differ in size
     */
    public Instance {
        labels = List.copyOf(labels);
        if (labels.isEmpty()) {
            throw new InputException("there are no nodes");
        }
        if (geometry.size() != labels.size() || precedence.size() != labels.size()) {
            throw new IllegalArgumentException("labels, geometry and precedence differ in size");
        }
        if (end == depot) {
            throw new InputException("node " + labels.get(depot) + " is both the start and the end of the path");
        }
        if (precedence.parentCount(depot) > 0) {
            throw new InputException("the depot " + labels.get(depot) + " comes first, so it cannot follow "
                    + labels.get(precedence.parent(depot, 0)));
        }
        if (end != NO_END && precedence.childCount(end) > 0) {
            throw new InputException("the path ends at " + labels.get(end) + ", so "
                    + labels.get(precedence.child(end, 0)) + " cannot follow it");
        }
        precedence = precedence.withoutArcsOf(depot, end);
        cargo = cargo.fittedTo(precedence, labels);
    }

    /** Creates an instance with no capacity, in which every load is 1. */
    public Instance(
            String name,
            List<String> labels,
            Geometry geometry,
            Precedence precedence,
            int depot,
            int end,
            boolean namesDepot,
            boolean constrained) {
        this(name, labels, geometry, precedence, depot, end, namesDepot, constrained, Cargo.NONE);
    }

    /** Creates an instance of plain points, which has neither a chosen depot nor constraints. */
    public static Instance cloud(String name, List<String> labels, Geometry geometry) {
        return new Instance(name, labels, geometry, Precedence.of(labels, Stream.empty()), 0, NO_END, false, false);
    }

    /** Creates an instance of plain points that are labelled from 1. */
    public static Instance cloud(String name, Geometry geometry) {
        return cloud(name, numbers(geometry.size()), geometry);
    }

    /** Returns the labels "1" to {@code size}. */
    public static List<String> numbers(int size) {
        return IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList();
    }

    /**
     * Returns a copy with this depot, and with these arcs in place of the present ones.
     *
     * @throws CycleException if the arcs form a cycle
     */
    public Instance constrainedBy(int newDepot, Stream<Arc> arcs) {
        return new Instance(name, labels, geometry, Precedence.of(labels, arcs), newDepot, end, true, true, cargo);
    }

    public Instance named(String other) {
        return new Instance(other, labels, geometry, precedence, depot, end, namesDepot, constrained, cargo);
    }

    Instance withLabels(List<String> other) {
        return new Instance(name, other, geometry, precedence, depot, end, namesDepot, constrained, cargo);
    }

    public Instance withGeometry(Geometry other) {
        return new Instance(name, labels, other, precedence, depot, end, namesDepot, constrained, cargo);
    }

    public Instance withCargo(Cargo other) {
        return new Instance(name, labels, geometry, precedence, depot, end, namesDepot, constrained, other);
    }

    /** Returns a copy with this capacity, which may be {@link Cargo#NO_CAPACITY}. */
    public Instance withCapacity(double capacity) {
        return capacity == cargo.capacity() ? this : withCargo(new Cargo(cargo.loads(), capacity));
    }

    /**
     * Returns the change in the load aboard when the node is visited: negative at a child, and 0 if there is no
     * capacity.
     */
    public double loading(int node) {
        if (!cargo.limited()) {
            return 0;
        }
        return precedence.childCount(node) > 0
                ? cargo.load(node)
                : precedence.parentCount(node) > 0 ? -cargo.load(precedence.parent(node, 0)) : 0;
    }

    /** Returns the load aboard on leaving each place of a walk. */
    public double[] aboard(Tour walk) {
        double[] aboard = new double[walk.size()];
        for (int place = 0; place < aboard.length; place++) {
            aboard[place] = (place == 0 ? 0 : aboard[place - 1]) + loading(walk.node(place));
        }
        return aboard;
    }

    /** Returns whether the load aboard exceeds the capacity anywhere on the tour. */
    public boolean overloaded(Tour tour) {
        return cargo.limited() && !Arrays.stream(aboard(tour)).allMatch(cargo::holds);
    }

    /** Returns a copy with the metric's rounding turned on or off. An instance with a matrix is returned unchanged. */
    public Instance withRounding(boolean rounding) {
        return geometry instanceof Coordinates coordinates ? withGeometry(coordinates.withRounding(rounding)) : this;
    }

    public int size() {
        return labels.size();
    }

    public String label(int node) {
        return labels.get(node);
    }

    public Point position(int node) {
        return geometry.position(node);
    }

    public Costs costs() {
        return geometry instanceof Coordinates coordinates ? coordinates.costs() : geometry;
    }

    /** Returns whether a solution is a path to {@link #end}, rather than a tour that returns to the depot. */
    public boolean open() {
        return end != NO_END;
    }

    /** Returns the node that the last edge leads to: the depot, or the end of an open path. */
    public int finish() {
        return open() ? end : depot;
    }

    public Role role(int node) {
        if (node == depot || node == end) {
            return node == depot ? Role.DEPOT : Role.END;
        }
        boolean child = precedence.parentCount(node) > 0;
        if (precedence.childCount(node) > 0) {
            return child ? Role.BOTH : Role.PARENT;
        }
        return child ? Role.CHILD : Role.FREE;
    }

    /** Returns the tour with its first node repeated at the end. An open path is returned unchanged. */
    public Tour walk(Tour tour) {
        return open() || tour.size() == 0 ? tour : tour.then(tour.node(0));
    }

    /**
     * Returns the nodes in file order, but with the depot first and a path's end last, as tables and SOP files list
     * them.
     */
    public Tour depotFirst() {
        return Tour.of(IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingInt(node -> node == depot ? -1 : node == end ? 1 : 0))
                .toList());
    }

    /** Returns the cost of a tour, including the return to the depot unless the path is open. */
    public double cost(Tour tour) {
        return length(walk(tour));
    }

    /** Returns the cost of a tour that may be infeasible. It has none if it takes an edge that a matrix forbids. */
    public OptionalDouble costIfAny(Tour tour) {
        Tour walk = walk(tour);
        boolean forbidden = IntStream.range(1, walk.size())
                .anyMatch(at -> geometry.between(walk.node(at - 1), walk.node(at)) == Matrix.FORBIDDEN);
        return forbidden ? OptionalDouble.empty() : OptionalDouble.of(length(walk));
    }

    /** Returns the total cost of the edges between consecutive nodes, without a return to the first. */
    public double length(Tour walk) {
        // Sum in sorted order, so that rounding gives a tour and its reverse exactly the same cost.
        return IntStream.range(1, walk.size())
                .mapToDouble(at -> geometry.between(walk.node(at - 1), walk.node(at)))
                .sorted()
                .sum();
    }

    /** Returns whether the two instances have the same labels and constraints, and so the same feasible tours. */
    public boolean sameConstraintsAs(Instance other) {
        return depot == other.depot
                && end == other.end
                && precedence.equals(other.precedence)
                && labels.equals(other.labels)
                && cargo.equals(other.cargo);
    }
}
