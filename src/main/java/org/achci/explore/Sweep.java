package org.achci.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.achci.problem.Edits;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Precedence;

/** A way from one shape of an instance to another, along one number. */
public enum Sweep {
    /** The value is how many connected groups of constraints are reversed, in a shuffled order. */
    REVERSE("Reverse the constraints"),

    /** The value is the factor by which each node with a parent moves away from the mean of all nodes. */
    SPREAD("Spread the children");

    private static final int MOST_REVERSE_STEPS = 40;
    private static final int SPREAD_STEPS_PER_DOUBLING = 6;

    private final String title;

    Sweep(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The value at which the instance is as it is. */
    public double neutral() {
        return this == REVERSE ? 0 : 1;
    }

    /**
     * The values to try, in rising order.
     *
     * @throws InputException if the instance cannot be swept in this way
     */
    public List<Double> values(Instance instance) {
        if (instance.precedence().arcCount() == 0) {
            throw new InputException(instance.name() + " has no constraints, so it has no "
                    + (this == REVERSE ? "arcs to reverse" : "children to spread"));
        }
        if (this == SPREAD) {
            Edits.requireEditable(instance);
            return IntStream.rangeClosed(-2 * SPREAD_STEPS_PER_DOUBLING, 2 * SPREAD_STEPS_PER_DOUBLING)
                    .mapToObj(step -> StrictMath.pow(2, (double) step / SPREAD_STEPS_PER_DOUBLING))
                    .toList();
        }
        BulkEdits.requireReversible(instance);
        int groups = groups(instance).size();
        int steps = Math.min(groups, MOST_REVERSE_STEPS);
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> Math.rint((double) step * groups / steps))
                .toList();
    }

    /** The instance at a value. Only the order of reversing uses the seed. */
    public Instance at(Instance instance, double value, long seed) {
        if (value == neutral()) {
            return instance;
        }
        if (this == SPREAD) {
            Point centre = Point.centroid(instance.geometry().positions());
            return Edits.move(
                    instance,
                    IntStream.range(0, instance.size())
                            .filter(node -> instance.precedence().parentCount(node) > 0)
                            .boxed()
                            .collect(Collectors.toMap(
                                    node -> node, node -> centre.towards(instance.position(node), value))));
        }
        List<List<Integer>> groups = groups(instance);
        Collections.shuffle(groups, new Random(seed));
        BitSet nodes = new BitSet();
        groups.subList(0, (int) value).forEach(group -> group.forEach(nodes::set));
        return BulkEdits.reversed(instance, nodes);
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The sets of nodes that constraints connect, by their lowest nodes. */
    static List<List<Integer>> groups(Instance instance) {
        Precedence precedence = instance.precedence();
        List<List<Integer>> groups = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int first = 0; first < instance.size(); first = seen.nextClearBit(first)) {
            List<Integer> group = new ArrayList<>(List.of(first));
            seen.set(first);
            for (int at = 0; at < group.size(); at++) {
                for (int other : IntStream.concat(precedence.parents(group.get(at)), precedence.children(group.get(at)))
                        .toArray()) {
                    if (!seen.get(other)) {
                        seen.set(other);
                        group.add(other);
                    }
                }
            }
            if (group.size() > 1) {
                groups.add(group);
            }
        }
        return groups;
    }
}
