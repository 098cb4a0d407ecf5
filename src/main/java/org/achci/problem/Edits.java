package org.achci.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The edits that a user can make. Each returns a new instance, and leaves the given one unchanged. */
public final class Edits {
    private Edits() {}

    /**
     * Moves the given nodes to new positions.
     *
     * @throws InputException if the costs come from a matrix, or a position is out of range
     */
    public static Instance move(Instance instance, Map<Integer, Point> positions) {
        return instance.withGeometry(requireEditable(instance).moved(positions));
    }

    /**
     * Appends a node that is labelled in the style of the nearest one: M after L, P4 after P3, 77 after 76. The
     * first node beside a depot that is named by a word is A.
     *
     * @throws InputException if the costs come from a matrix, the position is out of range, or there are too many nodes
     */
    public static Instance addLikeNeighbours(Instance instance, Point position) {
        String label = Labels.likeNeighbours(instance, position);
        List<String> labels =
                Stream.concat(instance.labels().stream(), Stream.of(label)).toList();
        return withNodes(instance, labels, requireEditable(instance).plus(position), node -> node);
    }

    /**
     * Gives a node another label, without leading and trailing blanks. This works for a matrix too.
     *
     * @throws InputException if the label is empty, has a control character, or belongs to another node
     */
    public static Instance rename(Instance instance, int node, String wanted) {
        String label = wanted.strip();
        if (label.isEmpty() || label.chars().anyMatch(Character::isISOControl)) {
            throw new InputException("a label is one line of text, and cannot be empty");
        }
        if (!label.equals(instance.label(node)) && instance.labels().contains(label)) {
            throw new InputException("another node is called " + label + " already");
        }
        List<String> labels = new ArrayList<>(instance.labels());
        labels.set(node, label);
        return instance.withLabels(labels);
    }

    /**
     * Deletes nodes with their arcs and loads, and renumbers the rest.
     *
     * @throws InputException if the depot is among them, or the costs come from a matrix
     */
    public static Instance delete(Instance instance, Collection<Integer> nodes) {
        Set<Integer> gone = Set.copyOf(nodes);
        if (gone.contains(instance.depot())) {
            throw new InputException("a tour needs its depot: make another node the depot first");
        }
        int[] kept = IntStream.range(0, instance.size())
                .filter(node -> !gone.contains(node))
                .toArray();
        IntUnaryOperator renumbered = node -> Math.max(Instance.NO_END, Arrays.binarySearch(kept, node));
        List<String> labels = Arrays.stream(kept).mapToObj(instance::label).toList();
        return withNodes(instance, labels, requireEditable(instance).only(kept), renumbered);
    }

    /** Carries the constraints and loads over to a new set of nodes. A node whose new number is negative is gone. */
    private static Instance withNodes(
            Instance instance, List<String> labels, Geometry geometry, IntUnaryOperator renumbered) {
        Stream<Arc> arcs = instance.precedence()
                .arcs()
                .map(arc -> new Arc(renumbered.applyAsInt(arc.parent()), renumbered.applyAsInt(arc.child())))
                .filter(arc -> arc.parent() >= 0 && arc.child() >= 0);
        return new Instance(
                instance.name(),
                labels,
                geometry,
                Precedence.of(labels, arcs),
                renumbered.applyAsInt(instance.depot()),
                renumbered.applyAsInt(instance.end()),
                true,
                true,
                instance.cargo().renumbered(renumbered));
    }

    /**
     * Adds the arc, or removes it if the instance has it.
     *
     * @throws CycleException if the arc would close a cycle
     * @throws InputException if the arc is implied already, leads into the depot or out of a path's end, or puts a node
     *     in two constraints under a capacity; or if the costs come from a matrix
     */
    public static Instance toggle(Instance instance, Arc arc) {
        requireEditable(instance);
        Precedence precedence = instance.precedence();
        if (precedence.has(arc)) {
            return instance.constrainedBy(instance.depot(), precedence.arcs().filter(other -> !other.equals(arc)));
        }
        Instance linked = instance.constrainedBy(instance.depot(), Stream.concat(precedence.arcs(), Stream.of(arc)));
        if (!linked.precedence().has(arc)) {
            throw new InputException(instance.label(arc.parent()) + " comes before " + instance.label(arc.child())
                    + " in every tour already");
        }
        return linked;
    }

    /**
     * Sets the load of the pair that the node belongs to.
     *
     * @throws InputException if the load is negative or exceeds the capacity
     */
    public static Instance setLoad(Instance instance, int node, double load) {
        Map<Integer, Double> loads = new HashMap<>(instance.cargo().loads());
        loads.put(instance.precedence().parents(node).findFirst().orElse(node), load);
        return instance.withCargo(new Cargo(loads, instance.cargo().capacity()));
    }

    /**
     * Makes a node the depot, and removes its arcs.
     *
     * @throws InputException if the node ends an open path, or the costs come from a matrix
     */
    public static Instance makeDepot(Instance instance, int depot) {
        requireEditable(instance);
        return instance.constrainedBy(depot, instance.precedence().arcs().filter(arc -> arc.child() != depot));
    }

    /**
     * Returns the instance's coordinates.
     *
     * @throws InputException if its costs come from a matrix
     */
    public static Coordinates requireEditable(Instance instance) {
        if (!(instance.geometry() instanceof Coordinates coordinates)) {
            throw new InputException(
                    "the costs of " + instance.name() + " come from a matrix, so its points cannot be moved or edited");
        }
        return coordinates;
    }
}
