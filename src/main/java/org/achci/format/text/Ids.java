package org.achci.format.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.achci.problem.Coordinates;
import org.achci.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Maps the ids in a file to node numbers, in file order. "007", "7.0" and "7" are the same id, but "+7" is a different
 * one.
 */
public final class Ids {
    private static final Pattern WITH_POINT = Pattern.compile("(\\d++)[.,]0++");

    private final Map<String, Integer> nodes = new HashMap<>();
    private final List<String> labels = new ArrayList<>();

    /**
     * Indexes labels exactly as they are spelt. A label such as "007" is also found as "7", unless "7" is a label too.
     *
     * @throws InputException if two labels are equal, or there are too many
     */
    public static Ids of(List<String> labels) {
        Ids ids = new Ids();
        labels.forEach(ids::put);
        IntStream.range(0, labels.size()).forEach(node -> ids.nodes.putIfAbsent(plain(labels.get(node)), node));
        return ids;
    }

    /** Returns the ids that count so many rows, from 0 or from 1. */
    public static Ids ofRows(int first, int size) {
        return of(
                IntStream.range(first, first + size).mapToObj(Integer::toString).toList());
    }

    /** Makes names unique by numbering the repeats: the second "Alder" becomes "Alder (2)". */
    public static List<String> unique(List<String> names) {
        Set<String> taken = new HashSet<>(names);
        Map<String, Integer> counts = new HashMap<>();
        List<String> labels = new ArrayList<>();
        for (String name : names) {
            String label = name;
            if (counts.putIfAbsent(name, 1) != null) {
                do {
                    label = name + " (" + counts.merge(name, 1, Integer::sum) + ")";
                } while (!taken.add(label));
            }
            labels.add(label);
        }
        return labels;
    }

    /** Removes the leading zeros from an id that consists of digits. */
    public static String plain(String id) {
        return id.startsWith("0") && Numbers.isDigits(id) ? id.replaceFirst("^0+(?=\\d)", "") : id;
    }

    /**
     * Adds the next node under its id, without leading zeros.
     *
     * @throws InputException if the id is taken, or there are too many nodes
     */
    public void add(String id) {
        put(plain(id));
    }

    public boolean has(String id) {
        return find(id) != null;
    }

    /**
     * Returns the node with this id.
     *
     * @param part what an error message should call the id, such as "parent"
     * @throws InputException if there is no such node
     */
    public int node(String id, String part) {
        Integer node = find(id);
        if (node == null) {
            throw new InputException("the " + part + " " + Line.quote(id) + " is not a node of the instance");
        }
        return node;
    }

    public int size() {
        return labels.size();
    }

    public List<String> labels() {
        return List.copyOf(labels);
    }

    private void put(String label) {
        Coordinates.requireWithinLimit(labels.size() + 1L);
        if (nodes.putIfAbsent(label, labels.size()) != null) {
            throw new InputException("a second node is called " + Line.quote(label));
        }
        labels.add(label);
    }

    private @Nullable Integer find(String id) {
        Integer exact = nodes.get(id);
        if (exact != null) {
            return exact;
        }
        Matcher withPoint = WITH_POINT.matcher(id);
        return nodes.get(plain(withPoint.matches() ? withPoint.group(1) : id));
    }
}
