package org.achci.format.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.achci.problem.Coordinates;
import org.achci.problem.InputException;

/** The nodes of a file by their ids, in file order. "007" and "7" are one id, but "+7" is another. */
public final class Ids {
    private final Map<String, Integer> nodes = new LinkedHashMap<>();

    public static Ids of(List<String> labels) {
        Ids ids = new Ids();
        labels.forEach(ids::add);
        return ids;
    }

    public static String plain(String id) {
        int zeros = 0;
        while (zeros < id.length() - 1 && id.charAt(zeros) == '0') {
            zeros++;
        }
        return zeros > 0 && Numbers.isDigits(id) ? id.substring(zeros) : id;
    }

    public void add(String id) {
        Coordinates.requireWithinLimit(nodes.size() + 1L);
        if (nodes.putIfAbsent(plain(id), nodes.size()) != null) {
            throw new InputException("a second node is called " + Line.quote(id));
        }
    }

    public boolean has(String id) {
        return nodes.containsKey(plain(id));
    }

    /** The node with this id, or a refusal that calls it by its part: "the parent "x" is not a node". */
    public int node(String id, String part) {
        Integer node = nodes.get(plain(id));
        if (node == null) {
            throw new InputException("the " + part + " " + Line.quote(id) + " is not a node of the instance");
        }
        return node;
    }

    public int size() {
        return nodes.size();
    }

    public List<String> labels() {
        return List.copyOf(nodes.keySet());
    }
}
