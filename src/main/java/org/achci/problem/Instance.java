package org.achci.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A travelling salesperson problem with precedence constraints. Nodes are numbered from 0 in file order; labels are
 * what people call them.
 *
 * @param end the last node of an open path, or {@link #NO_END} for a tour that returns to the depot
 * @param namesDepot whether the depot was chosen, rather than being the first node for want of a choice
 * @param constrained whether the constraints are stated, even as none, rather than left to a layout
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

    /** With no capacity, and every load 1. */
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

    /** Plain points, with neither a depot nor constraints of their own. */
    public static Instance cloud(String name, List<String> labels, Geometry geometry) {
        return new Instance(name, labels, geometry, Precedence.of(labels, Stream.empty()), 0, NO_END, false, false);
    }

    /** Plain points labelled from 1. */
    public static Instance cloud(String name, Geometry geometry) {
        return cloud(name, numbers(geometry.size()), geometry);
    }

    /** The labels 1 to n. */
    public static List<String> numbers(int size) {
        return IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList();
    }

    /** The same nodes with this depot and these arcs. */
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

    /** With this capacity, or {@link Cargo#NO_CAPACITY}. */
    public Instance withCapacity(double capacity) {
        return capacity == cargo.capacity() ? this : withCargo(new Cargo(cargo.loads(), capacity));
    }

    /** What a visit adds to the load aboard. It is negative at a child, and 0 without a capacity. */
    public double loading(int node) {
        if (!cargo.limited()) {
            return 0;
        }
        return precedence.childCount(node) > 0
                ? cargo.load(node)
                : precedence.parentCount(node) > 0 ? -cargo.load(precedence.parent(node, 0)) : 0;
    }

    /** The load aboard on leaving each place of a walk. */
    public double[] aboard(Tour walk) {
        double[] aboard = new double[walk.size()];
        for (int place = 0; place < aboard.length; place++) {
            aboard[place] = (place == 0 ? 0 : aboard[place - 1]) + loading(walk.node(place));
        }
        return aboard;
    }

    public boolean overloaded(Tour tour) {
        return cargo.limited() && !Arrays.stream(aboard(tour)).allMatch(cargo::holds);
    }

    /** The same instance with its metric's rounding on or off. A matrix has none. */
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

    public boolean open() {
        return end != NO_END;
    }

    /** Where the last edge leads: back to the depot, or to the end of an open path. */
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

    /** A tour as it is walked: with the return to the depot, unless the path is open. */
    public Tour walk(Tour tour) {
        return open() || tour.size() == 0 ? tour : tour.then(tour.node(0));
    }

    /** The nodes in file order, but with the depot first and an open path's end last, as tables and SOP files need them. */
    public Tour depotFirst() {
        return Tour.of(IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingInt(node -> node == depot ? -1 : node == end ? 1 : 0))
                .toList());
    }

    public double cost(Tour tour) {
        return length(walk(tour));
    }

    /** The sum of the edges between consecutive nodes. */
    public double length(Tour walk) {
        // Summed in sorted order, so that a tour and its mirror image tie to the last bit.
        return IntStream.range(1, walk.size())
                .mapToDouble(at -> geometry.between(walk.node(at - 1), walk.node(at)))
                .sorted()
                .sum();
    }

    /** Whether a tour of the one is a tour of the other: they differ in positions and costs at most. */
    public boolean sameConstraintsAs(Instance other) {
        return depot == other.depot
                && end == other.end
                && precedence.equals(other.precedence)
                && labels.equals(other.labels)
                && cargo.equals(other.cargo);
    }
}
