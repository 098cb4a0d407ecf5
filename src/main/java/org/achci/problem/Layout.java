package org.achci.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways to give a point cloud a depot and constraints. The first three are the paper's. */
public enum Layout {
    CENTRAL_CHILDREN("central-children", "Central children"),
    CENTRAL_PARENTS("central-parents", "Central parents"),
    RANDOM("random", "Random pairs"),
    NONE("none", "No constraints"),
    FILE("file", "Own constraints");

    public static final long DEFAULT_SEED = 1;
    public static final List<Layout> OF_THE_PAPER = List.of(CENTRAL_CHILDREN, CENTRAL_PARENTS, RANDOM);

    private final String id;
    private final String title;

    Layout(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** Returns {@link #FILE} if the instance states its constraints, and otherwise {@link #CENTRAL_CHILDREN}. */
    public static Layout defaultFor(Instance instance) {
        return instance.constrained() ? FILE : CENTRAL_CHILDREN;
    }

    public String title() {
        return title;
    }

    /** Returns the name that the command line and result files use. */
    @Override
    public String toString() {
        return id;
    }

    /** Applies the layout as {@link #apply(Instance, long, double)} does, and keeps the instance's capacity. */
    public Instance apply(Instance instance, long seed) {
        return apply(instance, seed, instance.cargo().capacity());
    }

    /**
     * Returns the instance with this layout's depot and constraints, and with the given capacity.
     *
     * <p>A generated pair has a load of 1. If three nodes are left over after pairing, two of them become parents of
     * the third. A capacity allows only pairs, so then the middle one of the three stays unconstrained.
     *
     * @param seed the seed of {@link #RANDOM}, which the other layouts ignore
     * @throws InputException if the instance is an open path and the layout is not {@link #FILE}, or if the capacity
     *     does not suit the loads and constraints
     */
    public Instance apply(Instance given, long seed, double capacity) {
        if (this == FILE) {
            return given.withCapacity(capacity);
        }
        Instance instance = given.withCargo(Cargo.NONE);
        if (instance.open()) {
            throw new InputException(
                    instance.name() + " is an open path, which takes only its own constraints, not the layout " + id);
        }
        List<Integer> nodes = byDistanceFromCentroid(instance);
        int central = nodes.remove(0);
        if (this == NONE) {
            return instance.constrainedBy(instance.namesDepot() ? instance.depot() : central, Stream.empty())
                    .withCapacity(capacity);
        }
        if (this == RANDOM) {
            Collections.sort(nodes);
            Collections.shuffle(nodes, new Random(seed));
        }
        Stream<Arc> arcs = pairLastWithFirst(nodes, capacity == Cargo.NO_CAPACITY).stream();
        return instance.constrainedBy(central, this == CENTRAL_PARENTS ? arcs.map(Arc::reversed) : arcs)
                .withCapacity(capacity);
    }

    /** Returns the nodes, the nearest to the centroid first. Equally near ones keep their order. */
    public static List<Integer> byDistanceFromCentroid(Instance instance) {
        List<Point> points = instance.geometry().positions();
        Point centroid = Point.centroid(points);
        return IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.comparingDouble(node -> points.get(node).squaredDistanceTo(centroid)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static List<Arc> pairLastWithFirst(List<Integer> nodes, boolean withTriple) {
        List<Arc> arcs = new ArrayList<>();
        for (int first = 0, last = nodes.size() - 1; first < last; first++, last--) {
            arcs.add(new Arc(nodes.get(last), nodes.get(first)));
            if (withTriple && last - first == 2) {
                arcs.add(new Arc(nodes.get(first + 1), nodes.get(first)));
            }
        }
        return arcs;
    }
}
