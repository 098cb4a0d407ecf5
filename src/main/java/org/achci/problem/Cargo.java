package org.achci.problem;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The loads of the pickup and delivery pairs, and the vehicle's capacity. A pair's load comes aboard at the parent and
 * leaves at the child.
 *
 * @param loads the load of each pair, keyed by its parent; a pair that is not in the map has a load of 1
 * @param capacity the most that may be aboard at once, or {@link #NO_CAPACITY}
 */
public record Cargo(Map<Integer, Double> loads, double capacity) {
    public static final double NO_CAPACITY = Double.POSITIVE_INFINITY;
    public static final Cargo NONE = new Cargo(Map.of(), NO_CAPACITY);

    /**
     * Checks the values, and drops the loads of 1 so that equal cargoes have equal maps.
     *
     * @throws InputException if the capacity is not above 0, or a load is not between 0 and 10¹⁵
     */
    public Cargo {
        if (!(capacity > 0)
                || !loads.values().stream().allMatch(load -> load >= 0 && load <= Coordinates.LARGEST_VALUE)) {
            throw new InputException("a capacity is a number above 0, and a load a number from 0 up");
        }
        loads = loads.entrySet().stream()
                .filter(load -> load.getValue() != 1)
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, load -> load.getValue() + 0.0));
    }

    /** Returns whether there is a capacity. */
    public boolean limited() {
        return capacity < NO_CAPACITY;
    }

    public double load(int parent) {
        return loads.getOrDefault(parent, 1.0);
    }

    /** Returns whether a total load fits. It allows for rounding error, so that 0.1 and 0.2 fit within 0.3. */
    public boolean holds(double aboard) {
        return aboard <= capacity * (1 + 1e-9);
    }

    /**
     * Returns this cargo without the loads of nodes that are not parents.
     *
     * @throws InputException if there is a capacity, and a node is in two constraints or a single load exceeds it
     */
    Cargo fittedTo(Precedence precedence, List<String> labels) {
        for (int node = 0; limited() && node < labels.size(); node++) {
            if (precedence.parentCount(node) + precedence.childCount(node) > 1) {
                throw new InputException("a capacity needs constraints that are pairs, but " + labels.get(node)
                        + " is in more than one");
            }
        }
        // Report the heaviest load, because it tells the user the smallest capacity that would work.
        IntStream.range(0, limited() ? labels.size() : 0)
                .filter(node -> precedence.childCount(node) > 0 && !holds(load(node)))
                .boxed()
                .max(Comparator.comparingDouble(this::load))
                .ifPresent(node -> {
                    BigDecimal load = BigDecimal.valueOf(load(node)).stripTrailingZeros();
                    throw new InputException("node " + labels.get(node) + " picks up a load of " + load.toPlainString()
                            + ", which is above the capacity");
                });
        return loads.isEmpty() ? this : renumbered(node -> precedence.childCount(node) > 0 ? node : -1);
    }

    /** Moves each load to its node's new number, and drops it if the new number is negative. */
    Cargo renumbered(IntUnaryOperator number) {
        return new Cargo(
                loads.entrySet().stream()
                        .filter(load -> number.applyAsInt(load.getKey()) >= 0)
                        .collect(Collectors.toMap(load -> number.applyAsInt(load.getKey()), Map.Entry::getValue)),
                capacity);
    }
}
