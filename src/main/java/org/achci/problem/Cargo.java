package org.achci.problem;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the vehicle carries, and how much it can. A pair's load comes aboard at the parent and leaves at the child.
 *
 * @param loads by parent, for the pairs whose load is not 1
 */
public record Cargo(Map<Integer, Double> loads, double capacity) {
    public static final double NO_CAPACITY = Double.POSITIVE_INFINITY;
    public static final Cargo NONE = new Cargo(Map.of(), NO_CAPACITY);

    public Cargo {
        if (!(capacity > 0)
                || !loads.values().stream().allMatch(load -> load >= 0 && load <= Coordinates.LARGEST_VALUE)) {
            throw new InputException("a capacity is a number above 0, and a load a number from 0 up");
        }
        loads = loads.entrySet().stream()
                .filter(load -> load.getValue() != 1)
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, load -> load.getValue() + 0.0));
    }

    public boolean limited() {
        return capacity < NO_CAPACITY;
    }

    public double load(int parent) {
        return loads.getOrDefault(parent, 1.0);
    }

    /** With a hair to spare, as 0.1 and 0.2 add up to more than 0.3. */
    public boolean holds(double aboard) {
        return aboard <= capacity * (1 + 1e-9);
    }

    /** Without the loads of nodes that are parents no more. Under a capacity, it refuses constraints that are not pairs. */
    Cargo fittedTo(Precedence precedence, List<String> labels) {
        for (int node = 0; limited() && node < labels.size(); node++) {
            if (precedence.parentCount(node) + precedence.childCount(node) > 1) {
                throw new InputException("a capacity needs constraints that are pairs, but " + labels.get(node)
                        + " is in more than one");
            }
        }
        // The heaviest, which tells the least capacity that will do.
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

    /** A node that gets −1 loses its load. */
    Cargo renumbered(IntUnaryOperator number) {
        return new Cargo(
                loads.entrySet().stream()
                        .filter(load -> number.applyAsInt(load.getKey()) >= 0)
                        .collect(Collectors.toMap(load -> number.applyAsInt(load.getKey()), Map.Entry::getValue)),
                capacity);
    }
}
