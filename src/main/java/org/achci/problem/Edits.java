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

/** Changes to an instance with coordinates. Each makes a new instance, or is refused with its reason. */
public final class Edits {
    private Edits() {}

    public static Instance move(Instance instance, Map<Integer, Point> positions) {
        return instance.withGeometry(coordinates(instance).moved(positions));
    }

    /** The new node is the last, and takes the first free number from there as its label. */
    public static Instance add(Instance instance, Point position) {
        return add(instance, position, Labels.nextNumber(instance));
    }

    /** The new node is the last, and is labelled like the nodes near it: M after L, P4 after P3, 77 after 76. */
    public static Instance addLikeNeighbours(Instance instance, Point position) {
        return add(instance, position, Labels.likeNeighbours(instance, position));
    }

    /** Any instance can be relabelled, a matrix too. The label loses the blanks at its ends. */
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

    private static Instance add(Instance instance, Point position, String label) {
        List<String> labels =
                Stream.concat(instance.labels().stream(), Stream.of(label)).toList();
        return withNodes(instance, labels, coordinates(instance).plus(position), node -> node);
    }

    /** The nodes go with their arcs. */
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
        return withNodes(instance, labels, coordinates(instance).only(kept), renumbered);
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

    /** Draws the arc, or removes it if it is there. */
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

    /** Sets the load of the pair that a node is in. */
    public static Instance setLoad(Instance instance, int node, double load) {
        Map<Integer, Double> loads = new HashMap<>(instance.cargo().loads());
        loads.put(instance.precedence().parents(node).findFirst().orElse(node), load);
        return instance.withCargo(new Cargo(loads, instance.cargo().capacity()));
    }

    /** The new depot loses its arcs. */
    public static Instance makeDepot(Instance instance, int depot) {
        requireEditable(instance);
        return instance.constrainedBy(depot, instance.precedence().arcs().filter(arc -> arc.child() != depot));
    }

    public static void requireEditable(Instance instance) {
        if (!(instance.geometry() instanceof Coordinates)) {
            throw new InputException(
                    "the costs of " + instance.name() + " come from a matrix, so its points cannot be moved or edited");
        }
    }

    private static Coordinates coordinates(Instance instance) {
        requireEditable(instance);
        return (Coordinates) instance.geometry();
    }
}
